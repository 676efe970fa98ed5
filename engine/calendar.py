"""The New York Stock Exchange's calendar from 1990, and the banks'.

It is part of every edition, so no library's upgrade may change it: a closure to come needs a new edition.
"""

from calendar import FRIDAY, MONDAY, SATURDAY, SUNDAY, THURSDAY
from datetime import date, time, timedelta
from functools import cache, lru_cache

USUAL_CLOSE = time(16)

_DAY = timedelta(days=1)
_ONE_PM = time(13)

# Days of mourning, the attacks of 2001 and Hurricane Sandy.
_CLOSURES = frozenset(
    (
        date(1994, 4, 27),
        *(date(2001, 9, day) for day in (11, 12, 13, 14)),
        date(2004, 6, 11),
        date(2007, 1, 2),
        date(2012, 10, 29),
        date(2012, 10, 30),
        date(2018, 12, 5),
        date(2025, 1, 9),
    )
)
# Closes that the yearly pattern, which began in 1993, does not give.
_ODD_CLOSES = {
    date(1990, 12, 24): time(14),
    date(1991, 12, 24): time(14),
    date(1992, 11, 27): time(14),
    date(1992, 12, 24): time(14),
    date(1994, 2, 11): time(14, 30),
    date(1996, 7, 3): USUAL_CLOSE,
    date(1996, 7, 5): _ONE_PM,
    date(1997, 12, 26): _ONE_PM,
    date(1999, 12, 31): _ONE_PM,
    date(2002, 7, 3): USUAL_CLOSE,
    date(2002, 7, 5): _ONE_PM,
    date(2003, 12, 26): _ONE_PM,
}


def _first(weekday: int, since: date) -> date:
    return since + (weekday - since.weekday()) % 7 * _DAY


def _off_sunday(day: date) -> date:
    return day + _DAY if day.weekday() == SUNDAY else day


def _off_weekend(day: date) -> date:
    return day - _DAY if day.weekday() == SATURDAY else _off_sunday(day)


def _easter(year: int) -> date:
    """The Sunday after the Gregorian calendar's paschal full moon."""
    century, golden = year // 100, year % 19
    moon = (19 * golden + 15 + century - century // 4 - (8 * century + 13) // 25) % 30
    moon -= moon == 29 or (moon == 28 and golden > 10)
    return _first(SUNDAY, date(year, 3, 22) + moon * _DAY)


def _thanksgiving(year: int) -> date:
    return _first(THURSDAY, date(year, 11, 22))


@cache
def _holidays(year: int) -> frozenset[date]:
    days = {
        _off_sunday(date(year, 1, 1)),
        _first(MONDAY, date(year, 2, 15)),  # Washington's Birthday
        _easter(year) - 2 * _DAY,
        _first(MONDAY, date(year, 5, 25)),  # Memorial Day
        _off_weekend(date(year, 7, 4)),
        _first(MONDAY, date(year, 9, 1)),  # Labor Day
        _thanksgiving(year),
        _off_weekend(date(year, 12, 25)),
    }
    if year >= 1998:
        days.add(_first(MONDAY, date(year, 1, 15)))  # Martin Luther King Jr. Day
    if year >= 2022:
        days.add(_off_weekend(date(year, 6, 19)))
    return _CLOSURES | days


def is_business_day(day: date) -> bool:
    return day.weekday() < SATURDAY and day not in _holidays(day.year)


def next_business_day(day: date) -> date:
    day += _DAY
    while not is_business_day(day):
        day += _DAY
    return day


def is_bank_holiday(day: date) -> bool:
    """Of the business days, those on which nothing settles: Columbus Day and Veterans Day."""
    return day in (_first(MONDAY, date(day.year, 10, 8)), _off_sunday(date(day.year, 11, 11)))


@lru_cache(maxsize=1024)
def close_on(day: date) -> time:
    """When market hours end: early on the eves of 4 July and Christmas, and after Thanksgiving."""
    eve = (day.month, day.day) in ((7, 3), (12, 24)) and day.weekday() < FRIDAY
    half_day = day.year >= 1993 and (eve or day == _thanksgiving(day.year) + _DAY)
    return _ODD_CLOSES.get(day, _ONE_PM if half_day else USUAL_CLOSE)
