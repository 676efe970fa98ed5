"""What LOBSTER's file names say: TICKER_DATE_START_END_message_LEVELS.csv."""

import re
from contextlib import suppress
from datetime import date

from engine.calendar import is_business_day
from engine.hours import EARLIEST, LATEST


def ticker_and_day(name: str) -> tuple[str, date] | None:
    if named := re.search(r"([A-Z][A-Z.]{0,7})_([0-9]{4}-[0-9]{2}-[0-9]{2})", name):
        with suppress(ValueError):
            day = date.fromisoformat(named[2])
            if EARLIEST.date() <= day < LATEST.date() and is_business_day(day):
                return named[1], day
    return None


def levels_in(name: str) -> int:
    named = re.search(r"message_([0-9]{1,3})(?![0-9])", name.lower())
    return int(named[1]) if named else 0
