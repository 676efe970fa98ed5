"""Values as people write them, in a file or a form. Each parser raises ValueError with the cause."""

import re
from collections.abc import Callable, Iterable
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from difflib import get_close_matches
from functools import lru_cache

import engine
from engine.commands import When
from sandbox.text.names import tidy
from sandbox.text.typed import INVISIBLE, as_ascii, on_one_line

MAX_NAME = 60
MAX_DIGITS = 15

_NUMBER = re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+))(?:\.[0-9]*)?|\.[0-9]+")
_TIME = re.compile(r"([0-9]{1,2})(?::([0-9]{2})(?::([0-9]{2})(?:\.([0-9]{1,6}))?)?)? ?(?:([ap])\.?m\.?)?")
_DATE = re.compile(r"([0-9]{4})[-/]([0-9]{1,2})[-/]([0-9]{1,2})(?:[ t]+(.+))?")
_PART = re.compile(r" *([0-9]{1,12}(?:\.[0-9]{1,6})?) *([a-z]+)")
_MICROSECONDS = {
    unit: size
    for size, units in {
        1: "us microsecond microseconds",
        1_000: "ms millisecond milliseconds",
        1_000_000: "s sec secs second seconds",
        60_000_000: "m min mins minute minutes",
        3_600_000_000: "h hr hrs hour hours",
        86_400_000_000: "d day days",
    }.items()
    for unit in units.split()
}
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def quoted(text: str) -> str:
    """Someone's text for a message, kept short and on one line."""
    shown = on_one_line(text[:MAX_NAME]) + ("..." if len(text) > MAX_NAME else "")
    return f'"{shown}"' if "'" in shown else f"'{shown}'"


