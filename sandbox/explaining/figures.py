"""Prices, sizes and times as a sentence gives them."""

from datetime import date, datetime, time, timedelta

from engine import QuoteSide, dollars
from engine.commands import When


def money(units: int) -> str:
    whole, decimals = dollars(abs(units)).split(".")
    return f"{'-' if units < 0 else ''}${int(whole):,}.{decimals}"


def shares(qty: int) -> str:
    return f"{qty:,} share{'' if qty == 1 else 's'}"


def clock(at: time) -> str:
    if at.microsecond:
        return at.isoformat().rstrip("0")
    return at.isoformat("seconds" if at.second else "minutes")


def day(on: date) -> str:
    return f"{on:%A} {on.day} {on:%B %Y}"


def instant(at: datetime, now: datetime | None = None) -> str:
    """The date is left out when it is that of `now`."""
    today = now is not None and at.date() == now.date()
    return clock(at.time()) if today else f"{clock(at.time())} on {day(at)}"


def duration(span: timedelta) -> str:
    minutes, seconds = divmod(span.seconds, 60)
    hours, minutes = divmod(minutes, 60)
    parts = {"d": span.days, "h": hours, "min": minutes, "s": seconds, "ms": span.microseconds / 1000}
    return " ".join(f"{count:g} {unit}" for unit, count in parts.items() if count) or "0 s"


def when(value: When) -> str:
    if isinstance(value, timedelta):
        return duration(value)
    if isinstance(value, datetime):
        return instant(value)
    return clock(value) if isinstance(value, time) else day(value)


def quote_side(name: str, side: QuoteSide) -> str:
    if side.price is None:
        return f"no {name}"
    hidden = f" ({side.hidden:,} more hidden)" if side.hidden else ""
    return f"{name} {side.size:,} at {money(side.price)}{hidden}"


def self_crossing(bid: QuoteSide | None, ask: QuoteSide | None) -> str:
    """What is odd about one venue's quote, if anything."""
    if bid is None or ask is None or bid.price is None or ask.price is None or bid.price < ask.price:
        return ""
    return f"bid {'equals' if bid.price == ask.price else 'is above'} its own offer"
