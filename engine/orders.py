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
    whole: bool = False  # its discretion is Nasdaq's, and covers all of it
    range: int | None = None  # of a pegged order's discretion, which moves with it (4701(nn))
    governor: int | None = None
    has_rested: bool = False
    answers_due: int = 0
    # (stamp, shares) for the parts that trade last and rank under a stamp of their own, oldest first:
    # the reserve that a refresh left, and each size increase (4707(a)(2))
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
    def at_market(self) -> bool:
        """A market order. On Nasdaq, one that does not route is `to_brut` with no price (4706(a)(1)(B))."""
        terms = self.terms
        return terms.type == "market" or (terms.price is None and terms.type == "to_brut" and not terms.peg)

    @property
    def reach(self) -> int | None:
        """The worst price at which it takes when it is worked."""
        return self.discretion if self.whole else self.limit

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
        """On Brut, what it has not yet used as discretion, and never more than the reserve (4901(s))."""
        return self.open if self.whole else min(self.discretion_left, self.open - self.shown)

    @property
    def parts(self) -> tuple[tuple[int, int], ...]:
        """All its open shares as (stamp, shares), in the order in which they are shown and traded."""
        return (self.stamp, self.open - sum(qty for _, qty in self.increases)), *self.increases

    def fit_increases(self, room: int) -> None:
        """Take shares off the size increases, oldest first, until no more than `room` are left."""
        kept = []
        for stamp, size in reversed(self.increases):
            if fits := min(size, room):
                kept.append((stamp, fits))
            room -= fits
        self.increases = tuple(reversed(kept))

    def trim_increases(self, shares: int) -> None:
        """Take shares off the size increases, newest first."""
        kept = list(self.increases)
        while kept and shares:
            stamp, size = kept.pop()
            if size > shares:
                kept.append((stamp, size - shares))
            shares -= min(size, shares)
        self.increases = tuple(kept)
