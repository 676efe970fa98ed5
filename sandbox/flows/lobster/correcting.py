"""An order book file: the book after each message. It shows the shares that came and went out of view."""

from itertools import islice

from sandbox.flows.lobster.book import SIDES
from sandbox.flows.lobster.messages import ADD, Message
from sandbox.flows.lobster.packing import TextFile
from sandbox.flows.lobster.rebuilding import Rebuilder
from sandbox.flows.lobster.rows import Table, whole
from sandbox.scenarios.nodes import ScenarioError

MAX_DEPTH = 10  # as many as the ladder shows
MOST_MISFITS = 0.01

Levels = list[tuple[int, int]]  # prices and shares, best first


class UnusableError(ValueError):
    """The messages can still be played without the order book file."""


class Corrector:
    def __init__(self, file: TextFile) -> None:
        try:
            self._table = Table(file)
            self._lines = self._table.lines()
            self._next = next(self._lines, None)
        except ScenarioError as error:
            raise UnusableError(str(error)) from None
        first = self._table.cells(self._next[1]) if self._next else [""]
        self.levels, index = divmod(len(first) - (not first[-1]), 4)  # a row may end with a separator
        if not self.levels or index > 1:
            raise UnusableError("it does not have four columns for each level")
        self.depth = min(self.levels, MAX_DEPTH)
        self._columns = index, index + 4 * self.depth
        self._line = 0, ""
        self._adds = self._misfits = self._stand_ins = 0

    def step(self) -> None:
        """To the row of the next message."""
        if self._next is None:
            raise UnusableError("it has fewer rows than the message file")
        try:
            self._line, self._next = self._next, next(self._lines, None)
        except ScenarioError as error:
            raise UnusableError(str(error)) from None

    def check(self) -> None:
        if self._misfits > MOST_MISFITS * self._adds:
            raise UnusableError("its rows do not line up with those of the message file")

    def correct(self, rebuilder: Rebuilder, message: Message) -> None:
        """Make the best levels match the row, as far as the orders that are in doubt allow."""
        sides = self._row()
        if message.kind == ADD:
            self._adds += 1
            if not self._shows(sides[message.side], message):
                self._misfits += 1
                return
        book, lacking = rebuilder.book, []
        for side, levels in sides.items():
            if book.levels(side, self.depth) != levels:
                lacking += [(side, *level) for level in self._cut_down(rebuilder, side, levels)]
        for side, price, size in lacking:
            if next(book.through(-side, price), None) is None:
                self._stand_ins += 1
                book.add(-self._stand_ins, size, price, side)
                rebuilder.vanished.add(-self._stand_ins)
                rebuilder.counts["stand-ins"] += 1

    def _row(self) -> dict[int, Levels]:
        number, line = self._line
        try:
            cells = [whole("value", cell) for cell in islice(self._table.cells(line), *self._columns)]
        except ValueError as error:
            raise UnusableError(f"line {number}: {error}") from None
        if len(cells) < 4 * self.depth:
            raise UnusableError(f"line {number} has too few columns")
        return {
            side: [level for level in zip(cells[at::4], cells[at + 1 :: 4], strict=True) if min(level) > 0]
            for side, at in zip(SIDES, (2, 0), strict=True)
        }

    def _shows(self, levels: Levels, add: Message) -> bool:
        beyond = len(levels) == self.depth < self.levels and add.side * add.price < add.side * levels[-1][0]
        return beyond or dict(levels).get(add.price, 0) >= add.size

    def _cut_down(self, rebuilder: Rebuilder, side: int, levels: Levels) -> Levels:
        """Take off the shares that the row does not have. Gives those that it has and the book lacks."""
        book, wanted = rebuilder.book, dict(levels)
        in_view = book.rank(side, levels[-1][0] - side) if len(levels) == self.depth else None
        for price in book.prices(side, 0, in_view):
            queue = book.queues[side][price]
            surplus = sum(queue.values()) - wanted.pop(price, 0)
            if surplus < 0:
                wanted[price] = -surplus
            elif surplus:
                _take_off(rebuilder, queue, surplus)
        return list(wanted.items())


def _take_off(rebuilder: Rebuilder, queue: dict[int, int], surplus: int) -> None:
    """Stand-ins go first, then an order of just that size, and last those that have rows to come."""
    doubtful = [order for order in reversed(queue) if order in rebuilder.vanished or order in rebuilder.early]
    doubtful.sort(key=lambda order: (order >= 0, order in rebuilder.early, queue[order] != surplus))
    for order in doubtful:
        if queue[order] <= surplus:
            surplus -= queue[order]
            rebuilder.drop(order)
        elif surplus and order in rebuilder.vanished:
            rebuilder.book.trim(order, queue[order] - surplus)
            return
    for order in queue:
        surplus -= rebuilder.shed(order, surplus)
