"""What a replay notes down. A `position` is a count of commands, and money is in the engine's units."""

from datetime import datetime

from msgspec import Struct


class Point(Struct, frozen=True, array_like=True):
    """The NBBO at one moment, with the shares shown at it on all venues. It is stored."""

    position: int
    time: datetime
    bid: int | None
    ask: int | None
    bid_size: int
    ask_size: int
    halted: bool

    @property
    def spread(self) -> int | None:
        return self.ask - self.bid if self.bid and self.ask and not self.halted else None


class Fill(Struct, frozen=True, array_like=True):
    """One side of a trade, by command `position`. It is stored. A sale's `shares` are below zero.

    Its order was sent or last changed by command `sent`. `mid` is the middle of the NBBO just before
    the trade (for a taker, before its order), and `later` is the middle a horizon after it.
    """

    position: int
    time: datetime
    shares: int
    price: int
    provided: bool
    venue: str | None
    fee: int
    sent: int
    mid: int
    later: int

    @property
    def qty(self) -> int:
        return abs(self.shares)

    @property
    def side(self) -> str:
        return "buy" if self.shares > 0 else "sell"

    @property
    def spread(self) -> int:
        return self.shares * (self.mid - self.price)

    @property
    def move(self) -> int:
        return self.shares * (self.later - self.mid)

    @property
    def net(self) -> int:
        """What the trade had made a horizon later."""
        return self.spread + self.move - self.fee

    def gain_at(self, price: int) -> int:
        return self.shares * (price - self.price)


class Wait(Struct):
    """An order that rested untouched from point `first` to `last`: at the best price, or behind it."""

    shares: int
    price: int
    first: int
    last: int
    shown: int
    gaps: int = 0  # behind the best price, added up over those points


class Bypass(Struct, frozen=True):
    """An order that could have had `shares` at a venue's `price`, `better` a share than at home."""

    position: int
    shares: int
    venue: str
    price: int
    better: int
    stayed_home: bool  # by its type


class Deal(Struct, frozen=True):
    """Shares that came off the market: a client's block by its `offer`, or with none the opening holding.

    It is stored.
    """

    position: int
    shares: int
    price: int
    offer: int | None = None
