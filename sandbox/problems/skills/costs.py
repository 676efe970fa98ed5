"""Why markets behave as they do: the spread, impact, inventory and benchmarks."""

from engine import dollars
from engine.settings import NMC
from sandbox.explaining.figures import money
from sandbox.problems.beliefs import book, costs, hidden
from sandbox.problems.cases import BEHAVIOUR, Case, Draw, Skill
from sandbox.problems.reversing import which_size
from sandbox.problems.skills.fees import LOSS_IS_NEGATIVE, state_rates

SLIPPAGE = (
    "Against the mid at the start, how many dollars does your trading cost in all? "
    "Leave out fees, and give a gain as a negative number."
)
PROFIT = f"With your position valued at the NBBO's mid, what is your profit before fees? {LOSS_IS_NEGATIVE}"
AVERAGE = "What is your average price a share?"
TOTAL = 1000  # shares, so that an average comes out exactly


def _two_sides(d: Draw) -> int:
    """Deep best prices, at 0 and at the spread that it gives."""
    spread = d.between(1, 6) * 2
    d.waits(d.theirs, d.lots(15, 25), spread)
    d.waits(d.mine, d.lots(15, 25), 0)
    d.depth(d.theirs, 1, spread + 1)
    d.depth(d.mine, 1, -1)
    return spread


def half_the_spread(d: Draw) -> Case:
    _two_sides(d)
    d.then(d.yours(d.lots(1, 14), None, type="market"))
    method = "The best [offer] is half of the spread from the mid. Multiply that by your shares."
    return d.ask(SLIPPAGE, "you.slippage", method, costs.WHOLE_SPREAD, costs.BEST_PRICE_IS_FREE)


def round_trip(d: Draw) -> Case:
    _two_sides(d)
    qty = d.lots(1, 14)
    d.then(d.yours(qty, None, type="market"), d.yours(qty, None, d.theirs, type="market"))
    return d.ask(
        f"What is your profit before fees? {LOSS_IS_NEGATIVE}",
        "you.gross_profit",
        "You buy at the offer and sell at the bid, so each share loses the spread once.",
        costs.WHOLE_SPREAD,
        costs.BEST_PRICE_IS_FREE,
    )


def hurry_and_wait(d: Draw) -> Case:
    _two_sides(d)
    now, later = d.sizes(2)
    d.then(d.yours(now, None, type="market"), d.yours(later + d.lots(), 1), d.firm(d.theirs, later, 0))
    method = "Shares that you take cost half of the spread. Those that waited gain their gap to the mid."
    return d.ask(SLIPPAGE, "you.slippage", method, costs.WAITING_COSTS_TOO, book.TAKERS_LIMIT)


def _sweep(d: Draw, levels: int, *, reserve: bool = False) -> None:
    """Your market order for `TOTAL` shares ends part of the way through the last of these levels."""
    d.depth(d.mine, 2, 0)
    for n, (cents, qty) in enumerate(zip(d.steps(levels), d.parts(TOTAL, levels), strict=True)):
        shown = 100 if reserve and not n and qty > 100 else None
        d.waits(d.theirs, qty + (d.lots(7, 12) if n == levels - 1 else 0), cents, display=shown)
    d.then(d.yours(TOTAL, None, type="market"))


def average_price(d: Draw) -> Case:
    _sweep(d, 2)
    method = "Multiply each price by the shares that trade there, add up, and divide by all of your shares."
    return d.ask(
        AVERAGE, "you.average_[paid]", method, costs.PLAIN_AVERAGE, book.ALL_AT_BEST, book.ALL_AT_LAST
    )


def cost_of_size(d: Draw) -> Case:
    _sweep(d, 3)
    method = "For each price, multiply its distance from the mid by the shares that trade there, and add up."
    return d.ask(
        SLIPPAGE, "you.slippage", method, book.ALL_AT_BEST, book.ALL_AT_LAST, costs.BEST_PRICE_IS_FREE
    )


