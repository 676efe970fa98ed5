"""Away venues: their quotes, and the routed orders that they have yet to answer."""

from collections.abc import Iterable
from datetime import datetime

from msgspec import Struct

from engine.commands import QuoteSide
from engine.events import Direction
from engine.prices import best, within

EMPTY = QuoteSide(None, 0)


class Route(Struct, frozen=True):
    """Shares on their way to a venue, which answers at `due`."""

    order: str
    by: str
    side: Direction
    venue: str
    qty: int
    price: int | None
    sent: datetime
    due: datetime


class AwaySide:
    """Every venue's bid, or every venue's offer."""

    def __init__(self, sign: int, venues: Iterable[str]) -> None:
        self.sign = sign
        self.quotes = dict.fromkeys(venues, EMPTY)
        self.best: int | None = None

    def copy(self) -> "AwaySide":
        twin = AwaySide(self.sign, ())
        twin.quotes, twin.best = self.quotes.copy(), self.best
        return twin

    def set(self, venue: str, quote: QuoteSide) -> None:
        self.quotes[venue] = EMPTY if quote.price is None else quote
        self.best = best(self.sign, *(quote.price for quote in self.quotes.values()))

    def fill(self, route: Route, *, all_or_none: bool) -> tuple[int, int]:
        """Answer a routed order at the venue's own quote: the shares filled, and their price."""
        quote = self.quotes[route.venue]
        qty = min(route.qty, quote.size + quote.hidden)
        if quote.price is None or not within(-self.sign, quote.price, route.price):
            return 0, 0
        if all_or_none and qty < route.qty:
            return 0, 0
        self.set(
            route.venue, QuoteSide(quote.price, quote.size - qty, quote.hidden) if qty < quote.size else EMPTY
        )
        return qty, quote.price
