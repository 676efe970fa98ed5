"""Wrong rules about time in force, dividends, odd lots and erroneous trades."""

from collections.abc import Callable
from datetime import timedelta
from itertools import pairwise

from msgspec.structs import replace

from engine import Advance, BreakTrade, Command, Dividend, Order, Replace, dollars
from engine.events import Direction, Event, Released, Traded
from engine.prices import CENT, ROUND_LOT, to_cent
from engine.views import OrderView
from sandbox.problems.playing import Run, in_turn
from sandbox.problems.variants import (
    Belief,
    Rule,
    Variant,
    allotting,
    ignoring,
    on_orders,
    sign_of,
    treating,
    whole,
)


def _night_loses_place(market: Variant, command: Command) -> list[Event]:
    events = market.obey(command)
    woken = [event.order for event in events if isinstance(event, Released)]
    for order_id in woken if isinstance(command, Advance) else ():
        if market.order(order_id).terms.tif == "gtco":
            market.move(order_id)
    return events


def _offers_drop_too(market: Variant, command: Command) -> list[Event]:
    if isinstance(command, Dividend):
        for order in in_turn(market, "sell"):
            market.obey(Replace(order.id, price=(order.price or 0) - command.amount))
    return market.obey(command)


def _whole_cents_only(market: Variant, command: Command) -> list[Event]:
    if isinstance(command, Dividend):
        command = Dividend(command.amount - command.amount % CENT)
    return market.obey(command)


def _quoted_side(run: Run, about: str) -> list[OrderView]:
    side: Direction = "buy" if "bid" in about else "sell"
    return in_turn(run.market, side)


def _as_published(orders: list[OrderView], about: str, lot: int) -> str:
    """The price or size of the best of these orders, with those at the same cent, in whole lots."""
    cents = [to_cent(sign_of(order.terms), order.price or 0) for order in orders]
    size = sum(order.shown for order, cent in zip(orders, cents, strict=True) if cent == cents[0])
    return str(size - size % lot) if about.endswith("size") else dollars(cents[0])


def _round_lots_alone(run: Run, about: str) -> str:
    orders = [replace(o, shown=o.shown - o.shown % ROUND_LOT) for o in _quoted_side(run, about)]
    return _as_published([order for order in orders if order.shown], about, ROUND_LOT)


def _rounded_to_cent(market: Variant, order: Order) -> list[Event]:
    return market.obey(replace(order, price=order.price and to_cent(sign_of(order), order.price)))


def _far_from_last_trade(run: Run, _about: str) -> str:
    """The band of a stock from $1 to $20, measured from the trade before."""
    return str(sum(20 * abs(b.price - a.price) >= a.price for a, b in pairwise(run.trades)))


def _breaking(also: Callable[[Variant, Command, Traded], bool]) -> Rule:
    """After each command, more trades are broken."""

    def rule(market: Variant, command: Command) -> list[Event]:
        done = isinstance(command, BreakTrade) and command.number in market.broken_trades
        events = [] if done else market.obey(command)
        for trade in market.trades:
            if trade.number not in market.broken_trades and also(market, command, trade):
                events += market.obey(BreakTrade(trade.number))
        return events

    return rule


def _of_same_order(market: Variant, command: Command, trade: Traded) -> bool:
    if not isinstance(command, BreakTrade):
        return False
    broken = market.trades[command.number - 1]
    return trade.buy == broken.buy or trade.sell == broken.sell


