"""Nasdaq's book as the importer follows it, and the cues that make a market do the same."""

from bisect import bisect_left, insort
from collections.abc import Iterator

from sandbox.flows.recorded import Action, Cue

SIDES = (1, -1)  # bids, offers


class Script:
    """The cues so far. Until it has a `tick`, what happens goes unwritten."""

    def __init__(self) -> None:
        self.tick = 0
        self.commands = 0  # at most, with the steps of the clock
        self._cues: list[Cue] = []
        self._added: dict[int, int] = {}  # where each order's cue is
        self._struck: set[int] = set()

    def __contains__(self, order: int) -> bool:
        return order in self._added

    def write(self, action: Action, order: int = 0, qty: int = 0, price: int = 0, side: int = 0) -> None:
        if self.tick:
            self.commands += 1 + (action == "requeue") + (not self._cues or self._cues[-1].tick < self.tick)
            if action == "add":
                self._added[order] = len(self._cues)
            self._cues.append(Cue(self.tick, action, order, qty, price, side == 1))

    def strike(self, order: int) -> None:
        """As if it had never been entered."""
        if order in self._added:
            self._struck.add(self._added.pop(order))

    def cues(self) -> list[Cue]:
        return [cue for at, cue in enumerate(self._cues) if at not in self._struck]


class Book:
    """Queues are in id order, as Nasdaq's are. A negative id is a stand-in, which joins at the back."""

    def __init__(self) -> None:
        self.script = Script()
        self.places: dict[int, tuple[int, int]] = {}  # each order's side and price
        self.queues: dict[int, dict[int, dict[int, int]]] = {side: {} for side in SIDES}
        self._keys: dict[int, list[int]] = {side: [] for side in SIDES}  # best first
        self._newest = 0

    def add(self, order: int, size: int, price: int, side: int) -> bool:
        """Whether it went ahead of others."""
        if price not in self.queues[side]:
            insort(self._keys[side], -side * price)
        queue = self.queues[side].setdefault(price, {})
        later = [other for other in queue if not 0 <= other < order] if 0 <= order < self._newest else []
        self._newest = max(self._newest, order)
        self.places[order], queue[order] = (side, price), size
        self.script.write("add", order, size, price, side)
        for other in later:
            queue[other] = queue.pop(other)
            self.script.write("requeue", other)
        return bool(later)

    def size(self, order: int) -> int:
        side, price = self.places[order]
        return self.queues[side][price][order]

    def trim(self, order: int, size: int) -> None:
        self.script.write("trim", order, size)
        if size:
            side, price = self.places[order]
            self.queues[side][price][order] = size
        else:
            self._remove(order)

    def strike(self, order: int) -> None:
        self.script.strike(order)
        self._remove(order)

    def _remove(self, order: int) -> None:
        side, price = self.places.pop(order)
        queue = self.queues[side][price]
        del queue[order]
        if not queue:
            del self.queues[side][price], self._keys[side][self.rank(side, price)]

    def rank(self, side: int, price: int) -> int:
        """How many levels are better."""
        return bisect_left(self._keys[side], -side * price)

    def prices(self, side: int, start: int = 0, stop: int | None = None) -> list[int]:
        return list(map(abs, self._keys[side][start:stop]))

    def levels(self, side: int, depth: int) -> list[tuple[int, int]]:
        """The best prices, and the shares at each."""
        queues = self.queues[side]
        return [(price, sum(queues[price].values())) for price in self.prices(side, 0, depth)]

    def through(self, side: int, price: int) -> Iterator[int]:
        """The orders at this price or better, in their turn."""
        for key in self._keys[side]:
            if key > -side * price:
                return
            yield from self.queues[side][abs(key)]

    def crossing(self) -> list[int]:
        return [
            order for side in SIDES for best in self.prices(-side, 0, 1) for order in self.through(side, best)
        ]

    def write_out(self) -> None:
        for side in SIDES:
            for price in self.prices(side):
                for order, size in self.queues[side][price].items():
                    self.script.write("add", order, size, price, side)
