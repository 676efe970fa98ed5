"""The venues and the book that a new session opens with."""

from datetime import timedelta

from engine import Command, Order, Quote, QuoteSide, Settings, Venue, price
from engine.commands import Side

LATENCIES = {name: timedelta(seconds=s) for name, s in {"NMC": 0.25, "A": 1, "B": 0.5, "C": 2}.items()}
USUAL_MARKET = Settings(venues={name: Venue(latency) for name, latency in LATENCIES.items()})
# venue: bid, size, offer, size
_QUOTES = {
    "NMC": ("19.99", 800, "20.04", 600),
    "A": ("19.98", 500, "20.04", 900),
    "B": ("19.97", 300, "20.06", 400),
}
# participant, side, shares, price, display
_ORDERS: tuple[tuple[str, Side, int, str, int | None], ...] = (
    ("ALFA", "buy", 300, "20.00", None),
    ("BETA", "buy", 1000, "20.00", 200),
    ("GAMA", "buy", 700, "19.99", None),
    ("ALFA", "buy", 1200, "19.97", None),
    ("BETA", "sell", 400, "20.03", None),
    ("GAMA", "sell", 900, "20.04", 300),
    ("ALFA", "sell", 500, "20.05", None),
    ("BETA", "sell", 1100, "20.06", None),
)


def opening_book(settings: Settings) -> list[Command]:
    """Overnight orders, so that the book is still there after a jump to another day."""
    quotes = [
        Quote(venue, QuoteSide(price(bid), bid_size), QuoteSide(price(ask), ask_size))
        for venue, (bid, bid_size, ask, ask_size) in _QUOTES.items()
        if venue in settings.venues
    ]
    orders = [
        Order(side, qty, price(limit), by=by, display=display, tif="gtco")
        for by, side, qty, limit, display in _ORDERS
    ]
    return [*quotes, *orders]
