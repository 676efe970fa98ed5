"""How figures and links are written on every page."""

from datetime import datetime, timedelta
from urllib.parse import urlencode

from django import template

from engine import dollars
from sandbox.explaining.labels import LABELS

register = template.Library()


@register.filter
def price(units: int | None) -> str:
    return "\N{EN DASH}" if units is None else dollars(units)


@register.filter
def cash(units: int) -> str:
    whole, part = dollars(abs(units)).split(".")
    sign = "\N{MINUS SIGN}" if units < 0 else ""
    return f"{sign}${int(whole):,}.{part}"


@register.filter
def cents(units: int) -> str:
    """For totals that stand in a column."""
    return cash(round(units, -2))


@register.filter
def shares(qty: int) -> str:
    return f"{qty:,}"


@register.filter
def clock(when: datetime) -> str:
    return f"{when:%H:%M:%S}" + (f".{when.microsecond:06}".rstrip("0") if when.microsecond else "")


@register.filter
def plus_hours(when: datetime, hours: int) -> datetime:
    return when + timedelta(hours=hours)


@register.filter
def label(code: str) -> str:
    return LABELS.get(code, code)


@register.filter
def order_url(base: str, order_id: str) -> str:
    """An id is its owner's text, so it travels in the query."""
    return f"{base}order/?{urlencode({'id': order_id})}"
