"""Orders that go to other venues, and orders that must respect them."""

from functools import partial

from engine import Command, Order, dollars
from engine.commands import OrderType
from engine.settings import NMC
from sandbox.explaining.figures import money
from sandbox.problems.beliefs import book, costs, routing
from sandbox.problems.cases import EXAMPLES, FOR_A_CUSTOMER, PLUMBING, Case, Draw, Skill, either
from sandbox.problems.reversing import size_a_cross, which_size
from sandbox.problems.skills.fees import FEES_QUESTION, state_rates
from sandbox.problems.telling import YOURS, venue_name

RULES_OF_2005 = "This market follows Brut's rules of 2005."
ROUTED = "How many shares are sent to other venues?"


def best_price_anywhere(d: Draw) -> Case:
    d.say(FOR_A_CUSTOMER)
    (best, *others), qty = d.steps(3), d.lots(1, 3)
    home, worse = d.shuffled(others)
    for venue, cents in zip(d.venues(2), (best, worse), strict=True):
        d.given(d.quote(venue, cents, d.lots(3)))
    d.waits(d.theirs, d.lots(3), home)
    d.depth(d.mine, 2, 0)
    d.then(d.yours(qty, max(others) + d.between(1, 3), type="cross"))
    method = "A customer's Cross goes to the [lowest] [offer] of all the venues, and trades at that price."
    return d.ask("At what price do you trade?", "you.[paid]", method, routing.BRUT_FIRST, book.TAKERS_LIMIT)


def brut_wins_ties(d: Draw) -> Case:
    d.say(FOR_A_CUSTOMER)
    here, away = d.waits(d.theirs, d.lots(1, 8), 1), d.lots(9, 16)
    worse = d.waits(d.theirs, d.lots(), d.between(2, 4))
    d.depth(d.mine, 2, 0)
    d.given(d.quote(d.venues(1)[0], 1, away))
    d.then(Order(d.mine, here.qty + d.part_of(away), worse.price, type="cross"))
    method = "Brut's book goes first at the best price. The rest is routed before a worse price is tried."
    return d.ask(ROUTED, "you.routed", method, routing.AWAY_WINS_TIES, routing.BRUT_FIRST)


def one_trip(d: Draw) -> Case:
    d.say(RULES_OF_2005)
    first, second = d.venues(2)
    sizes, limit = d.sizes(4, 1, 8), d.between(2, 4)
    d.waits(d.theirs, sizes[0], 1)
    d.depth(d.theirs, 1, limit + 1)
    d.depth(d.mine, 2, 0)
    d.given(d.quote(first, 1, sizes[1], hidden=sizes[2]), d.quote(second, limit, sizes[3]))
    d.then(d.yours(sum(sizes) + d.lots(1, 5), limit, type="cross"))
    method = f"Brut goes first. The rest makes one trip, to {venue_name(first)}, and finds its hidden shares."
    return d.your_shares(method, routing.ONLY_SHOWN_ROUTED, routing.ROUTES_AGAIN)


def looks_in_the_book(d: Draw) -> Case:
    here, venue = d.waits(d.theirs, d.lots(1, 7), 1), d.venues(1)[0]
    d.depth(d.mine, 2, 0)
    limit = d.between(1, 3)
    d.given(d.quote(venue, limit, d.lots(8, 16)))
    d.then(d.yours(here.qty + d.lots(), limit, type=d.pick("directed_cross", "thru_brut"), venue=venue))
    method = "A Directed Cross first takes what it can in Brut's book. A Thru Brut order is all sent at once."
    return d.sent_to(venue, method, routing.DIRECTED_AND_THRU_SWAPPED)


def name_the_venue(d: Draw) -> Case:
    here, (good, bad) = d.waits(d.theirs, d.lots(1, 5), 1), d.venues(2)
    d.depth(d.mine, 2, 0)
    qty, limit, book_first = here.qty + d.lots(2, 6), d.between(1, 3), d.pick(True, False)
    d.given(
        d.quote(good, limit, qty + d.lots(0, 3)), d.quote(bad, limit + d.between(1, 2), qty + d.lots(0, 3))
    )
    how = f"starting with {here.by}'s [offer]" if book_first else "without trading in Brut's own book"
    return d.choose(
        f"You want to [buy] {qty:,} at once, at {money(d.at(limit))} or better, {how}.",
        [d.yours(qty, limit, type=t, venue=v) for t in ("directed_cross", "thru_brut") for v in (good, bad)],
        [d.future({"you.[bought]": qty, f"orders.{here.id}.filled": here.qty if book_first else 0})],
        "Name the venue whose [offer] is within your limit. Only a Directed Cross tries Brut's book first.",
        routing.DIRECTED_AND_THRU_SWAPPED,
    )


