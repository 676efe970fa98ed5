"""The queue at each price, in execution order."""

from collections.abc import Hashable, Iterator
from functools import cached_property
from itertools import accumulate
from operator import itemgetter
from typing import Any, NamedTuple

from engine import Market
from engine.commands import YOU
from engine.events import Direction, Event, OrderEvent, Traded
from engine.market import resting_at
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
        resting = resting_at(market, side, price)
        displayed = [order for order in resting if order.shown]
        self._claims = [(order.id, order.by, "displayed", order.shown) for order in displayed]
        self._claims += [(o.id, o.by, "reserve", o.open - o.shown) for o in displayed if o.open > o.shown]
        self._claims += [(order.id, order.by, "discretion", order.discretion_qty) for order in reaching]
        self._claims += [(order.id, order.by, "hunter", order.open) for order in resting if not order.shown]
        self._ahead = list(accumulate(map(itemgetter(3), self._claims), initial=0))
        self.reaching, self.shown, self.total = reaching, self._ahead[len(displayed)], self._ahead[-1]
        self._places: list[Place] = []
        self.drawn: tuple[float, Any] | None = None  # the ladder's scale, and its rung at that

    def first(self, count: int) -> list[Place]:
        made = len(self._places)
        self._places += map(self._place, range(made, min(count, len(self._claims))))
        return self._places[:count]

    def yours(self, after: int = 0) -> Iterator[Place]:
        """Past the first so many places."""
        return (self._place(at) for at in range(after, len(self._claims)) if self._claims[at][1] == YOU)

    def _place(self, at: int) -> Place:
        return Place(*self._claims[at], self._ahead[at])

    @cached_property
    def ahead(self) -> dict[str, int]:
        """Of each resting order's first share."""
        claims = zip(self._claims, self._ahead, strict=False)
        return {order: ahead for (order, _, tier, _), ahead in claims if tier in ("displayed", "hunter")}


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
