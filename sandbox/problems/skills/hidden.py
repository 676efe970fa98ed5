"""Reserve, decrementation, Hunters and discretion."""

from typing import Any

from sandbox.problems.beliefs import book, hidden
from sandbox.problems.cases import EXAMPLES, Case, Draw, Skill, either
from sandbox.problems.reversing import which_size


def behind_reserve(d: Draw) -> Case:
    shown, yours = d.lots(1, 5), d.lots(5, 20)
    d.arrives(d.mine, shown + d.lots(3, 12), 0, display=shown)
    d.then(d.yours(yours, 0))
    d.depth(d.theirs, 2)
    d.then(d.firm(d.theirs, shown + d.part_of(yours), 0))
    method = "All the shown shares at a price trade, oldest first, before any reserve does."
    return d.your_shares(method, hidden.RESERVE_KEEPS_PRIORITY)


def reach_a_firm(d: Draw) -> Case:
    front = [d.arrives(d.theirs, shown + d.lots(3, 12), 1, display=shown) for shown in d.sizes(2, 1, 6)]
    last = d.arrives(d.theirs, d.lots(4, 12), 1)
    d.depth(d.mine, 2, 0)
    wanted = d.part_of(last.qty)
    shown, everything = sum(order.display or 0 for order in front), sum(order.qty for order in front)
    return d.task(
        f"Now [buy] just enough for exactly {wanted:,} shares of {last.by}'s [offer] to trade.",
        [d.yours(shown + wanted, 1), d.yours(everything + wanted, 1)],
        [d.future({f"orders.{last.id}.filled": wanted}, before=d.asked)],
        f"Only the shown shares of the older orders are ahead of {last.by}'s. Add {wanted:,} to those.",
        hidden.RESERVE_KEEPS_PRIORITY,
    )


def reserve_at_two_prices(d: Draw) -> Case:
    shown, yours = d.lots(1, 4), d.lots(7, 15)
    better = d.arrives(d.mine, shown + d.lots(2, 6), 0, display=shown)
    worse, ahead = -d.between(1, 3), d.lots(1, 5)
    d.arrives(d.mine, ahead + d.lots(2, 9), worse, display=ahead)
    d.then(d.yours(yours, worse))
    d.depth(d.theirs, 2)
    d.then(d.firm(d.theirs, better.qty + ahead + d.part_of(yours), worse))
    method = "The better price goes first, reserve and all. At yours, only shown shares are ahead of you."
    return d.your_shares(method, hidden.RESERVE_KEEPS_PRIORITY, hidden.HIDDEN_LAST)


def what_is_left(d: Draw) -> Case:
    shown = d.lots(4, 12)
    order = d.waits(d.mine, shown + d.lots(1, 9), 0, display=shown)
    d.depth(d.theirs, 2)
    d.then(d.firm(d.theirs, d.part_of(shown), 0))
    return d.ask(
        f"How many shares does {order.by} show afterwards?",
        f"orders.{order.id}.shown",
        "Take the trade off the reserve. Only what the reserve cannot cover comes off the shown size.",
        hidden.SHOWN_SHRINKS,
    )


def shown_again(d: Draw) -> Case:
    shown, yours = d.lots(3, 6), d.lots(12, 18)
    d.waits(d.mine, shown + d.lots(6, 15), 0, display=shown)
    d.you_wait(yours, 0)
    d.depth(d.theirs, 2)
    d.then(d.firm(d.theirs, d.part_of(shown), 0), d.firm(d.theirs, shown + d.lots(1, 9), 0))
    method = "The first trade comes off the reserve, so the second order meets the same shown shares again."
    return d.your_shares(method, hidden.SHOWN_SHRINKS, book.TRADE_LOSES_PLACE)


def reserve_runs_out(d: Draw) -> Case:
    shown, reserve, yours = d.lots(6, 10), d.lots(1, 3), d.lots(13, 20)
    d.waits(d.mine, shown + reserve, 0, display=shown)
    d.you_wait(yours, 0)
    d.depth(d.theirs, 2)
    taken = reserve + d.part_of(shown - reserve)
    d.then(d.firm(d.theirs, taken, 0), d.firm(d.theirs, shown + reserve - taken + d.lots(1, 9), 0))
    method = (
        "The first trade uses up the reserve and some shown shares. The rest keep their place ahead of you."
    )
    return d.your_shares(method, hidden.SHOWN_SHRINKS, book.TRADE_LOSES_PLACE)


def hunter_in_queue(d: Draw) -> Case:
    sizes = d.sizes(d.between(3, 4))
    place = d.between(0, len(sizes) - 2)
    for n, qty in enumerate(sizes):
        d.arrives(d.mine, qty, 0, type="hunter" if n == place else "to_brut")
    d.depth(d.theirs, 2)
    method = "Shown orders go first, oldest first. The Hunter is last at its price."
    return d.sweep(0, method, hidden.HUNTER_KEEPS_TIME)


