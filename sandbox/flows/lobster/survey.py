"""A first reading of the whole file, to find the orders whose start or end it does not show."""

from sandbox.flows.lobster.messages import ADD, DELETE, EXECUTE, Message

MAX_LOOSE_ENDS = 400_000


class Survey:
    def __init__(self) -> None:
        self.rows = self.first = self.last = 0
        self.cut = False  # the file goes on past what was read
        self.unfinished: dict[int, tuple[int, int]] = {}  # the shares that each has left, and its last row
        self.shrunk: dict[int, int] = {}  # the shares that each lost out of view, as its delete row shows
        self.unannounced: dict[int, Message] = {}  # the add row that each lacks, at the size that it uses up

    @property
    def full(self) -> bool:
        return len(self.unfinished) + len(self.shrunk) + len(self.unannounced) >= MAX_LOOSE_ENDS

    def read(self, message: Message) -> None:
        self.last, kind, order, size, _, _ = message
        if not self.rows:
            self.first = self.last
        self.rows += 1
        if kind == ADD:
            self.unfinished.setdefault(order, (size, self.rows))
        elif kind > EXECUTE:
            return
        elif order in self.unfinished:
            left = self.unfinished.pop(order)[0] - size
            if left > 0 and kind == DELETE:
                self.shrunk[order] = left
            elif left > 0:
                self.unfinished[order] = left, self.rows
        else:
            used = self.unannounced[order].size if order in self.unannounced else 0
            self.unannounced[order] = message._replace(kind=ADD, size=used + size)
