"""How figures and links are written on every page."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from math import ceil
from urllib.parse import quote, urlencode

from django import template
from django.http.request import split_domain_port

from engine import dollars
from sandbox.explaining.labels import LABELS
from sandbox.questions.parts import has

register = template.Library()
register.filter("has", has)


@register.filter
def price(units: int | None) -> str:
    return "\N{EN DASH}" if units is None else dollars(units)


@register.filter
def mid(units: int | None) -> str:
    """Halfway between two whole cents needs three decimals, and not four."""
    text = price(units)
    return text.removesuffix("0") if len(text.partition(".")[2]) > 2 else text


@register.filter
def cash(units: int) -> str:
    whole, part = dollars(abs(units)).split(".")
    sign = "\N{MINUS SIGN}" if units < 0 else ""
    return f"{sign}${int(whole):,}.{part}"


@register.filter
def cents(units: int) -> str:
    """For totals. One trade's fee may need finer."""
    return cash(round(units, -2))


@register.filter
def shares(qty: int) -> str:
    return f"{qty:,}".replace("-", "\N{MINUS SIGN}")


@register.filter
def clock(when: datetime) -> str:
    return f"{when:%H:%M:%S}" + (f".{when.microsecond:06}".rstrip("0") if when.microsecond else "")


@register.filter
def minutes(span: timedelta) -> str:
    """As a countdown shows it: 4:05."""
    seconds = ceil(span.total_seconds())
    return f"{seconds // 60}:{seconds % 60:02}"


@register.filter
def plus_hours(when: datetime, hours: int) -> datetime:
    return when + timedelta(hours=hours)


@register.filter
def label(code: str) -> str:
    return LABELS.get(code, code)


@register.filter
def key(order_id: str | None) -> str:
    """An order's id as one word, by which a page finds all that is drawn of it."""
    return quote(order_id or "", safe="")


@register.filter
def keys(order_ids: Iterable[str]) -> str:
    return " ".join(map(key, order_ids))


@register.filter
def order_url(base: str, order_id: str) -> str:
    """An id is its owner's text, so it travels in the query."""
    return f"{base}order/?{urlencode({'id': order_id})}"


@register.filter
def is_local(host: str) -> bool:
    """Whether an address on this host leads every computer back to itself."""
    return split_domain_port(host)[0] in ("localhost", "127.0.0.1", "[::1]", "0.0.0.0", "[::]")
