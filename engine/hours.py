"""The trading day. Every period includes its start and excludes its end."""

from datetime import datetime, time
from functools import cache
from typing import NamedTuple

from msgspec import Struct

from engine.calendar import is_business_day, next_business_day
from engine.commands import TimeInForce

ENTRY_OPENS = time(6, 30)  # 4912
EXECUTION_OPENS = time(7, 30)  # 4904(a)(3)
MARKET_OPENS = time(9, 30)
ROUTER_CLOSES = time(18, 30)  # 4905(b)(1)
SYSTEM_CLOSES = time(20)

# The years for which the holiday calendar can be trusted.
EARLIEST = datetime(1990, 1, 1)
LATEST = datetime(2099, 12, 1)


class Phase(Struct, frozen=True):
    """A stretch of the day in which the same things are allowed."""

    name: str
    starts: time
    entry: bool = True
    router: bool = False
    market_hours: bool = False


_CLOSED = Phase("closed", time.min, entry=False)


@cache
def phases(close: time) -> tuple[Phase, ...]:
    """A business day whose market hours end at `close`."""
    return (
        _CLOSED,
        Phase("entry only", ENTRY_OPENS),
        Phase("pre-market", EXECUTION_OPENS, router=True),
        Phase("market hours", MARKET_OPENS, router=True, market_hours=True),
        Phase("after hours", close, router=True),
        Phase("router closed", ROUTER_CLOSES),
        Phase("closed", SYSTEM_CLOSES, entry=False),
    )


class Window(NamedTuple):
    entered_until: time
    live_from: time
    live_until: time


@cache
def windows(close: time) -> dict[TimeInForce, Window]:
    day_only = Window(close, EXECUTION_OPENS, close)
    all_day = Window(SYSTEM_CLOSES, EXECUTION_OPENS, SYSTEM_CLOSES)
    return {
        "day": day_only,
        "gtc": day_only,
        "gtx": all_day,
        "ioc": all_day,
        "gtt": all_day,
        "gtco": Window(SYSTEM_CLOSES, EXECUTION_OPENS, close),
        "on_open": Window(MARKET_OPENS, MARKET_OPENS, SYSTEM_CLOSES),
        "on_close": Window(close, close, SYSTEM_CLOSES),
    }


def next_time(now: datetime, at: time) -> datetime:
    """The first moment after `now` at which a business day's clock reads `at`."""
    today = now.date()
    return datetime.combine(
        today if now.time() < at and is_business_day(today) else next_business_day(today), at
    )


def phase_at(now: datetime, close: time) -> tuple[Phase, datetime]:
    """The phase that `now` lies in, and when it ends."""
    today, current = now.date(), _CLOSED
    if is_business_day(today):
        for phase in phases(close):
            if phase.starts > now.time():
                return current, datetime.combine(today, phase.starts)
            current = phase
    return current, next_time(now, ENTRY_OPENS)


def in_cross(now: datetime, close: time) -> bool:
    """Reading of 4714(e), which gives no length: each cross takes the first second after its bell."""
    return now.time().replace(microsecond=0) in (MARKET_OPENS, close)
