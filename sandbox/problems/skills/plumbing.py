"""Time in force, dividends, odd lots and erroneous trades."""

from datetime import datetime, time

from msgspec.structs import replace

from engine import Advance, BreakTrade, Dividend, Order
from engine.commands import TimeInForce
from engine.prices import CENT
from sandbox.explaining.labels import LABELS
from sandbox.problems.beliefs import plumbing
from sandbox.problems.cases import PLUMBING, Case, Draw, Skill, either
from sandbox.problems.reversing import which_size
from sandbox.problems.telling import YOURS

EARLY = Advance(datetime(2005, 2, 1, 7))
MORNING = Advance(datetime(2005, 2, 1, 10))
POSITION = "You had no shares before. What is your position now? Give a short one as a negative number."


def _into_evening(d: Draw, *lives: TimeInForce) -> int:
    """An order of yours with each time in force. Gives their shares."""
    d.depth(d.theirs, 2, 2)
    d.say("It is 10:00 on a Monday. An order that is not marked is a Day order.")
    sizes = d.sizes(len(lives))
    orders = [
        d.yours(qty, -d.between(0, 3), tif=tif) for qty, tif in zip(sizes, d.shuffled(lives), strict=True)
    ]
    d.then(*orders, Advance(time(d.between(17, 19), d.pick(0, 15, 30))))
    return sum(sizes)


def after_the_close(d: Draw) -> Case:
    _into_evening(d, "day", "gtc", "gtx")
    method = "Day and Good till cancelled orders end at 16:00. End of day lasts until 20:00."
    beliefs = (plumbing.GTC_LASTS, plumbing.DAY_LASTS_EVENING)
    return d.ask("How many shares do you still have waiting?", "you.open", method, *beliefs)


def evening_seller(d: Draw) -> Case:
    d.then(d.firm(d.theirs, _into_evening(d, "gtco", "gtc", "gtx"), -3, tif="ioc"))
    method = "Only End of day is live now. Good till cancelled has ended, and the overnight order is held."
    return d.your_shares(method, plumbing.GTC_LASTS, plumbing.OVERNIGHT_TRADES_EVENING)


def still_live(d: Draw) -> Case:
    dead: list[TimeInForce] = d.shuffled(["day", "gtc", "gtco"])
    ahead = d.between(1, 3)
    lives: list[TimeInForce] = [*dead[:ahead], "gtx", *d.shuffled([*dead[ahead:], "gtx"])]
    prices = d.steps(len(lives), 0)
    orders = [d.waits(d.mine, d.lots(2), -n, tif=tif) for n, tif in zip(prices, lives, strict=True)]
    d.depth(d.mine, d.between(1, 5), -prices[-1] - 1)
    d.depth(d.theirs, d.between(1, 7))
    d.say("It is 10:00 on a Monday.")
    marked = [order for order in orders if order.tif != "day"]
    d.say(" ".join(f"{order.by}'s [bid] is marked {LABELS[order.tif]}." for order in marked))
    d.say("The rest are Day orders.")
    d.then(Advance(time(d.between(17, 19))), d.yours(100, -prices[-1], d.theirs, tif="ioc"))
    beliefs = {
        "day": plumbing.DAY_LASTS_EVENING,
        "gtc": plumbing.GTC_LASTS,
        "gtco": plumbing.OVERNIGHT_TRADES_EVENING,
    }
    return d.ask(
        "Point at the order that you trade with.",
        "fills",
        "Only End of day orders are live in the evening, so you meet the best of those.",
        *(beliefs[tif] for tif in dead[:ahead]),
        kind="point",
    )


def morning_queue(d: Draw) -> Case:
    gone, early = d.sizes(2, 1, 5)
    d.depth(d.theirs, 2, 2)
    d.say("It is 10:00 on Monday 31 January.")
    first, later = d.firm(d.mine, gone, 0, tif="gtc"), d.firm(d.mine, early, 0)
    yours = d.yours(d.lots(13, 18), 0, tif="gtco")
    d.then(first, yours, EARLY, later, MORNING, d.firm(d.theirs, d.lots(4, 12), 0))
    method = (
        f"{first.by}'s order ended at the close. Yours kept its time stamp, so it is ahead of {later.by}'s."
    )
    return d.your_shares(method, plumbing.GTC_LASTS, plumbing.NIGHT_LOSES_PLACE)


def _overnight(d: Draw, amount: int) -> None:
    d.depth(d.mine, 2, -1)
    d.say("It is Monday 31 January. A dividend declared today goes ex tomorrow.")
    d.then(d.yours(d.lots(13, 18), 0, tif="gtco", id=YOURS), Dividend(amount))


def ex_dividend(d: Draw) -> Case:
    _overnight(d, d.between(3, 40) * CENT)
    d.then(MORNING)
    belief = plumbing.DIVIDEND_CHANGES_NOTHING if d.mine == "buy" else plumbing.OFFERS_DROP_TOO
    return d.your_price("An overnight bid drops by the dividend. An offer stays as it is.", belief)


def part_of_a_cent(d: Draw) -> Case:
    d.face(1)
    _overnight(d, d.between(3, 40) * CENT + d.pick(25, 50, 75))
    d.then(MORNING)
    method = "Take the dividend off your bid, and round down to the cent."
    return d.your_price(method, plumbing.DIVIDEND_CHANGES_NOTHING, plumbing.DIVIDEND_ROUNDS_UP)


