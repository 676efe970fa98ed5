"""The single values of a case file: how each is read within its bounds, and written back."""

import re
from collections.abc import Callable
from datetime import timedelta
from typing import Any, NamedTuple, get_args

from engine.prices import CENT, DOLLAR, dollars
from sandbox.cases.case import Kind
from sandbox.cases.class_rules import LEAST_COLLAR, MOST_COLLAR
from sandbox.flows.flow import MAKERS
from sandbox.scenarios import values

MOST_SHARES = 1_000_000
_SECOND = timedelta(seconds=1)


class Field(NamedTuple):
    read: Callable[[str], Any]
    write: Callable[[Any], object] = lambda value: value


def _between(field: Field, least: Any, most: Any) -> Field:
    def read(text: str) -> Any:
        if not least <= (value := field.read(text)) <= most:
            raise ValueError(
                f"{values.quoted(text)} must be from {field.write(least)} to {field.write(most)}"
            )
        return value

    return Field(read, field.write)


def _or_none(field: Field) -> Field:
    return Field(lambda text: None if values.is_none(text) else field.read(text), field.write)


def _text(longest: int) -> Field:
    def read(text: str) -> str:
        if len(text := text.strip()) > longest:
            raise ValueError(f"it has {len(text):,} characters, and the limit is {longest:,}")
        if odd := re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
            raise ValueError(f"it holds a control character (U+{ord(odd[0]):04X})")
        return text.replace("\xa0", " ")

    return Field(read)


def _whole(least: int, most: int) -> Field:
    return _between(Field(values.integer), least, most)


def _number(text: str) -> float:
    try:
        return values.money(text) / DOLLAR
    except ValueError:
        raise ValueError(
            f"{values.quoted(text)} is not a number of up to four decimals, such as 0.5"
        ) from None


def _decimal(least: float, most: float) -> Field:
    return _between(Field(_number, lambda number: f"{number:.4f}".rstrip("0").rstrip(".")), least, most)


def _per_cent(field: Field) -> Field:
    return Field(lambda text: field.read(text.strip().removesuffix("%")), field.write)


def _whole_cents(text: str) -> int:
    if (units := values.money(text)) % CENT:
        raise ValueError(f"{values.quoted(text)} is not in whole cents")
    return units


def _cents(least: int, most: int) -> Field:
    return _between(Field(_whole_cents, dollars), least, most)


def _whole_seconds(text: str) -> timedelta:
    """Also as a countdown shows it, such as 2:30."""
    clock = re.fullmatch(r"(\d{1,2}):([0-5]\d)", text.strip())
    try:
        span = values.duration(f"{clock[1]}m {clock[2]}s" if clock else text)
    except ValueError:
        raise ValueError(f"{values.quoted(text)} is not a duration, such as 40s, 8m or 2:30") from None
    if span % _SECOND:
        raise ValueError(f"{values.quoted(text)} is not in whole seconds")
    return span


def _minutes_and_seconds(span: timedelta) -> str:
    minutes, seconds = divmod(span // _SECOND, 60)
    return f"{minutes}m {seconds}s" if minutes and seconds else values.when_text(span)


def _seconds(least: int) -> Field:
    return _between(Field(_whole_seconds, _minutes_and_seconds), least * _SECOND, timedelta(hours=1))


_FLAG = Field(values.flag)
_RATE = _between(Field(values.money, dollars), 0, 10 * DOLLAR)
_POSITION = _whole(-MOST_SHARES, MOST_SHARES)
_IN_CENTS = Field(lambda text: _whole_cents(text) // CENT, lambda cents: dollars(cents * CENT))

CASE = {
    "title": Field(values.name),
    "brief": _text(4000),
    "advice": _text(2000),
    "notes": _text(10_000),
    "length": _seconds(30),
    "rounds": _whole(1, 10),
    "same_flow": _FLAG,
    "scarce_depth": _FLAG,
}
TRADERS = {
    "opening": _between(_IN_CENTS, 200, 2500),
    "volatility": _decimal(0, 3),
    "impact": _whole(100, MOST_SHARES),
    "makers": _whole(1, len(MAKERS)),
    "maker_size": _whole(100, 10_000),
    "half_spread": _decimal(0.1, 20),
    "noise_rate": _decimal(0, 1),
    "informed_rate": _decimal(0, 1),
    "venue_size": _whole(100, 10_000),
    "venue_half_spread": _decimal(0.1, 20),
    "reaction": _whole(0, 600),
    "large_size": _or_none(_whole(100, MOST_SHARES)),
}
LAG = _whole(0, 600)
RULES = {
    "collar": _or_none(_per_cent(_decimal(LEAST_COLLAR, MOST_COLLAR))),
    "no_trade_through": _FLAG,
    "no_self_trades": _FLAG,
    "mark_short": _FLAG,
}
ROLE = {
    "name": Field(values.name),
    "brief": _text(1000),
    "limit": _whole(100, MOST_SHARES),
    "holding": _POSITION,
    "target": _or_none(_POSITION),
    "to_provide": _whole(0, MOST_SHARES),
    "pace": _whole(0, MOST_SHARES),
}
NEWS = {
    "at": _seconds(1),
    "text": _text(300),
    "or_else": _text(300),
    "move": _cents(-20 * DOLLAR, 20 * DOLLAR),
    "give_or_take": _cents(0, 20 * DOLLAR),
    "halt": _seconds(0),
}
BLOCKS = {
    "first": _seconds(0),
    "every": _seconds(5),
    "count": _whole(1, 50),
    "open_for": _seconds(5),
    "size": _whole(100, MOST_SHARES),
    "edge": _cents(CENT, DOLLAR),
    "poor": _whole(0, 50),
}
ESTIMATES = {"spread": _cents(5 * CENT, 20 * DOLLAR)}
CLUE = {"at": _seconds(0), "within": _cents(CENT, 20 * DOLLAR)}
SCORING = {
    "kind": Field(values.choice(get_args(Kind))),
    "off_target": _RATE,
    "not_provided": _RATE,
    "carried": _RATE,
    "too_fast": _RATE,
}
