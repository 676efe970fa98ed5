"""An order as the market holds it.

After every command: entered = filled + open + away + ended.
"""

from datetime import datetime
from typing import Literal

from msgspec import Struct

from engine.commands import Order
from engine.events import Direction, Ending, Status
from engine.prices import CENT

Pegging = Literal["regular", "reverse", "slid"]


class OrderState(Struct, gc=False, eq=False):
    id: str
    by: str
    direction: Direction
    sign: int
    terms: Order
    limit: int | None
    open: int  # in the book, held, or being worked
    stamp: int  # a counter: lower is older
    plain: bool  # a live Day limit order with no designation, which no index needs to know
    due: datetime | None = None  # when it next expires, is held or goes live
    price: int = 0  # where it rests
    shown: int = 0
    in_book: bool = False
    live: bool = True
    expires: datetime | None = None
    filled: int = 0
    away: int = 0
    ended: int = 0
    outcome: Ending | Literal["rejected"] | None = None  # also awaits any shares that are away
    reason: str = ""  # of the outcome
    pegging: Pegging | None = None
    discretion: int | None = None
    discretion_left: int = 0
    range: int | None = None  # of a pegged order's discretion, which moves with it (4701(nn))
    governor: int | None = None
    has_rested: bool = False
    answers_due: int = 0
    # (stamp, shares) for each size increase that ranks behind the original shares (4707(a)(2))
    increases: tuple[tuple[int, int], ...] = ()

    @property
    def status(self) -> Status:
        if self.open:
            return "resting" if self.in_book else "held"
        if self.away:
            return "routed"
        return self.outcome if self.outcome and self.ended else "filled"

    @property
    def short(self) -> bool:
        return self.terms.side == "short"

    @property
    def offset(self) -> int:
        """How much keener than its reference a peg is: a reverse peg stands back from the other side."""
        offset = self.terms.offset
        if self.terms.peg == "reverse":
            return -(CENT if offset is None else offset)
        return offset or 0

    @property
    def displayable(self) -> int:
        """The most that it would show now."""
        if self.terms.type == "hunter":
            return 0
        display = self.terms.display
        return self.open if display is None else min(display, self.open)

    @property
    def discretion_size(self) -> int:
        """What it has not yet used as discretion, and never more than the reserve (4901(s))."""
        return min(self.discretion_left, self.open - self.shown)

    def trim_increases(self, shares: int) -> None:
        """Take shares off the size increases, newest first."""
        kept = list(self.increases)
        while kept and shares:
            stamp, size = kept.pop()
            if size > shares:
                kept.append((stamp, size - shares))
            shares -= min(size, shares)
        self.increases = tuple(kept)
