"""The ladder: both sides on one price axis, through three lenses."""

from collections import Counter
from functools import lru_cache
from itertools import islice
from math import ceil, log
from typing import NamedTuple

from django.utils.safestring import SafeString

from engine import Market
from engine.events import Direction
from engine.rulebooks import rulebook_of
from sandbox.questions.parts import Shown, has
from sandbox.screen.panels.queues import Place, Queue, Queues, queues_of
from sandbox.screen.panels.reuse import alike, until_own_event
from sandbox.screen.panels.scene import Context, Scene, View, parts

DEPTH = 10
DRAWN = 6  # orders in a rung, besides the viewer's own
LISTED = 12  # in its list; a lesson has no lists, and draws this many
WIDTHS = 12  # the steps in `ladder.css`
SCALE_STEP = 1.25
SIDES: tuple[Direction, ...] = ("sell", "buy")


class Block(NamedTuple):
    """Shares drawn in a rung: one `place` in its queue, or else all that the rung has not drawn."""

    qty: int
    width: int
    place: Place | None = None


class Rung(NamedTuple):
    lens: str
    side: Direction
    price: int
    shown: int
    hidden: int
    blocks: tuple[Block, ...]
    queue: tuple[Place, ...] = ()
    more: int = 0
    yours: bool = False


class Lens(NamedTuple):
    """Each side's rungs, best first."""

    offers: SafeString
    bids: SafeString
    spread: int | None
    tiers: frozenset[str]


@alike()
def panel(view: View, scene: Scene) -> Context:
    seat, show = view.seat, view.show
    if not seat.viewer.sees_all:  # one ladder serves every trader, and the page marks their own prices on it
        return {"lenses": scene.once(_public_lenses)}
    lenses = {"true": lens(true_book(queues_of(scene.history, view.kept), show), seat.base, show)}
    if has(show, "ladder.views"):
        lenses |= scene.once(_public_lenses)
    return {"lenses": lenses, "own_first": rulebook_of(scene.market.settings).own_orders_first}


@until_own_event
def own_prices(view: View, scene: Scene) -> Context:
    """The shares that a trader shows at each price, and the orders that show them."""
    seat = view.seat
    shown, ids = Counter[tuple[Direction, int | None]](), dict[tuple[Direction, int | None], list[str]]()
    for stored in scene.market.open_orders(seat.viewer.name):
        if stored.shown and (order := seat.viewer.order(scene.market, stored.id)):
            shown[order.side, order.price] += order.shown
            ids.setdefault((order.side, order.price), []).append(order.id)
    return {"rungs": [(*level, qty, ids[level]) for level, qty in shown.items()]}


def _public_lenses(scene: Scene) -> dict[str, Lens]:
    return {"feed": lens(book_feed(scene.market)), "nasdaq": lens(published(scene.market))}


def lens(rungs: list[Rung], base: str = "", show: Shown = None) -> Lens:
    offers, bids = ([rung for rung in rungs if rung.side == side] for side in SIDES)
    ask, bid = (next((rung.price for rung in side if rung.shown), None) for side in (offers, bids))
    spread = None if ask is None or bid is None else ask - bid
    tiers = frozenset(place.tier for rung in rungs for place in rung.queue)
    return Lens(parts("rung", offers, base, show), parts("rung", bids, base, show), spread, tiers)


def true_book(queues: Queues, show: Shown = None) -> list[Rung]:
    with_hidden, levels = has(show, "ladder.hidden"), []
    for side, discretionary in queues.discretionary.items():
        prices = {*queues.market.prices(side, DEPTH), *(order.discretion or 0 for order in discretionary)}
        for price in sorted(prices, reverse=side == "buy")[:DEPTH]:
            queue = queues.at(side, price)
            if total := queue.total if with_hidden else queue.shown:
                levels.append((side, price, queue, total))
    scale = _scale(max((total for *_, total in levels), default=1))
    rungs = []
    for side, price, queue, total in levels:
        if queue.drawn is None or queue.drawn[0] != scale:
            queue.drawn = scale, _rung(side, price, queue, total, scale, DRAWN if show is None else LISTED)
        rungs.append(queue.drawn[1])
    return rungs


def _rung(side: Direction, price: int, queue: Queue, total: int, scale: float, most: int) -> Rung:
    """Only the first `total` shares of the queue are drawn. The viewer's own are never left out."""

    def head(length: int) -> list[Place]:
        places = *queue.first(length), *islice(queue.yours(length), 2)
        return [place for place in places if place.ahead < total]

    blocks, drawn = [], 0
    for place in head(most):
        if place.ahead > drawn:
            blocks.append(Block(place.ahead - drawn, _width(place.ahead - drawn, scale)))
        blocks.append(Block(place.qty, _width(place.qty, scale), place))
        drawn = place.ahead + place.qty
    if drawn < total:
        blocks.append(Block(total - drawn, _width(total - drawn, scale)))
    listed = head(LISTED)
    more = total - sum(place.qty for place in listed)
    yours = any(place.tier != "discretion" for place in queue.yours())
    return Rung(
        "true", side, price, queue.shown, total - queue.shown, tuple(blocks), tuple(listed), more, yours
    )


def book_feed(market: Market) -> list[Rung]:
    levels = [(side, level.price, level.shown) for side in SIDES for level in market.feed(side, DEPTH)]
    return _shown_only("feed", [*levels])


def published(market: Market) -> list[Rung]:
    quote = market.published()
    return _shown_only("nasdaq", [("sell", quote.ask, quote.ask_size), ("buy", quote.bid, quote.bid_size)])


def _shown_only(name: str, levels: list[tuple[Direction, int | None, int]]) -> list[Rung]:
    scale = _scale(max((shown for _, _, shown in levels), default=1))
    return [_plain_rung(name, side, price, qty, scale) for side, price, qty in levels if price]


@lru_cache(maxsize=4096)
def _plain_rung(name: str, side: Direction, price: int, qty: int, scale: float) -> Rung:
    return Rung(name, side, price, qty, 0, (Block(qty, _width(qty, scale)),))


def _scale(widest: int) -> float:
    """It moves in steps, so that one order does not redraw every rung."""
    return float(SCALE_STEP ** ceil(log(max(widest, 1), SCALE_STEP)))


def _width(qty: int, scale: float) -> int:
    return max(round(WIDTHS * qty / scale), 1)
