"""A price level, and finding the few that set a side's quote."""

from collections.abc import Mapping
from copy import copy
from typing import cast

from msgspec import Struct
from sortedcontainers import SortedDict, SortedList, SortedSet

from engine.orders import OrderState
from engine.prices import CENT, ROUND_LOT

# By stamp, oldest first. It is a plain dict until an order comes out of turn, and a SortedDict after.
Queue = dict[int, OrderState]


class Level(Struct, eq=False):
    price: int
    queue: Queue
    hunters: Queue
    shown: int = 0
    pegged: int = 0  # how many of the shown shares are pegged or slid
    newest: int = 0
    firms: dict[str, Queue] | None = None  # the queue by participant, once that has been asked for
    tangled: bool = False  # some shown shares have ranked under an older stamp than their order's

    def keep_sorted(self) -> None:
        if type(self.queue) is dict:
            self.queue, self.hunters = (cast(Queue, SortedDict(each)) for each in (self.queue, self.hunters))
            self.firms = None

    def queue_of(self, by: str) -> Queue:
        if self.firms is None:
            self.firms = {}
            for order in self.queue.values():
                self.queue_of(order.by)[order.stamp] = order
        if by not in self.firms:
            self.firms[by] = type(self.queue)()
        return self.firms[by]

    def copy(self, twins: Mapping[str, OrderState]) -> "Level":
        twin = copy(self)
        twin.queue, twin.hunters = (
            type(queue)({stamp: twins[order.id] for stamp, order in queue.items()})
            for queue in (self.queue, self.hunters)
        )
        twin.firms = None
        return twin


def cent_of(key: int) -> int:
    """4904(b)(3)(B)(ii): bids round down, and offers up."""
    return key + -key % CENT


class Survey:
    """Which cents hold a round lot, for a side whose best prices are many odd lots, pegs or Hunters."""

    def __init__(self, keys: SortedList[int]) -> None:
        self.changed = set(keys)
        # The cents that show anything, a round lot, and a round lot that is not pegged.
        self._cents: tuple[SortedSet[int], ...] = (SortedSet(), SortedSet(), SortedSet())

    def telling(self, levels: Mapping[int, Level], keys: SortedList[int]) -> list[int]:
        """The keys of the only levels that bear on the side's best prices."""
        for cent in set(map(cent_of, self.changed)):
            within = [levels[key] for key in keys.irange(cent - CENT + 1, cent)]
            shown, pegged = sum(level.shown for level in within), sum(level.pegged for level in within)
            holds = (shown > 0, shown >= ROUND_LOT, shown - pegged >= ROUND_LOT)
            for cents, held in zip(self._cents, holds, strict=True):
                (cents.add if held else cents.discard)(cent)
        self.changed.clear()
        best = sorted({cents[0] for cents in self._cents if cents})
        return [key for cent in best for key in keys.irange(cent - CENT + 1, cent)]