def directed_and_protected(d: Draw) -> Case:
    d.say(FOR_A_CUSTOMER)
    (best, named), sizes = d.venues(2), d.sizes(4, 1, 9)
    here = d.waits(d.theirs, sizes[0], 1)
    d.waits(d.theirs, sizes[1], 4)
    d.depth(d.mine, 2, 0)
    limit = d.between(4, 6)
    d.given(d.quote(best, d.between(1, 3), sizes[2]), d.quote(named, limit, sizes[3]))
    d.then(d.yours(sum(sizes), limit, type="directed_cross", venue=named))
    method = (
        f"You take {here.by}'s shares, but may not trade through {venue_name(best)} on Brut. "
        f"The rest goes to {venue_name(named)}, which fills what it has."
    )
    return d.your_shares(method, routing.DIRECTED_AND_THRU_SWAPPED, routing.NO_PROTECTION)


def _waiting(d: Draw, kind: OrderType) -> None:
    d.depth(d.theirs, 2, 2)
    d.depth(d.mine, 1, -1)
    d.then(d.yours(d.lots(30, 38), 0, type=kind))


def _lock_and_cross(d: Draw, hidden: int = 0) -> None:
    (locks, crosses), sizes = d.venues(2), d.sizes(2, 1, 12)
    d.then(
        *d.shuffled(
            [d.quote(locks, 0, sizes[0]), d.quote(crosses, -d.between(1, 2), sizes[1], hidden=hidden)]
        )
    )


def locked_or_crossed(d: Draw) -> Case:
    _waiting(d, "aggressive_cross")
    _lock_and_cross(d)
    method = (
        "It leaves for the [offer] that is [below] its limit, and stays put for the one that only equals it."
    )
    return d.your_shares(method, routing.LOCK_TRIGGERS, routing.WAITS_FOR_GOOD)


def crossed_with_hidden(d: Draw) -> Case:
    _waiting(d, "aggressive_cross")
    _lock_and_cross(d, d.lots(1, 6))
    method = (
        "All of it leaves for the [offer] that crosses it, and finds the hidden shares. A lock does nothing."
    )
    return d.your_shares(method, routing.LOCK_TRIGGERS, routing.ONLY_SHOWN_ROUTED)


def _queue_and_quotes(d: Draw, kind: OrderType) -> None:
    """Firms join your price around a quote that crosses it, and a later one that locks it."""
    d.depth(d.theirs, 2, 2)
    counts = d.pick((1, 1, 0), (2, 1, 0), (1, 2, 0), (1, 1, 1), (2, 1, 1), (1, 1, 2))
    early, middle, late = ([d.firm(d.mine, qty, 0) for qty in d.sizes(count)] for count in counts)
    locks, crosses = d.venues(2)
    d.then(d.yours(d.lots(20, 28), 0, type=kind, id=YOURS), *early)
    d.then(d.quote(crosses, -d.between(1, 2)), *middle, d.quote(locks, 0))
    if late:
        d.then(d.quote(locks, d.between(1, 3)), *late)  # while the lock stands, a new order would slide


def trip_costs_place(d: Draw) -> Case:
    _queue_and_quotes(d, "aggressive_cross")
    method = "It leaves only for the [offer] that crosses it, and comes back behind those waiting by then."
    return d.sweep(0, method, routing.LOCK_TRIGGERS, routing.TRIP_KEEPS_PLACE)


def two_trips(d: Draw) -> Case:
    _queue_and_quotes(d, "super_aggressive_cross")
    method = "It leaves for the cross and again for the lock. Each time it comes back, it joins the back."
    return d.sweep(0, method, routing.SUPER_NEEDS_CROSS, routing.TRIP_KEEPS_PLACE)


def leaves_for_lock(d: Draw) -> Case:
    _waiting(d, "super_aggressive_cross")
    _lock_and_cross(d)
    method = "It leaves for any [offer] at its limit or better, as often as one appears."
    return d.your_shares(method, routing.SUPER_NEEDS_CROSS, routing.WAITS_FOR_GOOD)


