"""The resting orders whose price the market sets or bounds: pegged, slid and short.

One that is found to be rightly priced sleeps until a bound on its price passes the rank at which that could
change. So a quote costs nothing for the orders that it leaves alone.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Literal, NamedTuple

from sortedcontainers import SortedList

from engine.orders import OrderState


class Bound(NamedTuple):
    """What limits prices on one side. `clear_anywhere` is the clear price against every venue."""

    name: Literal["regular", "reverse", "clear", "clear_anywhere", "floor"]
    sign: int


# A rank is a price times its side's sign, so that keener is higher.
RISES, FALLS = 1, -1
Alarm = tuple[Bound, int, float]  # it rings when the bound's rank goes this way past this rank


class Watchlist:
    def __init__(self) -> None:
        self.orders: dict[int, OrderState] = {}  # by stamp
        self._awake: SortedList[int] = SortedList()
        self._asleep: dict[int, tuple[Alarm, ...]] = {}
        self._alarms: dict[tuple[Bound, int], SortedList[tuple[float, int]]] = {}

    def add(self, order: OrderState) -> None:
        self.orders[order.stamp] = order
        self._awake.add(order.stamp)

    def remove(self, order: OrderState) -> None:
        del self.orders[order.stamp]
        if order.stamp in self._asleep:
            self._clear_alarms(order.stamp)
        else:
            self._awake.remove(order.stamp)

    def ring(self, rank_of: Callable[[Bound], float]) -> None:
        for (bound, way), alarms in list(self._alarms.items()):
            reached = way * rank_of(bound)
            while alarms and alarms[0][0] < reached:
                self._wake(alarms[0][1])

    def wake_all(self) -> None:
        for stamp in list(self._asleep):
            self._wake(stamp)

    def oldest_awake(self) -> OrderState | None:
        return self.orders[self._awake[0]] if self._awake else None

    def sleep(self, order: OrderState, alarms: Iterable[Alarm]) -> None:
        self._awake.remove(order.stamp)
        self._asleep[order.stamp] = alarms = tuple(alarms)
        for bound, way, rank in alarms:
            if (bound, way) not in self._alarms:
                self._alarms[bound, way] = SortedList()
            self._alarms[bound, way].add((way * rank, order.stamp))

    def copy(self, twins: Mapping[str, OrderState]) -> "Watchlist":
        twin = Watchlist()
        twin.orders = {stamp: twins[order.id] for stamp, order in self.orders.items()}
        twin._awake, twin._asleep = self._awake.copy(), self._asleep.copy()
        twin._alarms = {key: alarms.copy() for key, alarms in self._alarms.items()}
        return twin

    def _wake(self, stamp: int) -> None:
        self._clear_alarms(stamp)
        self._awake.add(stamp)

    def _clear_alarms(self, stamp: int) -> None:
        for bound, way, rank in self._asleep.pop(stamp):
            alarms = self._alarms[bound, way]
            alarms.remove((way * rank, stamp))
            if not alarms:
                del self._alarms[bound, way]
