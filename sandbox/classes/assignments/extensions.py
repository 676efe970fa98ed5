"""More time for one student."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from sandbox.classes import deadlines, marks
from sandbox.classes.access import Rank, taught
from sandbox.classes.assignments import zones
from sandbox.classes.assignments.listing import posted
from sandbox.classes.assignments.schedule import ClockField, DayField, LocalForm
from sandbox.classes.models import Assignment, Submission
from sandbox.classes.people.namesakes import by_surname
from sandbox.screen.fields import whole_number


class ExtensionForm(LocalForm):
    student = forms.TypedChoiceField(
        coerce=int,
        error_messages=dict.fromkeys(("required", "invalid_choice"), "Choose a student of this class."),
    )
    until_day = DayField("Until", required=True, error_messages={"required": "Give the new date."})
    until_time = ClockField("Time", zones.DAY_ENDS)

    def __init__(self, assignment: Assignment, names: dict[int, str], data: Any) -> None:
        super().__init__(assignment.classroom, data)
        self.deadline = assignment.deadline
        self.fields["student"].choices = [("", "Choose…"), *names.items()]  # type: ignore[attr-defined]
        self.show("until", self.deadline)

    def clean(self) -> None:
        until = self.cleaned_data["until"] = self.instant("until", zones.closing)
        if self.deadline is None:
            self.add_error(None, "This assignment has no deadline to extend.")
        elif until and until <= self.deadline:
            usual = deadlines.in_words(self.deadline, self.classroom)
            self.add_error("until_day", f"Give a time after the class's deadline, {usual}.")


def extend(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    classroom = taught(request, pk, Rank.ASSISTANT)
    assignment = get_object_or_404(classroom.assignments, pk=number)
    everyone = by_surname(classroom)
    students, names = {each.pk: each for each, _ in everyone}, {each.pk: label for each, label in everyone}
    if "cancel" in request.POST:
        if student := students.get(whole_number(request.POST["cancel"], 0)):
            marks.extend(assignment, student, None)
            messages.success(request, f"{names[student.pk]} has the class's deadline again.")
        return redirect(request.path)
    form = ExtensionForm(assignment, names, posted(request))
    if form.is_valid():
        student, until = students[form.cleaned_data["student"]], form.cleaned_data["until"]
        marks.extend(assignment, student, until)
        messages.success(request, f"{names[student.pk]} has until {deadlines.in_words(until, classroom)}.")
        if marks.submission_of(assignment, student).finished:
            messages.warning(request, "Their work is already in, so this only decides whether it is late.")
        return redirect(request.path)
    given = {each.enrolment_id: each.extension for each in assignment.submissions.exclude(extension=None)}
    form.initial["student"] = whole_number(request.GET.get("student"), 0)
    form.show("until", given.get(form.initial["student"]))
    context = {
        "classroom": classroom,
        "assignment": assignment,
        "form": form,
        "given": [(student, names[student], given[student]) for student in students if student in given],
        "overdue": deadlines.overdue(Submission(assignment=assignment)),
    }
    return render(request, "classes/assignments/extensions.html", context)
