"""What a market shows of itself. These are copies: changing the market does not change them."""

from datetime import datetime

from msgspec import Struct

from engine.commands import Order
from engine.events import Direction, Status
from engine.orders import OrderState


class OrderView(Struct, frozen=True, gc=False):
    """`price` is where it rests or is held; `reserve` is in the book but not shown."""

    id: str
    by: str
    side: Direction
    terms: Order
    status: Status
    limit: int | None
    price: int | None
    open: int
    shown: int
    reserve: int
    away: int
    filled: int
    ended: int
    pegged: bool
    discretion: int | None
    discretion_qty: int
    expires: datetime | None
    rule: str | None  # of its rejection, cancellation, expiry or return


class BookLevel(Struct, frozen=True, gc=False):
    price: int
    shown: int


class BestQuote(Struct, frozen=True, gc=False):
    bid: int | None
    ask: int | None


class PublishedQuote(BestQuote, frozen=True):
    bid_size: int
    ask_size: int


def view_of(order: OrderState, rule: str | None) -> OrderView:
    in_book = order.in_book
    return OrderView(
        order.id,
        order.by,
        order.direction,
        order.terms,
        order.status,
        order.limit,
        order.price if in_book else order.limit,
        order.open,
        order.shown,
        order.open - order.shown if in_book else 0,
        order.away,
        order.filled,
        order.ended,
        order.pegging is not None and order.open > 0,
        order.discretion,
        order.discretion_size if in_book else 0,
        order.due if order.plain else order.expires,
        rule,
    )
