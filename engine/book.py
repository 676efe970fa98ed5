"""One side of the book: price levels, each a queue in time-stamp order."""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from heapq import heapify, heappop, heappush
from math import inf
from typing import Literal

from msgspec import Struct
from sortedcontainers import SortedDict, SortedList

from engine.levels import Level, Survey, cent_of
from engine.orders import OrderState
from engine.prices import CENT, ROUND_LOT

Index = SortedDict[tuple[int, int], OrderState]  # best price, then oldest
Taker = Literal["aggressive", "discretionary", "hunter"]

_TAKING_TYPES: dict[str, Taker] = {
    "hunter": "hunter",
    "aggressive_cross": "aggressive",
    "super_aggressive_cross": "aggressive",
}
_KEENEST = -(10**30)  # below any key
_SHORT_WALK = 12  # levels; past that, a survey finds the top sooner


class Top(Struct, frozen=True, gc=False):
    """The best prices of a side."""

    displayed: int | None  # on the book feed
    published: int | None  # as Nasdaq sees it (4904(b)(3))
    size: int
    firm: int | None  # published without pegged and slid orders, so that none chases itself


class BookSide:
    """A level's key is `-sign * price`, so that both sides sort best first."""

    __slots__ = (
        "best_key", "keys", "levels", "shorts", "sign", "survey", "taker_key", "takers", "top", "watched",
    )  # fmt: skip

    def __init__(self, sign: int) -> None:
        self.sign = sign
        self.levels: dict[int, Level] = {}
        self.keys: SortedList[int] = SortedList()
        self.best_key: float = inf
        # `top` is dropped by any change at a key up to `watched`; deeper changes cannot alter it.
        self.top: Top | None = None
        self.watched: float = inf
        self.survey: Survey | None = None
        self.takers: dict[Taker, Index] = {
            "aggressive": SortedDict(),
            "discretionary": SortedDict(),
            "hunter": SortedDict(),
        }
        self.taker_key: float = inf  # the keenest price that any of them reaches
        self.shorts = 0

    def add(self, order: OrderState) -> None:
        key = -self.sign * order.price
        level = self.levels.get(key)
        if level is None:
            level = self.levels[key] = Level(order.price, {}, {})
            self.keys.add(key)
            if key < self.best_key:
                self.best_key = key
        stamp = order.stamp
        if stamp > level.newest:
            level.newest = stamp
        else:  # it kept an old stamp while it was held or away
            level.keep_sorted()
        if order.shown:
            level.queue[stamp] = order
            if level.firms is not None:
                level.queue_of(order.by)[stamp] = order
        else:
            level.hunters[stamp] = order
        order.in_book = True
        level.shown += order.shown
        if order.pegging:
            level.pegged += order.shown
        if key <= self.watched:
            self.top = None
        if self.survey is not None:
            self.survey.changed.add(key)
        if not order.plain:
            self.shorts += order.short
            if order.increases and order.parts[0][1] < order.shown:
                level.tangled = True
            self.index_taker(order)

    def remove(self, order: OrderState) -> None:
        key = -self.sign * order.price
        level = self.levels[key]
        if level.queue.pop(order.stamp, None) is None:
            del level.hunters[order.stamp]
        elif level.firms is not None:
            del level.firms[order.by][order.stamp]
        level.shown -= order.shown
        if order.pegging:
            level.pegged -= order.shown
        order.in_book = False
        order.shown = 0
        if not level.queue and not level.hunters:
            del self.levels[key]
            self.keys.remove(key)
            if key == self.best_key:
                self.best_key = self.keys[0] if self.levels else inf
        if key <= self.watched:
            self.top = None
        if self.survey is not None:
            self.survey.changed.add(key)
        if not order.plain:
            self.shorts -= order.short
            self.index_taker(order)

    def show(self, order: OrderState, shown: int) -> None:
        """Change a resting order's shown size. It keeps its place."""
        key = -self.sign * order.price
        level = self.levels[key]
        level.shown += shown - order.shown
        if order.pegging:
            level.pegged += shown - order.shown
        order.shown = shown
        if key <= self.watched:
            self.top = None
        if self.survey is not None:
            self.survey.changed.add(key)
        if order.discretion is not None:
            self.index_taker(order)

    def index_taker(self, order: OrderState) -> None:
        """List an order for as long as it can take from where it rests. Spent discretion cannot."""
        kind: Taker
        if order.discretion is not None:
            kind, reach, able = "discretionary", order.discretion, order.discretion_size != 0
        elif order.terms.type in _TAKING_TYPES and order.limit is not None:
            kind, reach, able = _TAKING_TYPES[order.terms.type], order.limit, True
        else:
            return
        index, entry = self.takers[kind], (-self.sign * reach, order.stamp)
        if (entry in index) == (able and order.in_book):
            return
        if index.pop(entry, None) is None:
            index[entry] = order
        self.taker_key = min((each.peekitem(0)[0][0] for each in self.takers.values() if each), default=inf)

    def keenest_reaching(self, key: int) -> Iterator[OrderState]:
        """Orders shown at a worse price whose discretion reaches this level. They may trade meanwhile."""
        entry = self._next_discretion((_KEENEST, 0), key)
        while entry:
            yield from self._if_worse(entry, key)
            entry = self._next_discretion(entry, key)

    def oldest_reaching(self, key: int) -> Iterator[OrderState]:
        """The same orders, by their stamps."""
        heads, entry = [], self._next_discretion((_KEENEST, 0), key)
        while entry:
            heads.append(entry[::-1])
            entry = self._next_discretion((entry[0] + 1, 0), key)
        heapify(heads)
        while heads:
            stamp, reach = heappop(heads)
            yield from self._if_worse((reach, stamp), key)
            if entry := self._next_discretion((reach, stamp), reach):
                heappush(heads, entry[::-1])

    def _next_discretion(self, after: tuple[int, int], key: int) -> tuple[int, int] | None:
        return next(self.takers["discretionary"].irange(after, (key + 1, 0), (False, False)), None)

    def _if_worse(self, entry: tuple[int, int], key: int) -> Iterator[OrderState]:
        order = self.takers["discretionary"][entry]
        if -self.sign * order.price > key:
            yield order

    def copy(self, twins: Mapping[str, OrderState]) -> "BookSide":
        twin = copy(self)
        twin.levels = {key: level.copy(twins) for key, level in self.levels.items()}
        twin.keys, twin.survey = self.keys.copy(), None
        twin.takers = {
            kind: SortedDict({entry: twins[order.id] for entry, order in index.items()})
            for kind, index in self.takers.items()
        }
        return twin

    def find_top(self) -> Top:
        """Work out `top` afresh. Read it as `side.top or side.find_top()`."""
        best = self.levels[int(self.best_key)] if self.levels else None
        if best and best.shown - best.pegged >= ROUND_LOT and not best.price % CENT:  # as it mostly is
            self.watched = self.best_key
            self.top = Top(best.price, best.price, best.shown - best.shown % ROUND_LOT, best.price)
            return self.top
        displayed = published = firm = cent = None
        size = shown = unpegged = 0
        self.watched = inf
        keys: Iterable[int] = self.survey.telling(self.levels, self.keys) if self.survey else self.keys
        for walked, key in enumerate(keys):
            if walked > _SHORT_WALK and not self.survey:
                self.survey = Survey(self.keys)
            rounded = cent_of(key)
            if rounded != cent:
                if firm is not None or not rounded:
                    break
                cent, shown, unpegged = rounded, 0, 0
            level = self.levels[key]
            shown += level.shown
            unpegged += level.shown - level.pegged
            if displayed is None and shown:
                displayed = level.price
            if shown >= ROUND_LOT and (published is None or published == abs(rounded)):
                published, size = abs(rounded), shown - shown % ROUND_LOT
            if unpegged >= ROUND_LOT:
                firm, self.watched = abs(rounded), rounded
                if key == rounded:
                    break
        if displayed is None:  # bids under a cent are on the feed, though they cannot be published
            displayed = next((self.levels[key].price for key in keys if self.levels[key].shown), None)
        self.top = Top(displayed, published, size, firm)
        return self.top