def hidden_depth(d: Draw) -> Case:
    _sweep(d, 3, reserve=True)
    method = (
        "The reserve at the best price trades before any worse price. Then weigh each price by its shares."
    )
    return d.ask(AVERAGE, "you.average_[paid]", method, hidden.ONLY_SHOWN_TRADES, book.ALL_AT_BEST)


def _make_market(d: Draw, mine: int, theirs: int) -> int:
    """Your two quotes, inside NMC's. Gives your spread."""
    spread = d.between(1, 4) * 2
    d.given(d.quote(NMC, spread + 1, mine=-1), d.yours(mine, 0), d.yours(theirs, spread, d.theirs))
    d.say("You are making a market, and have no position yet.")
    return spread


def inventory(d: Draw) -> Case:
    spread = _make_market(d, 2000, 2000)
    sides = d.shuffled([(d.theirs, 0), (d.theirs, 0), (d.mine, spread)])
    d.then(*(d.firm(side, qty, cents) for (side, cents), qty in zip(sides, d.sizes(3, 1, 9), strict=True)))
    return d.ask(
        "What is your position now? Give a short one as a negative number.",
        "you.position",
        "Sellers trade with your bid and buyers with your offer. Take what you sold from what you bought.",
        costs.SIDES_SWAPPED,
        costs.VOLUME_IS_POSITION,
    )


def position_limit(d: Draw) -> Case:
    held, waiting = d.sizes(2, 1, 8)
    limit = held + waiting + d.lots(1, 12)
    d.waits(d.theirs, held + d.lots(), d.between(2, 4))
    d.given(d.yours(held, None, type="market"))
    d.you_wait(waiting, -d.between(1, 2))
    d.needs("account")
    everything = d.firm(d.theirs, 2 * limit, -2, tif="ioc")
    goal = {"try.price": dollars(d.at(0)), "you.position": d.sign * limit}
    return d.task(
        f"You are [long|short] {held:,} shares, and your position limit is {limit:,}. Add [a bid] at "
        f"{money(d.at(0))}, as large as it can be if you must stay within that limit whatever trades.",
        [d.yours(limit - counted, 0) for counted in (held + waiting, waiting, held)],
        [d.future(goal, "A large [seller] takes all of your [bids]", everything)],
        "From the limit, take your position and the [bid] that you already have waiting.",
        costs.LIMIT_IGNORES_INVENTORY,
        costs.LIMIT_IGNORES_WAITING,
    )


def _market_moves(d: Draw, way: int = -1) -> None:
    """NMC's quote moves clear of your last price, against you or for you."""
    near = way * d.between(6, 14)
    d.then(d.quote(NMC, near + d.between(1, 2) * 2, mine=near))


def _both_sides_trade(d: Draw) -> None:
    """All of both quotes trade, the larger last."""
    small, large = sorted(d.sizes(2))
    spread = _make_market(d, large, small)
    d.then(d.firm(d.mine, small, spread), d.firm(d.theirs, large, 0))


def spread_and_inventory(d: Draw) -> Case:
    _both_sides_trade(d)
    _market_moves(d, d.pick(1, -1))
    method = "The shares that you both bought and sold earn your spread. Value the rest at the new mid."
    return d.ask(PROFIT, "you.gross_profit", method, costs.INVENTORY_AT_COST, costs.CASH_IS_PROFIT)


def _picked_off(d: Draw, ahead: int = 0) -> None:
    qty = d.lots(2, 15)
    d.given(d.quote(NMC, d.between(1, 3) * 2, mine=-1))
    if ahead:
        d.waits(d.mine, ahead, 0)
    d.you_wait(qty, 0)
    d.say("You have no position yet.")
    d.then(d.firm(d.theirs, ahead + qty, 0))
    _market_moves(d)


def picked_off(d: Draw) -> Case:
    _picked_off(d)
    method = "Compare the price that you traded at with the new mid, and multiply by your shares."
    return d.ask(PROFIT, "you.gross_profit", method, costs.AT_OLD_MID, costs.INVENTORY_AT_COST)