def when_to_leave(d: Draw) -> Case:
    d.depth(d.theirs, 2, 3)
    d.depth(d.mine, 2, -2)
    qty, venue, kind = d.lots(), d.venues(1)[0], d.pick("aggressive_cross", "super_aggressive_cross")
    futures = [
        d.future(
            {"you.[bought]": got}, f"{venue_name(venue)} [offers] {money(d.at(n))}", d.quote(venue, n, qty)
        )
        for n, got in ((0, qty), (1, 0))
    ]
    return d.choose(
        f"You want to wait on Brut, and to leave if another venue [offers] {money(d.at(0))} or [lower], "
        "but never for a worse price.",
        [d.yours(qty, n, type=each) for each in (kind, "cross") for n in (0, 1)],
        futures,
        "A Super Aggressive Cross leaves for its own limit, an Aggressive Cross only for a better price, "
        "and a plain Cross not at all once it is waiting.",
        routing.LOCK_TRIGGERS if kind == "aggressive_cross" else routing.SUPER_NEEDS_CROSS,
    )


def which_type(d: Draw, *, task: bool) -> Case:
    """The size and the limit are given, so only the type is left to choose."""
    d.depth(d.theirs, 2, 2)
    d.depth(d.mine, 2, -1)
    qty, venue, for_a_lock = d.lots(2, 20), d.venues(1)[0], d.pick(True, False)
    futures = [
        d.future(
            {"try.price": dollars(d.at(0)), "you.[bought]": got, "you.open": qty - got},
            f"{venue_name(venue)} [offers] {money(d.at(n))}",
            d.quote(venue, n, qty),
        )
        for n, got in ((-1, qty), (0, qty if for_a_lock else 0))
    ]
    when = "that price or a better one" if for_a_lock else "a better price, but not if it only matches yours"
    goal = (
        f"You want to wait on Brut to [buy] {qty:,} at {money(d.at(0))}, "
        f"and to leave if another venue [offers] {when}."
    )
    types = ("aggressive_cross", "super_aggressive_cross", "cross", "to_brut")
    if task:
        d.needs("ticket", *(f"ticket.{each}" for each in types[:-1]))
    return (d.task if task else d.choose)(
        goal,
        [d.yours(qty, 0, type=each) for each in types],
        futures,
        "A Super Aggressive Cross leaves for its own limit, and an Aggressive Cross only for a better price. "
        "The other types stay once they are waiting.",
        routing.AGGRESSIVES_SWAPPED,
    )


def cost_of_leaving(d: Draw) -> Case:
    state_rates(d)
    _waiting(d, "super_aggressive_cross")
    moves: list[Command] = [d.quote(d.venues(1)[0], 0, d.lots(1, 12)), d.firm(d.theirs, d.lots(1, 12), 0)]
    d.then(*d.shuffled(moves))
    method = "It leaves for the lock, and pays the fee there. Shares that trade on Brut earn the credit."
    return d.ask(FEES_QUESTION, "you.fees", method, routing.SUPER_NEEDS_CROSS, costs.ROUTED_EARNS_CREDIT)


def _at_best(d: Draw, venues: list[str]) -> dict[str, int]:
    shown = dict(zip(venues, d.sizes(len(venues)), strict=True))
    d.given(*(d.quote(venue, 1, size) for venue, size in shown.items()))
    d.depth(d.theirs, 1, 2)
    d.depth(d.mine, 2, 0)
    return shown


def order_that_fits(d: Draw) -> Case:
    d.say(RULES_OF_2005)
    shown = _at_best(d, [NMC, *d.shuffled("ABC")[:2]])
    largest = max(list(shown)[1:], key=shown.__getitem__)
    d.then(d.yours(shown[NMC] + d.part_of(shown[largest]), 1, type="cross"))
    method = (
        "The order fits within what is shown. NMC gets its shown size, and the largest of the others is next."
    )
    return d.sent_to(largest, method, routing.LARGEST_FIRST, routing.ALWAYS_IN_PROPORTION)


