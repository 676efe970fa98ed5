"""A class's time zone, and the instants that its clock times stand for."""

from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django import forms

DAY_BEGINS, DAY_ENDS = time(0, 0), time(23, 59)


@cache
def _zones() -> list[tuple[str, str]]:
    """Places, with their older spellings, since browsers give either."""
    places = (
        name for name in available_timezones() if "/" in name and not name.startswith(("Etc", "SystemV"))
    )
    return [(name, name.replace("_", " ")) for name in ("UTC", *sorted(places))]


class ZoneField(forms.ChoiceField):
    """`zones.js` offers the browser's own zone, unless one has been `chosen`."""

    def __init__(self, *, chosen: bool = False, **options: Any) -> None:
        options.setdefault("help_text", "Deadlines are set and shown in it.")
        super().__init__(
            label="Time zone",
            choices=_zones,
            required=False,
            initial="UTC",
            widget=forms.Select({} if chosen else {"data-offer-zone": True}),
            error_messages={"invalid_choice": "Choose a time zone from the list."},
            **options,
        )

    def clean(self, value: Any) -> str:
        return super().clean(value) or "UTC"


def opening(day: date, clock: time, zone: ZoneInfo) -> datetime:
    """Of a time that comes twice as the clocks go back, the first."""
    return min(_readings(day, clock.replace(second=0), zone))


def closing(day: date, clock: time, zone: ZoneInfo) -> datetime:
    """The end of that minute. Of one that comes twice as the clocks go back, the second."""
    return max(_readings(day, clock.replace(second=59), zone))


def skipped(day: date, clock: time, zone: ZoneInfo) -> bool:
    """Whether the clocks go forward past this time."""
    return datetime.combine(day, clock, zone).astimezone(UTC).astimezone(zone).time() != clock


def _readings(day: date, clock: time, zone: ZoneInfo) -> list[datetime]:
    """A time that the clocks skip goes forward with them."""
    folds = (0,) if skipped(day, clock, zone) else (0, 1)
    return [datetime.combine(day, clock.replace(fold=fold), zone).astimezone(UTC) for fold in folds]


def moved(instant: datetime, days: int, zone: ZoneInfo) -> tuple[date, time]:
    """The same time by the clock, whatever daylight saving does in between."""
    local = instant.astimezone(zone)
    return local.date() + timedelta(days=days), local.time()
