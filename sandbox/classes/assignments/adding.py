"""The pages that set lessons, skills and problem sets."""

from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from sandbox.classes.access import taught
from sandbox.classes.assignments import offers, setting
from sandbox.classes.assignments.choosing import LessonsForm, ProblemsForm, SkillsForm
from sandbox.classes.assignments.listing import named, posted
from sandbox.hosting.refusals import RefusalError
from sandbox.visitors.identity import visitor_id


def lessons(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk)
    form = LessonsForm(classroom, posted(request), offers.lessons(classroom, visitor_id(request)))
    if form.is_valid() and (repeats := [o.assignment for o in form.chosen if form.graded in o.modes]):
        mode = "graded work" if form.graded else "practice"
        messages.warning(request, f"Already set as {mode}, and left unchanged: {named(repeats)}.")
    return _answer(request, form, "lessons")


def skills(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _answer(request, SkillsForm(taught(request, pk), posted(request), offers.skills()), "skills")


def problems(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _answer(request, ProblemsForm(taught(request, pk), posted(request)), "problems")


def _answer(request: HttpRequest, form: LessonsForm | SkillsForm | ProblemsForm, page: str) -> HttpResponse:
    if form.is_valid():
        try:
            with transaction.atomic():
                made = [setting.save(each) for each in form.assignments()]
        except RefusalError as error:
            form.add_error(None, str(error))
        else:
            if made:
                messages.success(request, f"Assigned {named(made)}.")
            if past := [each for each in made if each.deadline and each.deadline < timezone.now()]:
                messages.warning(request, f"The deadline has already passed for {named(past)}.")
            return redirect("classes:assignments", form.classroom.pk)
    return render(request, f"classes/assignments/{page}.html", {"classroom": form.classroom, "form": form})
