"""From messages to the book behind them. A file shows nothing of what happens beyond its levels."""

from collections import Counter
from collections.abc import Iterable
from itertools import takewhile

from sandbox.flows.lobster.book import Book
from sandbox.flows.lobster.messages import ADD, DELETE, EXECUTE, HALT, RESUMES, Message
from sandbox.flows.lobster.survey import Survey


class Rebuilder:
    """An order is sure to be there from its first row to its last. Two kinds are in doubt.

    One that is `early` has no add row, and was entered where its id falls. One that has `vanished` has
    shares left and no more rows, so it may have been cancelled out of view. It is dropped as it leaves the
    file's `levels` (0 if they are not known), or when a later row shows that it has gone.
    """

    def __init__(self, survey: Survey, levels: int) -> None:
        self.book, self.levels = Book(), levels
        self.counts = Counter[str]()
        self.early: set[int] = set()
        self.vanished: set[int] = set()
        self.halted = self._resuming = False
        self._unfinished, self._unannounced = survey.unfinished, survey.unannounced.copy()
        self._shrunk = survey.shrunk
        self._shed = Counter[int]()
        self._due = sorted(self._unannounced, reverse=True)
        self._row = self._last_sale = 0

    def open(self, tick: int) -> None:
        """Start the script with the market as it stands."""
        script = self.book.script
        script.tick, self.counts = tick, Counter({"no add": len(self.early)})
        held = self.halted and self.book.crossing()  # or they would trade
        if self._last_sale:
            script.write("print", price=self._last_sale)
        if held:
            self._halt()
        self.book.write_out()
        if self.halted and not held:
            self._halt()

    def follow(self, message: Message) -> None:
        _, kind, order, size, price, _ = message
        self._row += 1
        if kind == HALT:
            self._resuming = self.halted and price == RESUMES
            if not self.halted and price != RESUMES:
                self._halt()
        elif kind > EXECUTE:
            self.counts["hidden"] += 1
            if price > 0:
                self._last_sale = price
                self.book.script.write("print", 0, size, price)
        else:
            self._enter_unannounced(message)
            if kind != ADD and order in self.book.places:
                self._take_off(kind, order, size)
            elif kind != ADD or order in self.book.places or order in self.book.script:
                self.counts["executions"] += kind == EXECUTE
                self.counts["finished"] += 1
            else:
                self._enter(message)
            if order in self.book.places and self._unfinished.get(order, (0, 0))[1] == self._row:
                self.vanished.add(order)
        if self._resuming:
            self._resume()

    def drop(self, order: int) -> None:
        """One that is in doubt. If it was early, it waits for its first row."""
        if order in self.early:
            self.early.remove(order)
            self.book.strike(order)
            self.counts["no add"] -= 1
        else:
            self.vanished.remove(order)
            self.book.trim(order, 0)

    def shed(self, order: int, most: int) -> int:
        """Cancel shares of an order with rows to come, if no row accounts for them. Gives how many."""
        spare = self._shrunk.get(order) or self._unfinished.get(order, (0, 0))[0]
        if shares := min(most, spare - self._shed[order], self.book.size(order) - 1):
            self._shed[order] += shares
            self.book.trim(order, self.book.size(order) - shares)
        return shares

    def _disprove(self, orders: Iterable[int]) -> bool:
        doubtful = [order for order in orders if order in self.vanished or order in self.early]
        for order in doubtful:
            self.counts["disproved"] += order >= 0 and order in self.vanished
            self.drop(order)
        return bool(doubtful)

    def _enter_unannounced(self, message: Message) -> None:
        """Ids rise through the day, so by now every order with a lower one has come."""
        while self._due and self._due[-1] <= message.order:
            add = self._unannounced.get(self._due.pop())
            if add is None or add.order == message.order:
                continue
            if self.vanished.issuperset(self.book.through(-add.side, add.price)):
                self.early.add(add.order)
                self.counts["no add"] += 1
                self._enter(add)
        if add := self._unannounced.pop(message.order, None):
            if message.kind == ADD:  # it has one after all, and rows after its end
                self._disprove([add.order])
            elif add.order in self.early:
                self.early.remove(add.order)
            else:
                self.counts["no add"] += 1
                self._enter(add)

    def _enter(self, add: Message) -> None:
        _, _, order, size, price, side = add
        book = self.book
        if not self.halted:
            self._disprove(book.through(-side, price))
        pushes = price not in book.queues[side] and book.rank(side, price) < self.levels
        self.counts["late"] += book.add(order, size, price, side)
        if pushes and (beyond := book.prices(side, self.levels, self.levels + 1)):
            for other in sorted(self.vanished.intersection(book.queues[side][beyond[0]])):
                if other >= 0:  # a stand-in stays until the order book file says otherwise
                    self.counts["left view"] += 1
                    self.drop(other)

    def _take_off(self, kind: int, order: int, size: int) -> None:
        book = self.book
        if kind == EXECUTE:
            self._execute(order, size)
        if order in book.places:
            book.trim(order, 0 if kind == DELETE else max(book.size(order) - size, 0))
        if order not in book.places:
            self.vanished.discard(order)

    def _execute(self, order: int, size: int) -> None:
        side, price = self.book.places[order]
        self._last_sale = price
        if self.halted:  # an execution shows that the halt is over, even if no row says so
            self._resume()
        if self.halted:
            outcome = "reopening"
        else:
            self.counts["executions"] += 1
            fitted = self._disprove(takewhile(order.__ne__, self.book.through(side, price)))
            at_head = next(self.book.through(side, price), None) == order
            outcome = "out of turn" if not at_head else "fitted" if fitted else "at head"
        self.counts[outcome] += 1
        self.book.script.write(
            "take" if outcome in ("fitted", "at head") else "print", order, size, price, side
        )

    def _halt(self) -> None:
        self.halted = True
        self.counts["halts"] += 1
        self.book.script.write("halt")

    def _resume(self) -> None:
        """Nasdaq reopens with a cross and Brut has none, so wait until the cross has cleared the book."""
        self._disprove(self.book.crossing())
        self.halted = self._resuming = bool(self.book.crossing())
        if not self.halted:
            self.book.script.write("resume")
