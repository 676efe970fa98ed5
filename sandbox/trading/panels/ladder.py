"""The ladder: both sides on one price axis, through three lenses."""

from math import ceil, log
from typing import Any, NamedTuple

from django.utils.safestring import mark_safe

from engine import Market
from engine.commands import YOU
from engine.events import Direction
from engine.rulebooks import RULEBOOKS
from engine.views import OrderView
from sandbox.trading.access import Seat
from sandbox.trading.panels.scene import Context, Scene, parts, until_own_event

DEPTH = 10
QUEUE_LENGTH = 12
SCALE_STEP = 1.4
_BLANK = '<div class="rung blank"></div>'


class Place(NamedTuple):
    """One order's shares in one tier of a level's queue."""

    order: str
    by: str
    tier: str
    qty: int
    ahead: int


class Rung(NamedTuple):
    side: Direction
    price: int
    shown: int
    hidden: int
    bars: tuple[tuple[str, int, int], ...]  # tier, start and width in hundredths
    queue: tuple[Place, ...] = ()
    more: int = 0
    yours: int = 0


def panel(seat: Seat, scene: Scene, kept: dict[str, Any]) -> Context:
    steady = seat.session.has_flow or seat.session.has_traders
    lenses = scene.once(_public_lenses, steady)
    if seat.viewer.sees_all:
        true = _lens("true", true_book(scene.market), steady, seat.base)
        own_first = RULEBOOKS[scene.market.settings.rulebook].own_orders_first
        return {"lenses": {"true": true} | lenses, "own_first": own_first}
    # One ladder serves every trader, and the page marks their own prices on it.
    return {"lenses": lenses}


def own_prices(seat: Seat, scene: Scene, kept: dict[str, Any]) -> Context:
    return {"rungs": until_own_event(_own_rungs, seat, scene, kept)}


def _own_rungs(seat: Seat, scene: Scene) -> list[str]:
    shown = (order for order in scene.market.open_orders(seat.viewer.name) if order.shown)
    return sorted({f"feed-{order.side}-{order.price}" for order in shown})


def _public_lenses(scene: Scene, steady: bool) -> dict[str, str]:
    market = scene.market
    return {
        "feed": _lens("feed", book_feed(market), steady),
        "nasdaq": _lens("nasdaq", published(market), False),
    }


def _lens(name: str, rungs: list[Rung], steady: bool, base: str = "") -> str:
    """In a market that moves by itself, blank rungs keep the spread in one place under the pointer."""
    html = parts("rung", rungs, base, name)
    if not steady or not rungs:
        return html
    offers = sum(rung.side == "sell" for rung in rungs)
    return mark_safe(_BLANK * (DEPTH - offers) + html + _BLANK * (DEPTH - len(rungs) + offers))


def queue_at(market: Market, side: Direction, price: int, discretionary: list[OrderView]) -> list[Place]:
    """The level in execution order (4905(a)(1))."""
    sign = 1 if side == "buy" else -1
    resting = market.queue(side, price)
    displayed = [order for order in resting if order.shown]
    reaching = [
        o for o in discretionary if sign * (o.price or 0) < sign * price <= sign * (o.discretion or 0)
    ]
    claims = [
        *((order, "displayed", order.shown) for order in displayed),
        *((order, "reserve", order.reserve) for order in displayed if order.reserve),
        *((order, "discretion", order.discretion_qty) for order in reaching),
        *((order, "hunter", order.reserve) for order in resting if not order.shown),
    ]
    places, ahead = [], 0
    for order, tier, qty in claims:
        places.append(Place(order.id, order.by, tier, qty, ahead))
        ahead += qty
    return places


def shares_ahead(market: Market, orders: list[OrderView]) -> dict[str, int]:
    """For each resting order, the shares at its price that trade before its first."""
    ahead: dict[str, int] = {}
    for side, price in {(order.side, order.price or 0) for order in orders if order.status == "resting"}:
        for place in queue_at(market, side, price, market.discretionary(side)):
            if place.tier != "discretion":
                ahead.setdefault(place.order, place.ahead)
    return ahead


def true_book(market: Market) -> list[Rung]:
    levels = []
    side: Direction
    for side in ("sell", "buy"):
        discretionary = market.discretionary(side)
        prices = {*market.prices(side, DEPTH), *(order.discretion or 0 for order in discretionary)}
        for price in sorted(prices, reverse=side == "buy")[:DEPTH]:
            if queue := queue_at(market, side, price, discretionary):
                levels.append((side, price, queue))
    widest = max((queue[-1].ahead + queue[-1].qty for _, _, queue in levels), default=1)
    return _by_price([_rung(side, price, queue, widest) for side, price, queue in levels])


def _rung(side: Direction, price: int, queue: list[Place], widest: int) -> Rung:
    sizes: dict[str, int] = {}
    for place in queue:
        sizes[place.tier] = sizes.get(place.tier, 0) + place.qty
    bars, start = [], 0
    for tier, qty in sizes.items():
        bars.append((tier, start, _width(qty, widest)))
        start += bars[-1][2]
    shown = sizes.get("displayed", 0)
    listed = (*queue[:QUEUE_LENGTH], *[place for place in queue[QUEUE_LENGTH:] if place.by == YOU][:3])
    yours = sum(place.qty for place in queue if place.by == YOU)
    hidden = sum(sizes.values()) - shown
    return Rung(side, price, shown, hidden, tuple(bars), listed, len(queue) - len(listed), yours)


def book_feed(market: Market) -> list[Rung]:
    sides: tuple[Direction, ...] = ("sell", "buy")
    return _shown_only(
        [(side, level.price, level.shown) for side in sides for level in market.feed(side, DEPTH)]
    )


def published(market: Market) -> list[Rung]:
    quote = market.published()
    return _shown_only([("sell", quote.ask, quote.ask_size), ("buy", quote.bid, quote.bid_size)])


def _shown_only(levels: list[tuple[Direction, int | None, int]]) -> list[Rung]:
    widest = max((shown for _, _, shown in levels), default=1)
    return _by_price(
        [
            Rung(side, price, qty, 0, (("displayed", 0, _width(qty, widest)),))
            for side, price, qty in levels
            if price
        ]
    )


def _width(qty: int, widest: int) -> int:
    """The scale moves in steps, so that one order does not redraw every bar."""
    return max(int(qty * 97 / SCALE_STEP ** ceil(log(widest, SCALE_STEP))), 1)


def _by_price(rungs: list[Rung]) -> list[Rung]:
    return sorted(rungs, key=lambda rung: (rung.price, rung.side), reverse=True)
