"""All that a robot is given: what a student's screen shows."""

from collections.abc import Sequence
from datetime import timedelta

from msgspec import Struct

from engine import Cancel, Order
from engine.events import Direction
from engine.prices import BUY
from engine.views import BookLevel, OrderView
from sandbox.cases.case import Role
from sandbox.cases.dealing import Block, Estimate, Headline

Action = Order | Cancel | Block  # to give a block is to accept it


def side_of(shares: int) -> Direction:
    return "buy" if shares > 0 else "sell"


def sign_of(shares: int) -> int:
    return 1 if shares > 0 else -1


class Screen(Struct, frozen=True, kw_only=True):
    """`bid` and `ask` are the best anywhere. `chart` is the middle of the NBBO at each second so far."""

    at: timedelta
    length: timedelta
    role: Role
    position: int
    room: int  # the shares that it can trade now within its pace
    orders: list[OrderView]
    bid: BookLevel
    ask: BookLevel
    tick: int
    pegs: bool
    chart: Sequence[int]
    news: list[Headline]
    estimates: list[Estimate]
    offers: list[Block]

    @property
    def middle(self) -> int:
        return (self.bid.price + self.ask.price) // 2

    @property
    def seconds_left(self) -> float:
        return (self.length - self.at).total_seconds()

    @property
    def expected(self) -> int:
        """The position if the shares that are at other venues all fill."""
        return self.position + sum(order.away * (1 if order.side == "buy" else -1) for order in self.orders)

    def near(self, sign: int) -> int:
        """The best price on the side that an order of this sign would join."""
        return (self.bid if sign == BUY else self.ask).price

    def far(self, sign: int) -> int:
        return self.near(-sign)

    def cancels(self) -> list[Action]:
        return [Cancel(order.id) for order in self.orders if order.open]
