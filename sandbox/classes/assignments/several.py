"""Changing or withdrawing the assignments that are ticked."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from sandbox.classes.access import taught
from sandbox.classes.assignments import setting, zones
from sandbox.classes.assignments.listing import counted, named, posted
from sandbox.classes.assignments.schedule import TimesForm, shift
from sandbox.classes.models import Assignment, Classroom
from sandbox.screen.fields import WholeField, whole_number

MAX_DAYS = 730


class SeveralForm(TimesForm):
    """What is left empty stays as each assignment has it."""

    days = WholeField(
        label="Move the dates by this many days",
        required=False,
        min_value=-MAX_DAYS,
        max_value=MAX_DAYS,
        help_text="7 is a week later, and -7 a week earlier. Times of day stay as they are.",
    )

    def __init__(self, classroom: Classroom, data: Any) -> None:
        super().__init__(classroom, data)
        late: Any = self.fields["late"]
        late.choices = [("", "Leave as it is"), *late.choices]
        self.initial.update(opens_time=None, due_time=None)

    def apply(self, assignment: Assignment) -> None:
        """It adds an error if the dates would cross."""
        if days := self.cleaned_data["days"]:
            shift(assignment, days, self.zone)
        for name, field, place in (("opens", "opens", zones.opening), ("due", "deadline", zones.closing)):
            if (instant := getattr(assignment, field)) and self.data.get(f"{name}_time"):
                day = instant.astimezone(self.zone).date()
                setattr(assignment, field, place(day, self.cleaned_data[f"{name}_time"], self.zone))
        for field in ("opens", "deadline", "late", "weight"):
            if (value := self.cleaned_data[field]) not in (None, ""):
                setattr(assignment, field, value)
        if assignment.opens and assignment.deadline and assignment.deadline < assignment.opens:
            self.add_error(None, f"“{assignment}” would be due before it opens.")


def _ticked(request: HttpRequest, classroom: Classroom) -> list[Assignment]:
    numbers = {whole_number(each, 0) for each in (request.POST or request.GET).getlist("ticked")}
    ticked = [each for each in counted(classroom) if each.pk in numbers]
    if not ticked:
        messages.warning(request, "Tick at least one assignment first.")
    return ticked


def change(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk)
    if not (ticked := _ticked(request, classroom)):
        return redirect("classes:assignments", pk)
    form = SeveralForm(classroom, posted(request))
    if form.is_valid():
        for each in ticked:
            form.apply(each)
    if not form.is_valid():
        context = {"classroom": classroom, "form": form, "ticked": _ticked(request, classroom)}
        return render(request, "classes/assignments/several.html", context)
    with transaction.atomic():
        for each in ticked:
            setting.save(each)
    messages.success(request, f"Changed {named(ticked)}.")
    return redirect("classes:assignments", pk)


def withdraw(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk)
    if ticked := _ticked(request, classroom):
        if request.method != "POST":
            return render(
                request, "classes/assignments/withdraw.html", {"classroom": classroom, "ticked": ticked}
            )
        for each in ticked:
            setting.withdraw(each)
        messages.success(request, f"Withdrew {named(ticked)}.")
    return redirect("classes:assignments", pk)
