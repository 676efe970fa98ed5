"""The ladder: both sides on one price axis, through three lenses."""

from math import ceil, log
from typing import Any, NamedTuple

from django.utils.safestring import mark_safe

from engine import Market
from engine.events import Direction
from engine.rulebooks import RULEBOOKS
from sandbox.screen.panels.queues import Place, Queue, Queues, queues_of
from sandbox.screen.panels.scene import Context, Scene, parts, until_own_event
from sandbox.trading.access import Seat

DEPTH = 10
QUEUE_LENGTH = 12
SCALE_STEP = 1.4
_BLANK = '<div class="rung blank"></div>'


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
        true = _lens("true", true_book(queues_of(scene.history, kept)), steady, seat.base)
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


def true_book(queues: Queues) -> list[Rung]:
    levels = []
    for side, discretionary in queues.discretionary.items():
        prices = {*queues.market.prices(side, DEPTH), *(order.discretion or 0 for order in discretionary)}
        for price in sorted(prices, reverse=side == "buy")[:DEPTH]:
            if (queue := queues.at(side, price)).places:
                levels.append((side, price, queue))
    widest = max((queue.total for _, _, queue in levels), default=1)
    return _by_price([_rung(side, price, queue, widest) for side, price, queue in levels])


def _rung(side: Direction, price: int, queue: Queue, widest: int) -> Rung:
    bars, start = [], 0
    for tier, qty in queue.sizes.items():
        bars.append((tier, start, _width(qty, widest)))
        start += bars[-1][2]
    shown, first = queue.sizes.get("displayed", 0), queue.places[:QUEUE_LENGTH]
    listed = (*first, *[place for place in queue.yours if place.ahead > first[-1].ahead][:3])
    yours, more = sum(place.qty for place in queue.yours), len(queue.places) - len(listed)
    return Rung(side, price, shown, queue.total - shown, tuple(bars), listed, more, yours)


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
