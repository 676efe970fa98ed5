"""Wrong rules about reserve, Hunters and discretion."""

from msgspec.structs import replace

from engine import Order, Quote
from engine.events import Event
from sandbox.problems.variants import (
    Belief,
    Rule,
    Variant,
    adopting,
    allotting,
    facing,
    ignoring,
    on_orders,
    provider_of,
    queues,
    reaches,
    repricing,
    whole,
)


def _only_shown(market: Variant, order: Order) -> list[Event]:
    return market.obey(replace(order, qty=order.display, display=None) if order.display else order)


def _whole_order_steps_up(*, keeps_stamp: bool) -> Rule:
    """Discretionary orders join the queue at the incoming order's limit, and go back afterwards."""

    def handle(market: Variant, order: Order) -> list[Event]:
        keen = [
            (each, market.stamp_of(each.id))
            for each in market.discretionary(facing(order))
            if reaches(order, each.discretion) and not reaches(order, each.price)
        ]
        for each, stamp in keen:
            market.move(each.id, stamp=stamp if keeps_stamp else None, price=order.price)
        events = market.obey(order)
        for each, stamp in keen:
            if market.order(each.id).open:
                market.move(each.id, stamp=stamp, price=each.price)
        return events

    return on_orders(handle)


RESERVE_KEEPS_PRIORITY = Belief(
    "reserve-keeps-priority",
    "An order's reserve has the same place in the queue as its shown shares.",
    "At one price, everyone's shown shares trade before anyone's reserve.",
    allotting(lambda _market, _order, reached: whole(reached)),
)
HIDDEN_LAST = Belief(
    "hidden-after-all-shown",
    "Hidden shares trade only after all the shown shares, even those at worse prices.",
    "Price comes first. Hidden shares at a better price trade before shown shares at a worse one.",
    allotting(lambda _market, _order, reached: [(each, each.shown) for each in reached] + whole(reached)),
)
ONLY_SHOWN_TRADES = Belief(
    "only-shown-trades",
    "An incoming order can trade only with shown shares.",
    "Once the shown shares at a price have gone, it trades with the reserve there.",
    on_orders(_only_shown),
)
SHOWN_SHRINKS = Belief(
    "shown-shrinks-first",
    "A trade comes out of the shown part first.",
    "Brut takes it off the reserve first. The shown size shrinks only once the reserve has gone.",
    adopting(decrements_reserve_first=False, own_orders_first=True),
)
HUNTER_KEEPS_TIME = Belief(
    "hunter-keeps-time",
    "A Hunter takes its turn by time, like any other order at its price.",
    "At its price a Hunter is last in line, behind even orders that came later.",
    allotting(
        lambda market, _order, reached: whole(
            [each for queue in queues(reached) for each in sorted(queue, key=lambda o: market.stamp_of(o.id))]
        )
    ),
)
HUNTER_STAYS_HOME = Belief(
    "hunter-stays-home",
    "A waiting Hunter trades only with orders that come to Brut.",
    "It also routes to any venue that quotes its price or better.",
    ignoring(Quote),
)
AT_DISCRETION_PRICE = Belief(
    "trade-at-discretion-price",
    "An order that uses its discretion trades at its discretion price.",
    "It goes only as far as it must, which is the incoming order's limit.",
    repricing(lambda market, _order, trade: market.order(provider_of(trade)).terms.discretion),
)
AT_SHOWN_PRICE = Belief(
    "discretion-at-shown-price",
    "A Discretionary order always trades at the price that it shows.",
    "That would break the incoming order's limit. The trade is at that limit, inside the hidden range.",
    repricing(lambda market, _order, trade: market.order(provider_of(trade)).terms.price),
)
WHOLE_ORDER_HAS_DISCRETION = Belief(
    "all-shares-have-discretion",
    "The whole of a Discretionary order can trade in its hidden range.",
    "Only its reserve can. The shown shares stay at the shown price.",
    _whole_order_steps_up(keeps_stamp=False),
)
DISCRETION_KEEPS_TIME = Belief(
    "discretion-keeps-time",
    "Anywhere in its range, a Discretionary order takes its turn by time.",
    "At one price the tiers are shown shares, reserve, discretion and Hunters, whatever their ages.",
    _whole_order_steps_up(keeps_stamp=True),
)
