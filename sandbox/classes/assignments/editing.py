"""Changing one assignment."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from sandbox.classes import deadlines
from sandbox.classes.access import taught
from sandbox.classes.assignments import pinning, setting
from sandbox.classes.assignments.listing import posted
from sandbox.classes.assignments.schedule import ModeForm, ScheduleForm
from sandbox.classes.kinds import kind_of
from sandbox.classes.models import Assignment, Submission
from sandbox.hosting.refusals import RefusalError
from sandbox.practice.models import MAX_TITLE
from sandbox.questions.variants import what_varies


class RegradingForm(ModeForm):
    """For work that nobody has begun, whose mode can still change."""

    def __init__(self, assignment: Assignment, data: Any) -> None:
        super().__init__(assignment.classroom, data, assignment)
        self.initial.update(
            {"mode": "graded" if assignment.graded else "practice", "tries": assignment.tries}
        )
        self.twins = self.classroom.assignments.filter(
            kind=Assignment.Kind.LESSON, slug=assignment.slug
        ).exclude(pk=assignment.pk)

    def clean(self) -> None:
        super().clean()
        if self.twins.filter(graded=self.graded).exists():
            self.add_error(None, "The class already has this lesson in that mode.")


def _form(assignment: Assignment, data: Any) -> ScheduleForm:
    gradable = assignment.kind in (Assignment.Kind.LESSON, Assignment.Kind.PROBLEMS)
    form: ScheduleForm
    if gradable and not assignment.submissions.exclude(started=None).exists():
        form = RegradingForm(assignment, data)
    else:
        form = ScheduleForm(assignment.classroom, data, assignment)
    if assignment.kind == Assignment.Kind.PROBLEMS:
        form.fields["title"] = forms.CharField(max_length=MAX_TITLE, initial=assignment.title)
    return form


def _assignment(request: HttpRequest, pk: UUID, number: int) -> Assignment:
    return get_object_or_404(taught(request, pk).assignments, pk=number)


def edit(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    assignment = _assignment(request, pk, number)
    form = _form(assignment, posted(request))
    if form.is_valid():
        assignment.title = form.cleaned_data.get("title", assignment.title)
        setting.save(form.apply(assignment))
        messages.success(request, f"Saved “{assignment}”.")
        if "mode" not in form.fields and (request.POST.get("mode") == "graded") > assignment.graded:
            messages.warning(request, "It is still practice: a student began it while you were editing.")
        return redirect("classes:assignments", pk)
    lesson, newer = assignment.standing([]).lesson, pinning.revised(assignment)
    context = {
        "classroom": assignment.classroom,
        "assignment": assignment,
        "form": form,
        "about": kind_of(assignment).describe(assignment),
        "alike": lesson and not what_varies(lesson),
        "newer": newer,
        "may_update": newer and pinning.may_update(assignment, newer),
        "overdue": deadlines.overdue(Submission(assignment=assignment)),
        "last_extension": deadlines.last_extension(assignment),
    }
    return render(request, "classes/assignments/edit.html", context)


@require_POST
def update_text(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    assignment = _assignment(request, pk, number)
    if newer := pinning.revised(assignment):
        if not pinning.may_update(assignment, newer):
            raise RefusalError(
                "Students have begun this version, and the two would not be marked alike.", 409
            )
        setting.save(pinning.pin(assignment))
    messages.success(request, "Students who start now get the newest version.")
    return redirect("classes:assignment", pk, number)


@require_POST
def release(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    assignment = _assignment(request, pk, number)
    assignment.released = "hold" not in request.POST
    setting.save(assignment)
    return redirect("classes:assignment", pk, number)
