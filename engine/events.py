"""What a market reports. Every event carries a reason code, the rule's number and its figures."""

from datetime import date, datetime
from typing import Literal

from msgspec import Struct

from engine.commands import Order, QuoteSide

Direction = Literal["buy", "sell"]
Tier = Literal["displayed", "reserve", "utp", "discretion", "hunter"]
Ending = Literal["cancelled", "expired", "returned"]
Status = Literal["held", "resting", "routed", "filled", "cancelled", "expired", "returned", "rejected"]


class Event(Struct, frozen=True, gc=False, tag_field="event"):
    time: datetime
    reason: str
    rule: str


class OrderEvent(Event, frozen=True):
    """An event in the life of one order, entered `by` a participant."""

    order: str
    by: str
    side: Direction


class Accepted(OrderEvent, frozen=True, tag="accepted"):
    """`limit` is the price in `terms` after rounding."""

    terms: Order
    limit: int | None


class Rejected(OrderEvent, frozen=True, tag="rejected"):
    """`figure` is the price, value or size that broke the rule, where there is one."""

    terms: Order
    figure: int | None = None


class Refused(OrderEvent, frozen=True, tag="refused"):
    """A cancel or replace that left the order as it was."""

    request: Literal["cancel", "replace"]
    figure: int | None = None


class Replaced(OrderEvent, frozen=True, tag="replaced"):
    old_qty: int
    qty: int
    old_limit: int | None
    limit: int | None


class Held(OrderEvent, frozen=True, tag="held"):
    """`until` is when it next goes live, or None if it expires first or waits for a halt to end."""

    qty: int
    until: datetime | None


class Released(OrderEvent, frozen=True, tag="released"):
    """A held order went live."""

    qty: int


class Rested(OrderEvent, frozen=True, tag="rested"):
    """Shares joined the book. Where the market set the price, `reference` is what it was set from."""

    price: int
    shown: int
    reserve: int
    limit: int | None
    reference: int | None = None


class Repriced(OrderEvent, frozen=True, tag="repriced"):
    old_price: int
    price: int
    reference: int | None


class Stopped(OrderEvent, frozen=True, tag="stopped"):
    """A taker left displayed shares at `price` alone: inside its limit, but beyond its `reach`."""

    price: int
    reach: int


class Routed(OrderEvent, frozen=True, tag="routed"):
    """One part of a route of `total` shares. The venue showed `shown` of the `all_shown` at that price."""

    venue: str
    qty: int
    price: int | None
    due: datetime
    total: int
    shown: int
    all_shown: int


class Answered(OrderEvent, frozen=True, tag="answered"):
    """A venue's answer to `qty` routed shares. A `Traded` event follows for any that `filled`."""

    venue: str
    qty: int
    filled: int


class CameBack(OrderEvent, frozen=True, tag="came_back"):
    """The last answer is in, and `qty` shares are home unfilled."""

    qty: int


class Ended(OrderEvent, frozen=True, tag="ended"):
    """`qty` shares left the market unfilled. Any that are `away` will follow when they come back."""

    status: Ending
    qty: int
    away: int = 0


class Traded(Event, frozen=True, tag="traded"):
    """A trade. A routed fill has a `venue` and only its own side.

    The last four figures are the provider's size before and after it.
    """

    number: int
    qty: int
    price: int
    taker: Direction
    buy: str | None
    buyer: str | None
    sell: str | None
    seller: str | None
    venue: str | None = None
    tier: Tier | None = None
    erroneous: bool = False
    shown_before: int = 0
    reserve_before: int = 0
    shown_after: int = 0
    reserve_after: int = 0


class Flagged(Event, frozen=True, tag="flagged"):
    """Trade `number` lies at least `band` outside the national best bid or offer, `quote`."""

    number: int
    price: int
    quote: int
    band: int


class Broken(Event, frozen=True, tag="broken"):
    number: int
    qty: int
    price: int


class Quoted(Event, frozen=True, tag="quoted"):
    """An away venue's whole quote after a change."""

    venue: str
    bid: QuoteSide
    ask: QuoteSide


class Advanced(Event, frozen=True, tag="advanced"):
    since: datetime


class SalePrinted(Event, frozen=True, tag="sale_printed"):
    price: int


class DividendDeclared(Event, frozen=True, tag="dividend_declared"):
    amount: int
    ex_date: date


class Halted(Event, frozen=True, tag="halted"):
    """Trading was halted, or resumed if not `on`."""

    on: bool


class AccessChanged(Event, frozen=True, tag="access_changed"):
    """A participant was suspended or reinstated."""

    participant: str
