"""The queue at each price, in execution order."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from engine import Market
from engine.commands import YOU
from engine.events import Direction, Event, OrderEvent, Traded
from engine.views import OrderView
from sandbox.trading.history import History

MOST_KEPT = 100  # queues
MOST_READ = 500  # events; past that it is quicker to start again


class Place(NamedTuple):
    """One order's shares in one tier of a level's queue."""

    order: str
    by: str
    tier: str
    qty: int
    ahead: int


class Queue:
    def __init__(self, market: Market, side: Direction, price: int, reaching: list[OrderView]) -> None:
        """The four tiers of 4905(a)(1). `reaching` are the orders whose discretion reaches this price."""
        resting = market.queue(side, price)
        displayed = [order for order in resting if order.shown]
        tiers = {
            "displayed": [(order, order.shown) for order in displayed],
            "reserve": [(order, order.reserve) for order in displayed if order.reserve],
            "discretion": [(order, order.discretion_qty) for order in reaching],
            "hunter": [(order, order.reserve) for order in resting if not order.shown],
        }
        self.reaching, self.total = reaching, 0
        self.places: list[Place] = []
        self.shown = sum(order.shown for order in displayed)
        self.ahead: dict[str, int] = {}  # of each resting order's first share
        for tier, claims in tiers.items():
            for order, qty in claims:
                self.places.append(Place(order.id, order.by, tier, qty, self.total))
                if tier != "discretion":
                    self.ahead.setdefault(order.id, self.total)
                self.total += qty
        self.yours = [place for place in self.places if place.by == YOU]


class Queues:
    """A screen keeps these between pushes. A queue stands until an event names one of its orders."""

    def __init__(self) -> None:
        self._events: list[Event] = []
        self._read = 0
        self._kept: dict[tuple[Direction, int | None], Queue] = {}

    def follow(self, history: History) -> "Queues":
        events, market = history.events, history.market
        if events is not self._events or len(events) - self._read > MOST_READ or len(self._kept) > MOST_KEPT:
            self._kept.clear()
        unread = events[self._read :] if self._kept else []
        for order_id in {order_id for event in unread for order_id in orders_in(event)}:
            order = market.order(order_id)
            self._kept.pop((order.side, order.price), None)
            self._kept = {level: queue for level, queue in self._kept.items() if order_id not in queue.ahead}
        self._events, self._read, self.market = events, len(events), market
        sides: tuple[Direction, ...] = ("buy", "sell")
        self.discretionary = {side: market.discretionary(side) for side in sides}
        return self

    def at(self, side: Direction, price: int) -> Queue:
        sign = 1 if side == "buy" else -1
        reaching = [
            order
            for order in self.discretionary[side]
            if sign * (order.price or 0) < sign * price <= sign * (order.discretion or 0)
        ]
        queue = self._kept.get((side, price))
        if queue is None or queue.reaching != reaching:
            queue = self._kept[side, price] = Queue(self.market, side, price, reaching)
        return queue

    def ahead_of(self, order: OrderView) -> int | None:
        """The shares at a resting order's price that trade before its first."""
        return self.at(order.side, order.price or 0).ahead[order.id] if order.status == "resting" else None


def orders_in(event: Event) -> tuple[str, ...]:
    if isinstance(event, Traded):
        return tuple(order_id for order_id in (event.buy, event.sell) if order_id)
    return (event.order,) if isinstance(event, OrderEvent) else ()


def queues_of(history: History, kept: dict[Hashable, Any]) -> Queues:
    queues: Queues = kept.setdefault("queues", Queues())
    return queues.follow(history)
