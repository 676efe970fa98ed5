"""The trading day and the exchange calendar. Every period includes its start and excludes its end."""

from datetime import date, datetime, time, timedelta
from functools import cache
from typing import NamedTuple

from holidays import financial_holidays
from msgspec import Struct

from engine.commands import TimeInForce

ENTRY_OPENS = time(6, 30)  # 4912
EXECUTION_OPENS = time(7, 30)  # 4904(a)(3)
MARKET_OPENS = time(9, 30)
MARKET_CLOSES = time(16)
ROUTER_CLOSES = time(18, 30)  # 4905(b)(1)
SYSTEM_CLOSES = time(20)

# The years for which the holiday calendar can be trusted.
EARLIEST = datetime(1990, 1, 1)
LATEST = datetime(2099, 12, 1)

_DAY = timedelta(days=1)


class Phase(Struct, frozen=True):
    """A stretch of the day in which the same things are allowed."""

    name: str
    starts: time
    entry: bool = True
    router: bool = False
    market_hours: bool = False


_CLOSED = Phase("closed", time.min, entry=False)
PHASES = (
    _CLOSED,
    Phase("entry only", ENTRY_OPENS),
    Phase("pre-market", EXECUTION_OPENS, router=True),
    Phase("market hours", MARKET_OPENS, router=True, market_hours=True),
    Phase("after hours", MARKET_CLOSES, router=True),
    Phase("router closed", ROUTER_CLOSES),
    Phase("closed", SYSTEM_CLOSES, entry=False),
)


class Window(NamedTuple):
    entered_until: time
    live_from: time
    live_until: time


_DAY_ONLY = Window(MARKET_CLOSES, EXECUTION_OPENS, MARKET_CLOSES)
_ALL_DAY = Window(SYSTEM_CLOSES, EXECUTION_OPENS, SYSTEM_CLOSES)
WINDOWS: dict[TimeInForce, Window] = {
    "day": _DAY_ONLY,
    "gtc": _DAY_ONLY,
    "gtx": _ALL_DAY,
    "ioc": _ALL_DAY,
    "gtt": _ALL_DAY,
    "gtco": Window(SYSTEM_CLOSES, EXECUTION_OPENS, MARKET_CLOSES),
    "on_open": Window(MARKET_OPENS, MARKET_OPENS, SYSTEM_CLOSES),
    "on_close": Window(MARKET_CLOSES, MARKET_CLOSES, SYSTEM_CLOSES),
}


@cache
def _holidays(year: int) -> frozenset[date]:
    return frozenset(financial_holidays("NYSE", years=year))


def is_business_day(day: date) -> bool:
    return day.weekday() < 5 and day not in _holidays(day.year)


def next_business_day(day: date, count: int = 1) -> date:
    while count:
        day += _DAY
        count -= is_business_day(day)
    return day


def next_time(now: datetime, at: time) -> datetime:
    """The first moment after `now` at which a business day's clock reads `at`."""
    today = now.date()
    return datetime.combine(
        today if now.time() < at and is_business_day(today) else next_business_day(today), at
    )


def phase_at(now: datetime) -> tuple[Phase, datetime]:
    """The phase that `now` lies in, and when it ends."""
    today, current = now.date(), _CLOSED
    if is_business_day(today):
        for phase in PHASES:
            if phase.starts > now.time():
                return current, datetime.combine(today, phase.starts)
            current = phase
    return current, next_time(now, ENTRY_OPENS)


def in_cross(now: datetime) -> bool:
    """Reading of 4714(e), which gives no length: each cross takes the first second after its bell."""
    return now.time().replace(microsecond=0) in (MARKET_OPENS, MARKET_CLOSES)