GTC_LASTS = Belief(
    "gtc-lasts",
    "A Good till cancelled order stays in the book until it is cancelled.",
    "On Brut it ends at the close, like a Day order. Only the overnight kind lives on.",
    treating(lambda order: order.tif == "gtc", tif="gtt", until=timedelta(days=30)),
)
DAY_LASTS_EVENING = Belief(
    "day-lasts-the-evening",
    "A Day order lasts for as long as Brut is open that day.",
    "It ends at the close, 16:00. It is End of day that lasts until 20:00.",
    treating(lambda order: order.tif == "day", tif="gtx"),
)
OVERNIGHT_TRADES_EVENING = Belief(
    "overnight-trades-all-evening",
    "A Good till cancelled overnight order can trade in the evening.",
    "It is held from the close until 07:30, and cannot trade meanwhile.",
    treating(lambda order: order.tif == "gtco", tif="gtx"),
)
NIGHT_LOSES_PLACE = Belief(
    "night-loses-place",
    "An order that was held overnight joins the back of the queue in the morning.",
    "It keeps its time stamp, even if a dividend changes its price.",
    _night_loses_place,
)
DIVIDEND_CHANGES_NOTHING = Belief(
    "dividend-changes-nothing",
    "A dividend leaves waiting orders as they are.",
    "On the ex-date, Brut lowers each overnight bid by the dividend.",
    ignoring(Dividend),
)
OFFERS_DROP_TOO = Belief(
    "dividend-lowers-offers",
    "A dividend lowers overnight offers as well as bids.",
    "Only bids are lowered. An offer stays where its owner put it.",
    _offers_drop_too,
)
DIVIDEND_ROUNDS_UP = Belief(
    "dividend-rounds-up",
    "The part of a cent in a dividend is left out.",
    "The whole dividend comes off, and the bid is then rounded down to the cent.",
    _whole_cents_only,
)
ODD_LOTS_PUBLISHED = Belief(
    "odd-lots-are-published",
    "Nasdaq sees every share in Brut's book.",
    "It sees only round lots. The shares at each price are added up and rounded down to hundreds.",
    reading=lambda run, about: _as_published(_quoted_side(run, about), about, 1),
)
ODD_LOTS_NEVER_COUNT = Belief(
    "odd-lots-never-count",
    "Each order's odd shares are dropped before the quote is worked out.",
    "The shares at a price are added up first, so odd lots can make a round lot between them.",
    reading=_round_lots_alone,
)
QUEUE_AT_ROUNDED_PRICE = Belief(
    "queue-at-rounded-price",
    "Sub-penny orders queue at the whole cent that Nasdaq sees.",
    "That rounding is only for display. Every order trades at its true price, in its true turn.",
    on_orders(_rounded_to_cent),
)
ODD_LOTS_LAST = Belief(
    "odd-lots-last",
    "Odd lots trade only after the round lots.",
    "An odd lot has the same priority as any other order: price, then time.",
    allotting(lambda _market, _order, reached: whole(sorted(reached, key=lambda o: o.open < ROUND_LOT))),
)
FLAG_FROM_LAST_TRADE = Belief(
    "flag-from-last-trade",
    "A trade is flagged if it is far from the trade before it.",
    "It is measured from the best quote as the order arrived, so small steps can add up to a flag.",
    reading=_far_from_last_trade,
)
ANY_WORSE_PRICE_FLAGGED = Belief(
    "any-worse-price-is-flagged",
    "Every trade beyond the best quote is flagged.",
    "Only those far enough beyond it are: 5% for a stock from $1 to $20.",
    reading=lambda run, _about: str(
        sum(trade.price not in (run.opening.bid, run.opening.ask) for trade in run.trades)
    ),
)
FLAG_UNDOES = Belief(
    "flag-undoes-trade",
    "A flagged trade is undone.",
    "A flag only invites a review. The trade stands unless an official breaks it.",
    _breaking(lambda _market, _command, trade: trade.erroneous),
)
BREAK_UNDOES_ORDER = Belief(
    "break-undoes-order",
    "Breaking a trade undoes the whole order that made it.",
    "It undoes that one trade. The order's other trades stand.",
    _breaking(_of_same_order),
)
BREAK_UNDOES_LATER = Belief(
    "break-undoes-later-trades",
    "Breaking a trade also undoes the trades that came after it.",
    "It undoes that one trade. Whatever either side did next still stands.",
    _breaking(lambda _, command, trade: isinstance(command, BreakTrade) and trade.number > command.number),
)
