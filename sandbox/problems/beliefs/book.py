"""Wrong rules about prices and queues."""

from msgspec.structs import replace

from engine import Command, Order, Replace, dollars
from engine.events import Event, Traded
from engine.views import OrderView
from sandbox.problems.playing import Run
from sandbox.problems.variants import (
    Belief,
    Rule,
    Shares,
    Variant,
    allotting,
    facing,
    on_orders,
    provider_of,
    queues,
    repricing,
    whole,
    within_reach,
)


def _largest_first(_market: Variant, _order: Order, reached: list[OrderView]) -> Shares:
    return whole([o for queue in queues(reached) for o in sorted(queue, key=lambda order: -order.open)])


def _in_proportion(_market: Variant, order: Order, reached: list[OrderView]) -> Shares:
    shares, left = [], order.qty
    for queue in queues(reached):
        total = sum(each.open for each in queue)
        shares += [(each, each.open * min(left, total) // total) for each in queue]
        left -= min(left, total)
    return shares


def _at_first_price(market: Variant, order: Order) -> list[Event]:
    reached = within_reach(market, order)
    for each in reached[1:]:
        market.move(each.id, price=reached[0].price)
    return market.obey(order)


def _at_last_price(market: Variant, order: Order) -> list[Event]:
    events = market.obey(order)
    prices = [event.price for event in events if isinstance(event, Traded)]
    return [replace(e, price=prices[-1]) if isinstance(e, Traded) else e for e in events]


def _past_limit(market: Variant, order: Order) -> list[Event]:
    reaches_any = within_reach(market, order)
    return market.obey(replace(order, type="market", price=None) if reaches_any else order)


def _one_price_only(market: Variant, order: Order) -> list[Event]:
    reached = within_reach(market, order)
    return market.obey(replace(order, price=reached[0].price) if reached else order)


def _changing(*, keeps_place: bool) -> Rule:
    def rule(market: Variant, command: Command) -> list[Event]:
        if not isinstance(command, Replace):
            return market.obey(command)
        stamp = market.stamp_of(command.id)
        events = market.obey(command)
        market.move(command.id, stamp=stamp if keeps_place else None)
        return events

    return rule


def _to_back_when_hit(market: Variant, order: Order) -> list[Event]:
    events = market.obey(order)
    for provider in dict.fromkeys(provider_of(e) for e in events if isinstance(e, Traded)):
        if market.order(provider).status == "resting":
            market.move(provider)
    return events


def _far_end(run: Run, about: str) -> str:
    bid, ask = (run.market.prices(side)[-1] for side in ("buy", "sell"))
    return dollars({"book.bid": bid, "book.ask": ask, "book.spread": ask - bid}[about])


def _other_side(market: Variant, order: Order) -> list[Event]:
    if order.type != "market":
        return market.obey(order)
    events = market.obey(replace(order, side=facing(order)))
    return [replace(e, buyer=e.seller, seller=e.buyer) if isinstance(e, Traded) else e for e in events]


FAR_END = Belief(
    "best-is-best-for-its-owner",
    "The best bid is the lowest, and the best offer is the highest.",
    "Best means best for whoever trades with it: the highest bid, and the lowest offer.",
    reading=_far_end,
)
WRONG_SIDE = Belief(
    "buyers-trade-with-bids",
    "A buyer trades at the bids, and a seller at the offers.",
    "Bids are other buyers. To buy at once you need a seller's offer, and to sell at once, a bid.",
    on_orders(_other_side),
    lambda run, _about: dollars(run.trades[-1].price),
)
TAKERS_LIMIT = Belief(
    "trade-at-takers-limit",
    "A trade happens at the incoming order's limit.",
    "A limit is only the worst price that it accepts. Each trade takes the waiting order's price.",
    repricing(lambda _market, order, _trade: order.price),
)
ALL_AT_BEST = Belief(
    "all-at-best-price",
    "The whole order trades at the best price.",
    "The best price is good only for the shares waiting there. The rest go on to worse prices.",
    on_orders(_at_first_price),
)
ALL_AT_LAST = Belief(
    "all-at-last-price",
    "The whole order trades at the last price that it reaches.",
    "Each trade has its own price, which is the waiting order's, so the first shares do better.",
    on_orders(_at_last_price),
)
PAST_LIMIT = Belief(
    "limit-only-starts",
    "Once a limit order starts to trade, it goes on until it is filled.",
    "It never trades beyond its limit, however many shares it has left.",
    on_orders(_past_limit),
)
ONE_PRICE = Belief(
    "one-price-only",
    "An order trades only at the best price, and stops there.",
    "It sweeps on to worse prices until it is filled or reaches its limit.",
    on_orders(_one_price_only),
)
IOC_WAITS = Belief(
    "ioc-waits",
    "The rest of an immediate-or-cancel order waits, and the rest of a plain limit order is returned.",
    "It is the other way round: a plain limit order waits, and immediate or cancel never does.",
    on_orders(
        lambda market, order: market.obey(
            order if order.id else replace(order, tif="day" if order.tif == "ioc" else "ioc")
        )
    ),
)
SIZE_BEATS_TIME = Belief(
    "size-beats-time",
    "At one price, the largest order trades first.",
    "Size earns no priority. At one price, the oldest order trades first.",
    allotting(_largest_first),
)
TIME_BEATS_PRICE = Belief(
    "time-beats-price",
    "The oldest order trades first, whatever its price.",
    "Price comes first. Time only settles the queue at one price.",
    allotting(lambda market, _, reached: whole(sorted(reached, key=lambda o: market.stamp_of(o.id)))),
)
SHARED_OUT = Belief(
    "shared-out",
    "Orders at one price share a trade in proportion to their sizes.",
    "Nothing is shared out. The oldest order is filled completely before the next gets any.",
    allotting(_in_proportion),
)
CHANGE_KEEPS_PLACE = Belief(
    "change-keeps-place",
    "A changed order always keeps its time stamp.",
    "Only a cut in size keeps it. A larger size or a new price goes to the back of the queue.",
    _changing(keeps_place=True),
)
CHANGE_LOSES_PLACE = Belief(
    "any-change-loses-place",
    "Any change sends an order to the back of the queue.",
    "A cut in size harms nobody behind it, so it keeps its time stamp.",
    _changing(keeps_place=False),
)
TRADE_LOSES_PLACE = Belief(
    "trade-loses-place",
    "An order that is partly filled goes to the back of the queue.",
    "On Brut it keeps its place until all of it has traded.",
    on_orders(_to_back_when_hit),
)