def dividend_and_queue(d: Draw) -> Case:
    d.face(1)
    cents = d.between(5, 30)
    _overnight(d, cents * CENT)
    prices = d.shuffled([-d.between(1, cents - 1), -cents, -cents + d.between(0, 1)])
    d.then(EARLY, *(d.firm("buy", d.lots(), n) for n in prices), MORNING)
    method = "Take the dividend off your bid. You keep your time stamp, so you are first at that price."
    return d.sweep(-cents, method, plumbing.DIVIDEND_CHANGES_NOTHING, plumbing.NIGHT_LOSES_PLACE)


def published_price(d: Draw) -> Case:
    odd = d.between(1, 3)
    for n, cents in enumerate(d.steps(odd + d.between(2, 5), 0)):
        sizes = [d.between(11, 19) * 5, d.between(11, 19) * 5] if n == odd else [d.between(2, 19) * 5]
        for qty in sizes if n <= odd else [d.lots()]:
            d.waits(d.mine, qty, -cents)
    d.depth(d.theirs, d.between(2, 4))
    return d.ask(
        "Point at the [bid] price that Brut publishes to Nasdaq.",
        "published.[bid|ask]",
        "Add up the shares at each price. Nasdaq sees the best price that has at least 100.",
        plumbing.ODD_LOTS_PUBLISHED,
        plumbing.ODD_LOTS_NEVER_COUNT,
        kind="point",
    )


def _sub_pennies(d: Draw, sizes: list[int]) -> list[Order]:
    """Orders at different prices within one cent, in a stock under $1."""
    d.base = d.between(30, 90) * CENT
    d.depth(d.theirs, 2, 2)
    steps = d.shuffled(range(5, CENT, 5))
    orders = [d.firm(d.mine, qty, 0) for qty in sizes]
    return [replace(order, price=d.base + d.sign * step) for order, step in zip(orders, steps, strict=False)]


def published_size(d: Draw) -> Case:
    d.given(*_sub_pennies(d, [d.between(12, 69) * 10 for _ in range(3)]))
    d.depth(d.mine, 1, -1)
    return d.ask(
        "How many shares does Nasdaq see at Brut's best [bid]?",
        "published.[bid|ask]_size",
        "Round the [bids] [down] to the cent, add up the shares at the best one, and round down to hundreds.",
        plumbing.ODD_LOTS_PUBLISHED,
        plumbing.ODD_LOTS_NEVER_COUNT,
    )


def true_turn(d: Draw) -> Case:
    d.then(*_sub_pennies(d, d.shuffled([d.between(2, 19) * 5, *d.sizes(3)])))
    method = "Go by the true prices, best first. Neither rounding nor an odd lot changes an order's turn."
    return d.sweep(0, method, plumbing.QUEUE_AT_ROUNDED_PRICE, plumbing.ODD_LOTS_LAST)


def _thin_book(d: Draw, count: int, step: int) -> int:
    """You sweep prices about `step` cents apart, from a best price at which 5% is a whole number of cents."""
    d.base = d.between(40, 75) * 20 * CENT
    sizes = d.sizes(count, 1, 9)
    for n, qty in enumerate(sizes):
        d.waits(d.theirs, qty, n and n * step + d.between(-3, 3))
    d.waits(d.mine, d.lots(20, 30), -2)
    d.then(d.yours(sum(sizes), None, type="market"))
    return sum(sizes)


def flagged(d: Draw) -> Case:
    _thin_book(d, d.between(4, 10), d.between(20, 36))
    return d.ask(
        "How many of the trades are flagged as potentially erroneous?",
        "trades.flagged",
        "From $1 to $20 the band is 5%. Count the trades that far or further from the first best [offer].",
        plumbing.FLAG_FROM_LAST_TRADE,
        plumbing.ANY_WORSE_PRICE_FLAGGED,
    )


def one_broken(d: Draw) -> Case:
    d.say("Nothing has traded yet today.")
    _thin_book(d, 3, d.between(80, 120))
    d.then(BreakTrade(d.between(2, 3)))
    method = "Two trades are flagged, but only the one that is broken is undone."
    return d.ask(POSITION, "you.position", method, plumbing.FLAG_UNDOES, plumbing.BREAK_UNDOES_ORDER)


def broken_after_selling(d: Draw) -> Case:
    d.say("Nothing has traded yet today.")
    qty = _thin_book(d, 3, d.between(80, 120))
    d.then(d.yours(d.part_of(qty), -2, d.theirs), BreakTrade(3))
    method = "Add up all four trades, and then take out only the broken one. Your later trade stands."
    return d.ask(POSITION, "you.position", method, plumbing.FLAG_UNDOES, plumbing.BREAK_UNDOES_LATER)


SKILLS = (
    Skill(
        "time-in-force",
        "Time in force",
        "Know which orders are live, held or gone as the clock moves.",
        PLUMBING,
        ("time-in-force",),
        (either(after_the_close, evening_seller), still_live, which_size(morning_queue)),
    ),
    Skill(
        "dividends",
        "Dividends",
        "Work out what a dividend does to an overnight order.",
        PLUMBING,
        ("dividends",),
        (ex_dividend, part_of_a_cent, dividend_and_queue),
    ),
    Skill(
        "odd-lots",
        "Odd lots and sub-pennies",
        "Work out what Nasdaq sees of Brut's book, and what it misses.",
        PLUMBING,
        ("odd-lots", "rules-of-2004"),
        (published_price, published_size, true_turn),
    ),
    Skill(
        "erroneous-trades",
        "Erroneous trades",
        "Know which trades are flagged, and what breaking one undoes.",
        PLUMBING,
        ("erroneous-trades",),
        (flagged, one_broken, either(broken_after_selling, which_size(broken_after_selling))),
    ),
)