def hunter_at_better_price(d: Draw) -> Case:
    worse = -d.between(1, 3)
    terms = [(0, "hunter"), (0, "to_brut"), (worse, "to_brut"), (worse, d.pick("hunter", "to_brut"))]
    for qty, (at, kind) in zip(d.sizes(4), d.shuffled(terms), strict=True):
        d.arrives(d.mine, qty, at, type=kind)
    d.depth(d.theirs, 2)
    method = "Take one price at a time, best first. At each, a Hunter comes after the shown orders."
    return d.sweep(worse, method, hidden.HUNTER_KEEPS_TIME, hidden.HIDDEN_LAST)


def hunter_hunts(d: Draw) -> Case:
    away, later, left = d.lots(1, 7), d.lots(2, 7), d.lots(8, 14)
    d.depth(d.theirs, 2)
    d.needs("ladder.hidden")
    d.then(
        d.yours(away + left, 0, type="hunter"),
        d.quote(d.venues(1)[0], -d.between(0, 2), away),
        d.firm(d.mine, later, 0),
        d.firm(d.theirs, later + d.part_of(left), 0),
    )
    method = (
        "Your Hunter takes the other venue's shares and hides again, behind the shown order at its price."
    )
    return d.your_shares(method, hidden.HUNTER_STAYS_HOME, hidden.HUNTER_KEEPS_TIME)


def _discretionary(d: Draw) -> tuple[int, int, int]:
    """Your order, with its shown size, its reserve, and a price inside its range."""
    shown, reserve, reach = d.lots(1, 5), d.lots(3, 14), d.between(3, 7)
    d.depth(d.theirs, 2, reach + 1)
    d.depth(d.mine, 1, -1)
    d.needs("ladder.hidden")
    d.then(d.yours(shown + reserve, 0, display=shown, discretion=d.at(reach)))
    return shown, reserve, d.between(1, reach - 1)


def discretion_price(d: Draw) -> Case:
    _, reserve, inside = _discretionary(d)
    d.then(d.firm(d.theirs, d.part_of(reserve), inside))
    method = "Your discretion goes only as far as the [seller]'s limit."
    beliefs = (hidden.AT_DISCRETION_PRICE, hidden.AT_SHOWN_PRICE)
    return d.ask("At what price do you trade?", "you.[paid]", method, *beliefs)


def discretion_size(d: Draw) -> Case:
    shown, reserve, inside = _discretionary(d)
    d.then(d.firm(d.theirs, reserve + d.lots(1, 3 + shown // 100), inside))
    method = "The [seller]'s limit does not reach your shown price, so only your reserve can meet it."
    return d.your_shares(method, hidden.WHOLE_ORDER_HAS_DISCRETION)


def four_tiers(d: Draw) -> Case:
    shown, sizes = d.lots(1, 3), d.sizes(4, 4)
    terms: list[dict[str, Any]] = [
        {"display": shown, "discretion": d.at(d.between(0, 2))},
        {"type": "hunter"},
        {},
        {},
    ]
    for qty, each in zip(sizes, d.shuffled(terms), strict=True):
        d.arrives(d.mine, qty, -d.between(1, 3) if "display" in each else 0, **each)
    d.depth(d.theirs, 2, 3)
    method = "At the [seller]'s price, shown orders go first, then discretion, and the Hunter last."
    return d.sweep(0, method, hidden.DISCRETION_KEEPS_TIME, hidden.HUNTER_KEEPS_TIME)


SKILLS = (
    Skill(
        "reserve",
        "Shown shares and reserve",
        "Work out who trades first when some shares are hidden.",
        EXAMPLES,
        ("matching",),
        (either(behind_reserve, which_size(behind_reserve)), reach_a_firm, which_size(reserve_at_two_prices)),
    ),
    Skill(
        "decrementation",
        "What is left",
        "Work out what a partly hidden order shows after a trade.",
        EXAMPLES,
        ("decrementation",),
        (what_is_left, which_size(shown_again), which_size(reserve_runs_out)),
    ),
    Skill(
        "hunters",
        "Hunters",
        "Know where a Hunter stands in the queue, and when it goes hunting.",
        EXAMPLES,
        ("hunter",),
        (hunter_in_queue, hunter_at_better_price, which_size(hunter_hunts)),
    ),
    Skill(
        "discretion",
        "Discretion",
        "Work out how much of a Discretionary order trades, when and at what price.",
        EXAMPLES,
        ("discretionary",),
        (discretion_price, discretion_size, four_tiers),
    ),
)
