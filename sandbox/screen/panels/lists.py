"""The latest orders and trades."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from engine import Market
from engine.events import Traded
from engine.rulebooks import rulebook_of
from engine.views import OrderView
from sandbox.explaining.labels import label
from sandbox.questions.parts import Shown
from sandbox.screen.panels.queues import queues_of
from sandbox.screen.panels.reuse import alike, until_own_event
from sandbox.screen.panels.scene import Context, Scene, View, parts
from sandbox.trading.access import Seat

ROWS = 8


class OrderRow(NamedTuple):
    order: OrderView
    rulebook: str
    ahead: int | None = None
    can_act: bool = False

    @property
    def size(self) -> int:
        return self.order.filled + self.order.open + self.order.away + self.order.ended

    @property
    def kind(self) -> str:
        """How it differs from a Day limit order."""
        terms = self.order.terms
        return ", ".join(
            label(code, self.rulebook) for code in (terms.type, terms.tif) if code not in ("to_brut", "day")
        )


class Print(NamedTuple):
    trade: Traded
    broken: bool
    home: str  # stands for a side that the viewer may not see


def order_table(rows: list[OrderRow], base: str, show: Shown = None) -> Context:
    return {"rows": parts("order", rows, base, show), "can_act": any(row.can_act for row in rows)}


@until_own_event
def orders(view: View, scene: Scene) -> Context:
    can_act = view.seat.trades and not scene.past
    latest = _latest_orders(view.seat, scene)
    # A place in a queue is not on the public feed.
    queues = queues_of(scene.history, view.kept) if view.seat.viewer.sees_all else None
    rows = [
        OrderRow(
            order,
            scene.market.settings.rulebook,
            queues.ahead_of(order) if queues else None,
            can_act=can_act and bool(order.open or order.away),
        )
        for order in latest
    ]
    return order_table(rows, view.seat.base, view.show)


def _latest_orders(seat: Seat, scene: Scene) -> list[OrderView]:
    """Open orders first. A trader, who may be making a market, is shown more of them."""
    market, viewer = scene.market, seat.viewer
    ids = [order.id for order in market.open_orders(viewer.name, 3 * ROWS if seat.trader else ROWS)]
    newest = islice(reversed(scene.history.index.of(viewer.name).orders), 2 * ROWS)
    ids += [order_id for order_id in newest if order_id not in ids][: max(ROWS - len(ids), 0)]
    return [order for order_id in ids if (order := viewer.order(market, order_id))]


def trade_table(trades: Iterable[Traded], market: Market, base: str, show: Shown = None) -> Context:
    broken, home = market.broken_trades, rulebook_of(market.settings).home
    return {
        "rows": parts("print", [Print(trade, trade.number in broken, home) for trade in trades], base, show)
    }


def _names_on_tape(scene: Scene) -> set[str | None]:
    return {name for trade in scene.market.trades[-ROWS:] for name in (trade.buyer, trade.seller)}


@alike(lambda view, scene: view.seat.viewer.name in scene.once(_names_on_tape) and view.seat.viewer.name)
def tape(view: View, scene: Scene) -> Context:
    trades = map(view.seat.viewer.trade, reversed(scene.market.trades[-ROWS:]))
    return trade_table(trades, scene.market, view.seat.base, view.show)
