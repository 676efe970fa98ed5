"""The fields that say when work is done, and how it counts."""

from collections.abc import Callable
from datetime import date, datetime, time
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.db.models import Q

from sandbox.classes.assignments import zones
from sandbox.classes.models import Assignment, Classroom
from sandbox.screen.fields import Form, NumberField

FIRST_DAY, LAST_DAY = date(2000, 1, 1), date(2099, 12, 31)
MAX_WEIGHT = 1000
MAX_TRIES = 5


class DayField(forms.DateField):
    def __init__(self, label: str, **options: Any) -> None:
        options.setdefault("required", False)
        widget = forms.DateInput({"type": "date", "min": FIRST_DAY, "max": LAST_DAY}, "%Y-%m-%d")
        super().__init__(label=label, input_formats=["%Y-%m-%d"], widget=widget, **options)

    def validate(self, value: date | None) -> None:
        super().validate(value)
        if value and not FIRST_DAY <= value <= LAST_DAY:
            raise forms.ValidationError(f"Give a year from {FIRST_DAY.year} to {LAST_DAY.year}.")


class ClockField(forms.TimeField):
    def __init__(self, label: str, usual: time) -> None:
        widget = forms.TimeInput({"type": "time"}, "%H:%M")
        super().__init__(label=label, required=False, initial=usual, widget=widget)

    def clean(self, value: Any) -> Any:
        return super().clean(value) or self.initial


class LocalForm(Form):
    """It takes times as a class's clocks show them, each as the fields NAME_day and NAME_time."""

    def __init__(self, classroom: Classroom, data: Any) -> None:
        super().__init__(data)
        self.classroom = classroom

    @property
    def zone(self) -> ZoneInfo:
        return self.classroom.zone

    def show(self, name: str, instant: datetime | None) -> None:
        if instant:
            local = instant.astimezone(self.classroom.zone)
            self.initial.update({f"{name}_day": local.date(), f"{name}_time": local.time()})

    def instant(self, name: str, place: Callable[[date, time, ZoneInfo], datetime]) -> datetime | None:
        day, clock = self.cleaned_data.get(f"{name}_day"), self.cleaned_data.get(f"{name}_time")
        if day is None or clock is None:
            return None
        if zones.skipped(day, clock, self.zone):
            self.add_error(f"{name}_time", f"The clocks go forward that night, so there is no {clock:%H:%M}.")
        return place(day, clock, self.zone)


class TimesForm(LocalForm):
    opens_day = DayField("Opens on")
    opens_time = ClockField("Opening time", zones.DAY_BEGINS)
    due_day = DayField("Due on")
    due_time = ClockField("Due time", zones.DAY_ENDS)
    late = forms.ChoiceField(
        label="Late work",
        required=False,
        choices=[
            (Assignment.Late.MARKED, "Take it, and mark it late"),
            (Assignment.Late.REFUSED, "Refuse it"),
        ],
    )
    weight = NumberField(
        required=False,
        min_value=0,
        max_value=MAX_WEIGHT,
        help_text="In the total, 2 counts twice as much as 1, and 0 is left out.",
        error_messages=dict.fromkeys(
            ("invalid", "min_value", "max_value"), f"Give a number from 0 to {MAX_WEIGHT}."
        ),
    )

    def clean(self) -> None:
        opens, deadline = self.instant("opens", zones.opening), self.instant("due", zones.closing)
        if opens and deadline and deadline < opens:
            self.add_error("due_day", "It would be due before it opens.")
        self.cleaned_data |= {"opens": opens, "deadline": deadline}


class ScheduleForm(TimesForm):
    """It also asks for the time zone, the first time that a class needs one."""

    def __init__(self, classroom: Classroom, data: Any, assignment: Assignment | None = None) -> None:
        super().__init__(classroom, data)
        shown = assignment or Assignment()
        self.initial.update({"late": shown.late, "weight": f"{shown.weight:f}".rstrip("0").rstrip(".")})
        self.show("opens", shown.opens)
        self.show("due", shown.deadline)
        timed = classroom.assignments.filter(Q(opens__isnull=False) | Q(deadline__isnull=False))
        if classroom.time_zone == "UTC" and not timed.exists():
            self.fields["time_zone"] = zones.ZoneField(chosen=self.is_bound)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.cleaned_data.get("time_zone", self.classroom.time_zone))

    def apply(self, assignment: Assignment) -> Assignment:
        """The caller saves it."""
        data = self.cleaned_data
        if self.zone.key != self.classroom.time_zone:
            self.classroom.time_zone = self.zone.key
            self.classroom.save(update_fields=["time_zone"])
        assignment.classroom, assignment.opens, assignment.deadline = (
            self.classroom,
            data["opens"],
            data["deadline"],
        )
        assignment.late = data["late"] or assignment.late
        assignment.weight = assignment.weight if data["weight"] is None else data["weight"]
        return assignment


class ModeForm(ScheduleForm):
    """For work that may be graded."""

    mode = forms.ChoiceField(
        choices=[("practice", "Practice"), ("graded", "Graded")], initial="practice", required=False
    )
    tries = forms.TypedChoiceField(
        label="Tries at each question",
        choices=[(1, "1: the first answer counts"), *((n, str(n)) for n in range(2, MAX_TRIES + 1))],
        coerce=int,
        required=False,
    )

    @property
    def graded(self) -> bool:
        return self.cleaned_data.get("mode") == "graded"

    def apply(self, assignment: Assignment) -> Assignment:
        assignment.graded, assignment.tries = self.graded, self.cleaned_data["tries"] or 1
        return super().apply(assignment)


def shift(assignment: Assignment, days: int, zone: ZoneInfo, into: ZoneInfo | None = None) -> Assignment:
    """Move its dates, or take them `into` another zone, keeping their clock times. The caller saves it."""
    if assignment.opens:
        assignment.opens = zones.opening(*zones.moved(assignment.opens, days, zone), into or zone)
    if assignment.deadline:
        assignment.deadline = zones.closing(*zones.moved(assignment.deadline, days, zone), into or zone)
    return assignment