def order_too_large(d: Draw) -> Case:
    d.say(RULES_OF_2005)
    shown = _at_best(d, d.venues(d.between(2, 3)))
    d.then(d.yours(sum(shown.values()) * d.between(3, 6) // 2, 1, type="cross"))
    method = "The order is larger than all that is shown, so each venue gets its share of the total shown."
    return d.sent_to(d.pick(*shown), method, routing.ONLY_SHOWN_ROUTED, routing.EVEN_SPLIT)


def split_after_brut(d: Draw) -> Case:
    d.say(RULES_OF_2005)
    *venues, worse = d.venues(3)
    shown = _at_best(d, venues)
    here = d.waits(d.theirs, d.lots(), 1)
    d.given(d.quote(worse, 2))
    d.then(d.yours(here.qty + sum(shown.values()) * d.between(3, 6) // 2, 2, type="cross"))
    method = (
        f"Take off {here.by}'s shares first. Split the rest in proportion among the venues at the best price."
    )
    return d.sent_to(d.pick(*shown), method, routing.ONLY_SHOWN_ROUTED, routing.AWAY_WINS_TIES)


def _better_away(d: Draw) -> tuple[int, int]:
    """Brut's prices on both sides of a venue's. Gives all of their shares, and the worst of them."""
    offers = d.depth(d.theirs, 3)
    d.depth(d.mine, 2, 0)
    d.given(d.quote(d.venues(1)[0], offers[1][0]))
    return sum(qty for _, qty in offers), offers[2][0]


def protected(d: Draw) -> Case:
    d.say(FOR_A_CUSTOMER)
    offers = d.depth(d.theirs, d.between(3, 7))
    d.depth(d.mine, d.between(1, 5), 0)
    d.given(d.quote(d.venues(1)[0], d.pick(*offers[1:-1])[0]))
    d.then(d.yours(sum(qty for _, qty in offers), offers[-1][0]))
    method = (
        "It takes Brut's [offers] as far as the other venue's price, that one included, and does not route."
    )
    return d.last_price(method, routing.NO_PROTECTION, routing.EQUAL_IS_THROUGH)


def which_capacity(d: Draw) -> Case:
    qty, limit = _better_away(d)
    capacity = d.pick("agency_away", "principal", "principal_inside_only")
    d.then(d.yours(qty + d.lots(), limit, capacity=capacity))
    return d.your_shares(
        "Agency and Principal Inside Only stop at the other venue's price. Agency Away and Principal do not.",
        routing.NO_PROTECTION if capacity == "principal_inside_only" else routing.ALL_PROTECTED,
        routing.LIMIT_ORDER_ROUTES,
    )


def principal_cross(d: Draw) -> Case:
    d.say(RULES_OF_2005)
    qty, limit = _better_away(d)
    d.then(d.yours(qty + d.lots(1, 12), limit, type="cross", capacity=d.pick("principal", "agency_away")))
    method = "It is not protected, so it takes all of Brut up to its limit. Only what is left is routed."
    return d.ask(ROUTED, "you.routed", method, routing.ALL_PROTECTED, routing.NEVER_ROUTES)


SKILLS = (
    Skill(
        "cross",
        "The Cross order",
        "Follow an order to the best price among several venues, and back.",
        EXAMPLES,
        ("cross",),
        (best_price_anywhere, size_a_cross(brut_wins_ties), one_trip),
    ),
    Skill(
        "directed",
        "Choosing the venue",
        "Tell a Directed Cross from a Thru Brut order, and use each.",
        EXAMPLES,
        ("directed-cross",),
        (looks_in_the_book, name_the_venue, directed_and_protected),
    ),
    Skill(
        "aggressive",
        "The Aggressive Cross",
        "Know when a waiting order leaves Brut, and what that costs it.",
        EXAMPLES,
        ("aggressive-cross",),
        (either(partial(which_type, task=False), locked_or_crossed), crossed_with_hidden, trip_costs_place),
    ),
    Skill(
        "super-aggressive",
        "The Super Aggressive Cross",
        "Tell a lock from a cross, and choose the order to suit.",
        EXAMPLES,
        ("super-aggressive-cross",),
        (
            either(leaves_for_lock, two_trips),
            either(when_to_leave, partial(which_type, task=True)),
            cost_of_leaving,
        ),
    ),
    Skill(
        "split",
        "The split",
        "Work out how the router divides an order among venues.",
        EXAMPLES,
        ("the-split",),
        (size_a_cross(order_that_fits), order_too_large, which_size(split_after_brut)),
    ),
    Skill(
        "trade-throughs",
        "Trade-throughs",
        "Know which orders stop at another venue's price.",
        PLUMBING,
        ("trade-throughs", "rules-of-2005"),
        (protected, which_capacity, either(principal_cross, which_size(principal_cross))),
    ),
)