@lru_cache(maxsize=1024)
def _short_keyword(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", as_ascii(text).strip().lower())


def keyword(text: str) -> str:
    """`Post Only`, `POST-ONLY` and `post_only` are one word."""
    return _short_keyword(text) if len(text) <= MAX_NAME else text


def suggestion(text: str, names: Iterable[str]) -> str:
    known = {keyword(name): name for name in names}
    nearest = get_close_matches(keyword(text)[:MAX_NAME], known, n=1)
    return f"did you mean {known[nearest[0]]}?" if nearest else f"use one of: {', '.join(known.values())}"


def choice(options: Iterable[str]) -> Callable[[str], str]:
    known = {keyword(option): option for option in options}

    def parse(text: str) -> str:
        if keyword(text) not in known:
            raise ValueError(f"{quoted(text)} is not known; {suggestion(text, known.values())}")
        return known[keyword(text)]

    return parse


def flag(text: str) -> bool:
    if keyword(text) not in _FLAGS:
        raise ValueError(f"{quoted(text)} is neither true nor false")
    return _FLAGS[keyword(text)]


def name(text: str) -> str:
    """An order's id, or the name of a participant or venue."""
    text = text.strip()
    if not text.isprintable() and "\ufffd" not in on_one_line(text) and len(text.splitlines()) == 1:
        text = tidy(text)
    if not 0 < len(text) <= MAX_NAME or not INVISIBLE.sub("", text).isprintable():
        raise ValueError(f"a name needs 1 to {MAX_NAME} printable characters on one line")
    return text


def _number(text: str, what: str, *, currency: bool = False) -> Decimal:
    digits = as_ascii(text).strip()
    if currency:
        digits = re.sub(r"^([-+]?)\$ ?", r"\1", digits)
    negative = digits.startswith("-")
    digits = digits[1:] if digits[:1] in ("-", "+") else digits
    if not _NUMBER.fullmatch(digits):
        if re.fullmatch(r"[0-9. ]*,[0-9.,]*", digits):
            raise ValueError(
                f"{quoted(text)} is ambiguous: write decimals with a point (10.05), "
                "and commas only between thousands (1,000)"
            )
        raise ValueError(f"{quoted(text)} is not {what}")
    digits = digits.replace(",", "").replace(" ", "")
    if len(digits.partition(".")[0]) > MAX_DIGITS or len(digits) > MAX_DIGITS + 10:
        raise ValueError(f"{quoted(text)} has too many digits; the limit is {MAX_DIGITS}")
    return -Decimal(digits) if negative else Decimal(digits)


def money(text: str) -> int:
    """A sum in dollars, which may be negative."""
    number = _number(text, "an amount in dollars, such as 10.05", currency=True)
    try:
        return engine.price(number)
    except ValueError:
        raise ValueError(f"{quoted(text)} is finer than $0.0001, the smallest price step") from None


def amount(text: str) -> int:
    if (units := money(text)) < 0:
        raise ValueError(f"{quoted(text)} is negative; it must be zero or more")
    return units


def price(text: str) -> int:
    if (units := money(text)) <= 0:
        raise ValueError(f"{quoted(text)} is {'negative' if units else 'zero'}; it must be above zero")
    return units


def is_none(text: str) -> bool:
    return keyword(text) in ("none", "null", "~")


def price_or_none(text: str) -> int | None:
    return None if is_none(text) else price(text)


def integer(text: str) -> int:
    number = _number(text, "a whole number, such as 100")
    if re.search(r"\.[0-9]{3}$", as_ascii(text).strip()):
        raise ValueError(f"{quoted(text)} is ambiguous: write a thousand as 1000 or 1,000")
    if number != number.to_integral_value():
        raise ValueError(f"{quoted(text)} is not a whole number")
    return int(number)


def decimal(text: str) -> float:
    """A mark or a weight. A comma before one or two last digits can only be a decimal one."""
    return float(_number(re.sub(r"^([0-9]+),([0-9]{1,2})$", r"\1.\2", as_ascii(text).strip()), "a number"))


def count(text: str) -> int:
    if (number := integer(text)) < 0:
        raise ValueError(f"{quoted(text)} is negative; it must be zero or more")
    return number


def size(text: str) -> int:
    if (number := integer(text)) < 1:
        raise ValueError(f"{quoted(text)} is {'negative' if number else 'zero'}; it must be at least 1")
    return number


def _plain(text: str) -> str:
    return " ".join(as_ascii(text).lower().split())[: 2 * MAX_NAME]


def _duration(text: str) -> timedelta | None:
    plain, at, total = _plain(text), 0, Decimal(0)
    if plain == "0":
        return timedelta(0)
    if plain.startswith("-") and _PART.match(plain, 1):
        raise ValueError(f"{quoted(text)} is negative; time cannot go backwards")
    while (part := _PART.match(plain, at)) and part[2] in _MICROSECONDS:
        total += Decimal(part[1]) * _MICROSECONDS[part[2]]
        at = part.end()
    if not at or at < len(plain):
        return None
    if total > 40_000 * _MICROSECONDS["d"]:
        raise ValueError(f"{quoted(text)} is longer than the calendar")
    if total != total.to_integral_value():
        raise ValueError(f"{quoted(text)} is finer than a microsecond")
    return timedelta(microseconds=int(total))


def duration(text: str) -> timedelta:
    if (found := _duration(text)) is None:
        raise ValueError(f"{quoted(text)} is not a duration, such as 250ms, 30s, 2m, 1h or 1d")
    return found


def _time(text: str) -> time | None:
    match = _TIME.fullmatch(_plain(text))
    if not match or not (match[2] or match[5]):
        return None
    hour, minute, second = (int(part or 0) for part in match.groups()[:3])
    if minute > 59 or second > 59 or not (1 <= hour <= 12 if match[5] else hour <= 23):
        raise ValueError(f"there is no such time of day as {quoted(text)}")
    if match[5]:
        hour = hour % 12 + (12 if match[5] == "p" else 0)
    return time(hour, minute, second, int((match[4] or "").ljust(6, "0")))


def time_of_day(text: str) -> time:
    if (found := _time(text)) is None:
        raise ValueError(f"{quoted(text)} is not a time of day, such as 14:03 or 2:03 pm")
    return found


def _dated(text: str) -> date | None:
    match = _DATE.fullmatch(_plain(text))
    if not match:
        if re.match(r"[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{2}", _plain(text)):
            raise ValueError(f"{quoted(text)} is ambiguous: write the year first, as in 2005-01-31")
        return None
    try:
        day = date(int(match[1]), int(match[2]), int(match[3]))
    except ValueError:
        raise ValueError(f"there is no such date as {quoted(text)}") from None
    return datetime.combine(day, time_of_day(match[4])) if match[4] else day


def date_and_time(text: str) -> datetime:
    found = _dated(text)
    if not isinstance(found, datetime):
        raise ValueError(f"{quoted(text)} is not a date and time, such as 2005-01-31 10:00")
    return found


def when(text: str) -> When:
    """A duration, a time today, a date and time, or a date."""
    for parse in (_duration, _time, _dated):
        if (found := parse(text)) is not None:
            return found
    raise ValueError(
        f"{quoted(text)} is not a duration (30s, 2m), a time (14:03, 2:03 pm) "
        "or a date and time (2005-02-01 09:30)"
    )


def clock_target(text: str) -> When:
    found = when(text)
    if type(found) is date:
        raise ValueError(f"{quoted(text)} needs a time of day too, as in {found} 09:30")
    return found


def when_text(value: When) -> str:
    """The shortest text that `when` reads back as the same value."""
    if isinstance(value, timedelta):
        total = value // timedelta(microseconds=1)
        unit = next(unit for unit in ("d", "h", "m", "s", "ms", "us") if not total % _MICROSECONDS[unit])
        if unit in ("ms", "us") and total > 1_000_000:
            return f"{Decimal(total) / 1_000_000}s"
        return f"{total // _MICROSECONDS[unit]}{unit}" if total else "0s"
    if isinstance(value, datetime):
        return f"{value.date()} {when_text(value.time())}"
    if isinstance(value, time):
        if value.microsecond:
            return value.isoformat().rstrip("0")
        return value.isoformat("seconds" if value.second else "minutes")
    return value.isoformat()