def noise_and_news(d: Draw) -> Case:
    noise, informed = d.sizes(2)
    spread = _make_market(d, noise + informed, noise)
    d.then(d.firm(d.theirs, noise, 0), d.firm(d.mine, noise, spread), d.firm(d.theirs, informed, 0))
    _market_moves(d)
    method = "The first two trades earn your spread. Set against that the last one's loss at the new mid."
    return d.ask(PROFIT, "you.gross_profit", method, costs.AT_OLD_MID, costs.INVENTORY_AT_COST)


def back_of_the_queue(d: Draw) -> Case:
    state_rates(d)
    _picked_off(d, d.lots(5, 20))
    method = "Work out your loss at the new mid, and add the credit that you earned by waiting."
    return d.ask(PROFIT.replace("before", "after"), "you.profit", method, costs.AT_OLD_MID, costs.NO_FEES)


def _tape(d: Draw, sizes: list[int], yours: int | None = None) -> None:
    """One trade at each of some prices, the day's first. One of them may be yours."""
    d.depth(d.mine, 2, 0)
    prices = d.steps(len(sizes) + 1)
    for cents, qty in zip(prices, [*sizes, d.lots()], strict=True):
        d.waits(d.theirs, qty, cents)
    d.say("Nothing has traded yet today.")
    d.then(
        *(
            d.yours(qty, prices[n]) if n == yours else d.firm(d.mine, qty, prices[n])
            for n, qty in enumerate(sizes)
        )
    )


def vwap(d: Draw) -> Case:
    _tape(d, d.parts(TOTAL, 3))
    method = "Add up the dollars of all the trades, and divide by all the shares."
    return d.ask("What is the day's VWAP?", "tape.vwap", method, costs.PLAIN_AVERAGE, costs.LAST_IS_AVERAGE)


def cost_of_delay(d: Draw) -> Case:
    _tape(d, d.sizes(2), 1)
    method = (
        "The arrival price is the mid before anything traded. Multiply your distance from it by your shares."
    )
    return d.ask(SLIPPAGE, "you.slippage", method, costs.AGAINST_LATEST_MID, costs.BEST_PRICE_IS_FREE)


def against_vwap(d: Draw) -> Case:
    place, yours = d.between(0, 2), d.pick(200, 500, 600)
    sizes = d.parts(TOTAL - yours, 2)
    _tape(d, [*sizes[:place], yours, *sizes[place:]], place)
    return d.ask(
        SLIPPAGE.replace("the mid at the start", "the day's VWAP"),
        "you.vwap_slippage",
        "Work out VWAP over all three trades, yours too. Multiply your distance from it by your shares.",
        costs.VWAP_WITHOUT_YOU,
        costs.VWAP_IS_ARRIVAL,
    )


SKILLS = (
    Skill(
        "spread-cost",
        "The spread as a cost",
        "Put a figure on what hurrying costs, and what waiting earns.",
        BEHAVIOUR,
        ("the-spread-as-a-cost",),
        (which_size(half_the_spread), round_trip, hurry_and_wait),
    ),
    Skill(
        "impact",
        "Depth and price impact",
        "Work out what a large order really costs.",
        BEHAVIOUR,
        ("depth-and-impact",),
        (average_price, cost_of_size, hidden_depth),
    ),
    Skill(
        "inventory",
        "Making a market",
        "Keep track of a market maker's position, limit and profit.",
        BEHAVIOUR,
        ("making-a-market",),
        (inventory, position_limit, spread_and_inventory),
    ),
    Skill(
        "adverse-selection",
        "Adverse selection",
        "Judge a trade by where the price went afterwards.",
        BEHAVIOUR,
        ("adverse-selection",),
        (picked_off, noise_and_news, back_of_the_queue),
    ),
    Skill(
        "benchmarks",
        "Measuring execution",
        "Measure trading against the arrival price and against VWAP.",
        BEHAVIOUR,
        ("measuring-execution",),
        (vwap, cost_of_delay, against_vwap),
    ),
)
