"""What can be asked of a market. Field names are those of a scenario file."""

from abc import ABC
from datetime import date, datetime, time, timedelta
from typing import TYPE_CHECKING, Literal

from msgspec import Struct

Side = Literal["buy", "sell", "short", "short_exempt"]
OrderType = Literal[
    "to_brut",
    "cross",
    "aggressive_cross",
    "super_aggressive_cross",
    "directed_cross",
    "thru_brut",
    "hunter",
    "market",
]
TimeInForce = Literal["day", "gtc", "gtx", "ioc", "gtt", "gtco", "on_open", "on_close"]
Capacity = Literal["agency", "agency_away", "principal", "riskless_principal", "principal_inside_only"]
Peg = Literal["regular", "reverse"]
Aiq = Literal["Y", "I"]
Instruction = Literal["auto_ex", "fill_or_return", "sweep"]

YOU = "YOU"  # the participant of an order that names none

if TYPE_CHECKING:
    When = timedelta | time | datetime | date
else:
    # msgspec cannot decode a union of several types that are all written as strings,
    # so at run time the union is one abstract type, which `codec` decodes.
    class When(ABC):  # noqa: B024
        """A duration from now, a time today, a date and time, or a date."""

    for _kind in (timedelta, time, date):
        When.register(_kind)


class CommandError(ValueError):
    """A command that makes no sense, such as a repeated order id. The market is unchanged.

    An order that breaks a rule is not an error: it gives a `Rejected` event.
    """

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(cause)
        self.field = field


class _Command(Struct, frozen=True, gc=False, omit_defaults=True, forbid_unknown_fields=True, tag_field="do"):
    pass


class Order(_Command, frozen=True, tag="order"):
    """Enter an order. Without an `id` it is numbered `#1`, `#2` and so on."""

    side: Side
    qty: int
    price: int | None = None
    id: str | None = None
    by: str = YOU
    type: OrderType = "to_brut"
    tif: TimeInForce = "day"
    display: int | None = None
    until: When | None = None
    effective: time | None = None
    capacity: Capacity = "agency"
    peg: Peg | None = None
    offset: int | None = None
    post_only: bool = False
    discretion: int | None = None
    discretion_qty: int | None = None
    venue: str | None = None
    all_or_none: bool = False
    aiq: Aiq | None = None
    instruction: Instruction | None = None
    preference: str | None = None


class Cancel(_Command, frozen=True, tag="cancel"):
    id: str


class Replace(_Command, frozen=True, tag="replace"):
    """Change an order's open quantity, its limit, or both."""

    id: str
    qty: int | None = None
    price: int | None = None


class QuoteSide(Struct, frozen=True, gc=False, omit_defaults=True):
    """An away venue's bid or offer. No price means that the side is empty."""

    price: int | None
    size: int = 100
    hidden: int = 0


class Quote(_Command, frozen=True, tag="quote"):
    """Set an away venue's quote. A side that is not given stays as it is."""

    venue: str
    bid: QuoteSide | None = None
    ask: QuoteSide | None = None


class Advance(_Command, frozen=True, tag="advance"):
    """Move the clock by a duration, to a time today, or to a date and time."""

    to: When


class LastSale(_Command, frozen=True, tag="last_sale"):
    """Report a trade printed elsewhere."""

    price: int


class Dividend(_Command, frozen=True, tag="dividend"):
    """Declare cash a share, going ex on the next business day."""

    amount: int


class Suspend(_Command, frozen=True, tag="suspend"):
    participant: str


class Reinstate(_Command, frozen=True, tag="reinstate"):
    participant: str


class Halt(_Command, frozen=True, tag="halt"):
    """Halt trading in the security, or resume it."""

    on: bool


class BreakTrade(_Command, frozen=True, tag="break_trade"):
    """Undo a trade's position, cash and fees. Trades are numbered from 1."""

    number: int


Command = (
    Order | Cancel | Replace | Quote | Advance | LastSale | Dividend | Suspend | Reinstate | Halt | BreakTrade
)


def moment(when: When, now: datetime) -> datetime:
    """The date and time that `when` means at `now`. A bare date means its midnight."""
    if isinstance(when, datetime):
        return when
    if isinstance(when, timedelta):
        return now + max(min(when, datetime.max - now), datetime.min - now)
    if isinstance(when, time):
        return datetime.combine(now.date(), when)
    return datetime.combine(when, time.min)
