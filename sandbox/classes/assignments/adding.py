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
from sandbox.classes.models import Assignment, Classroom, changed
from sandbox.hosting.refusals import RefusalError
from sandbox.visitors.identity import visitor_id


def lessons(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk)
    offered = offers.lessons(classroom, visitor_id(request))
    return _answer(request, LessonsForm(classroom, posted(request), offered), "lessons")


def skills(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _answer(request, SkillsForm(taught(request, pk), posted(request), offers.skills()), "skills")


def problems(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _answer(request, ProblemsForm(taught(request, pk), posted(request)), "problems")


def _answer(request: HttpRequest, form: LessonsForm | SkillsForm | ProblemsForm, page: str) -> HttpResponse:
    if form.is_valid():
        try:
            with transaction.atomic():
                changed(form.classroom.pk)  # a second click waits here, and then finds its work set
                _assign(request, form.assignments())
            return redirect("classes:assignments", form.classroom.pk)
        except RefusalError as error:
            form.add_error(None, str(error))
    return render(request, f"classes/assignments/{page}.html", {"classroom": form.classroom, "form": form})


def _admits_strangers(classroom: Classroom) -> bool:
    """Though it has a roster, which could keep them out."""
    return classroom.joining == Classroom.Joining.OPEN and classroom.enrolments.filter(rostered=True).exists()


def _assign(request: HttpRequest, wanted: list[Assignment]) -> None:
    if made := [setting.save(each) for each in wanted if not twin_of(each)]:
        messages.success(request, f"Assigned {named(made)}.")
    if (graded := [each for each in made if each.graded]) and _admits_strangers(graded[0].classroom):
        messages.warning(
            request,
            "Anyone with the code can still join, so a student could take a second seat to see the "
            "questions. Under Students, choose “Only the roster”.",
        )
    if repeats := [each for each in wanted if each.pk is None]:
        messages.warning(request, f"Already assigned, and left unchanged: {named(repeats)}.")
    if past := [each for each in made if each.deadline and each.deadline < timezone.now()]:
        messages.warning(request, f"The deadline has already passed for {named(past)}.")


def twin_of(new: Assignment) -> Assignment | None:
    """A lesson is set once in each mode. Other work may come again, on other terms or dates."""
    same = new.classroom.assignments.filter(kind=new.kind, slug=new.slug, graded=new.graded)
    if new.kind != Assignment.Kind.LESSON:
        same = same.filter(title=new.title, terms=new.terms, opens=new.opens, deadline=new.deadline)
    return same.first()
