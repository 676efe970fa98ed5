"""One side of the book: price levels, each a queue in time-stamp order."""

from math import inf
from typing import Literal

from msgspec import Struct
from sortedcontainers import SortedDict, SortedList

from engine.orders import OrderState
from engine.prices import CENT, ROUND_LOT

Index = SortedDict[tuple[int, int], OrderState]  # best price, then oldest
Taker = Literal["aggressive", "discretionary", "hunter"]


class Level(Struct, eq=False):
    price: int
    queue: dict[str, OrderState]
    hunters: dict[str, OrderState]
    shown: int = 0
    pegged: int = 0  # how many of the shown shares are pegged or slid
    newest: int = 0


class Top(Struct, frozen=True, gc=False):
    """The best prices of a side."""

    displayed: int | None  # on the book feed
    published: int | None  # as Nasdaq sees it (4904(b)(3))
    size: int
    firm: int | None  # published without pegged and slid orders, so that none chases itself


class BookSide:
    """A level's key is `-sign * price`, so that both sides sort best first."""

    def __init__(self, sign: int) -> None:
        self.sign = sign
        self.levels: dict[int, Level] = {}
        self.keys: SortedList[int] = SortedList()
        self.best_key: float = inf
        # `top` is dropped by any change at a key up to `watched`; deeper changes cannot alter it.
        self.top: Top | None = None
        self.watched: float = inf
        self.takers: dict[Taker, Index] = {
            "aggressive": SortedDict(),
            "discretionary": SortedDict(),
            "hunter": SortedDict(),
        }
        self.taker_key: float = inf  # the keenest price that any of them reaches
        self.shorts: Index = SortedDict()

    def add(self, order: OrderState) -> None:
        key = -self.sign * order.price
        level = self.levels.get(key)
        if level is None:
            level = self.levels[key] = Level(order.price, {}, {})
            self.keys.add(key)
            if key < self.best_key:
                self.best_key = key
        queue = level.queue if order.shown else level.hunters
        queue[order.id] = order
        if order.stamp > level.newest:
            level.newest = order.stamp
        else:  # it kept an old stamp while it was held or away
            for other in sorted(queue.values(), key=lambda queued: queued.stamp):
                queue[other.id] = queue.pop(other.id)
        order.in_book = True
        level.shown += order.shown
        if order.pegging:
            level.pegged += order.shown
        if key <= self.watched:
            self.top = None
        if not order.plain and (indexes := self._indexes(order)):
            for index, price in indexes:
                index[-self.sign * price, order.stamp] = order
            self._find_keenest_taker()

    def remove(self, order: OrderState) -> None:
        key = -self.sign * order.price
        level = self.levels[key]
        if level.queue.pop(order.id, None) is None:
            del level.hunters[order.id]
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
        if not order.plain and (indexes := self._indexes(order)):
            for index, price in indexes:
                del index[-self.sign * price, order.stamp]
            self._find_keenest_taker()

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

    def reaching(self, key: int) -> list[OrderState]:
        """Orders shown at a worse price whose discretion reaches this level, the keenest first."""
        index = self.takers["discretionary"]
        orders = (index[entry] for entry in index.irange(maximum=(key + 1, 0)))
        return [order for order in orders if -self.sign * order.price > key]

    def _find_keenest_taker(self) -> None:
        self.taker_key = min(
            (index.peekitem(0)[0][0] for index in self.takers.values() if index), default=inf
        )

    def _indexes(self, order: OrderState) -> list[tuple[Index, int]]:
        found = [(self.shorts, order.price)] if order.short else []
        if order.discretion is not None:
            found.append((self.takers["discretionary"], order.discretion))
        elif order.limit is not None:
            if order.terms.type == "hunter":
                found.append((self.takers["hunter"], order.limit))
            elif order.terms.type in ("aggressive_cross", "super_aggressive_cross"):
                found.append((self.takers["aggressive"], order.limit))
        return found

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
        for key in self.keys:
            rounded = key + -key % CENT  # 4904(b)(3)(B)(ii): bids down, offers up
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
            displayed = next((self.levels[key].price for key in self.keys if self.levels[key].shown), None)
        self.top = Top(displayed, published, size, firm)
        return self.top
