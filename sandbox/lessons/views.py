"""The course's map, and the pages that end a lesson and the course."""

from itertools import pairwise
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from sandbox.lessons import graded
from sandbox.lessons.catalogue import sources
from sandbox.lessons.guide import prose
from sandbox.lessons.models import Attempt
from sandbox.lessons.player import own_attempt
from sandbox.lessons.standings import Course, Standing, standing_in
from sandbox.trading import revisions, store
from sandbox.visitors.identity import ensure_visitor, visitor_id
from sandbox.visitors.models import Visitor


def index(request: HttpRequest) -> HttpResponse:
    course = Course(visitor_id(request))
    return render(request, "lessons/index.html", {"course": course, "next": course.next})


def ending(request: HttpRequest) -> HttpResponse:
    course = Course(visitor_id(request))
    if course.after(""):
        return redirect("lessons:index")
    return render(request, "lessons/ending.html", {"course": course})


def enter(request: HttpRequest, visitor: Visitor, standing: Standing) -> HttpResponse:
    """Answer a button that opens a lesson, or with `again` takes it afresh."""
    attempt = standing.open(visitor, again="again" in request.POST)
    return redirect("lessons:recap", attempt.pk) if attempt.finished else redirect(attempt)


@require_POST
def start(request: HttpRequest, slug: str | None = None) -> HttpResponse:
    """Open a bundled lesson, by default the first, or any lesson that the visitor has begun."""
    slug = slug or next(iter(sources()))
    standing = standing_in(visitor_id(request), slug, sources().get(slug))
    if standing.source is None and not standing.attempts:
        raise Http404
    return enter(request, ensure_visitor(request), standing)


def recap(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Also all that can be shown of an attempt whose text cannot be read."""
    attempt = own_attempt(request, pk)
    if attempt.assignment_id:
        return _graded(request, attempt)
    visitor, slug = attempt.session.owner, attempt.slug
    if slug in sources():
        standing = standing_in(visitor.pk, slug, sources()[slug])
    else:
        standing = standing_in(visitor.pk, slug, attempt.source, attempt.session.settings.edition)
    if request.method == "POST":
        return enter(request, visitor, standing)
    if attempt.readable and not attempt.finished:
        return redirect(attempt)
    if attempt.session.frozen:  # by a question that can no longer be answered
        with store.writing(pk) as live:
            revisions.revise(live, frozen=False)
    context = {"attempt": attempt, "standing": standing} | _onward(visitor, attempt)
    if attempt.readable:
        context |= {"lesson": attempt.lesson, "recap": prose(attempt.lesson.recap)}
    return render(request, "lessons/recap.html", context)


def _graded(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    """The rules, how far the student has come and, once they ask after the deadline, their marks."""
    if request.method == "POST":
        graded.unseal(attempt)
        return redirect("lessons:recap", attempt.pk)
    context = {"attempt": attempt, "terms": attempt.terms, "sealed": attempt.sealed, "done": attempt.finished}
    if not attempt.sealed and attempt.readable:
        context["recap"] = prose(attempt.lesson.recap)
    return render(request, "lessons/graded.html", context)


def _onward(visitor: Visitor, attempt: Attempt) -> dict[str, Any]:
    if attempt.previewed:
        return {"draft": attempt.previewed}
    assigned = visitor.enrolments.filter(
        classroom__assignments__kind="lesson", classroom__assignments__slug=attempt.slug
    )
    onward: dict[str, Any] = {"enrolments": assigned.select_related("classroom").distinct()}
    if attempt.slug in sources():
        course = Course(visitor.pk)
        lessons = course.whole.lessons
        following = next((later for this, later in pairwise(lessons) if this.slug == attempt.slug), None)
        onward["next"] = following or course.after(attempt.slug)
        onward["left"] = 0 if following else len(lessons) - course.whole.done
        onward["course_done"] = onward["next"] is None
    return onward
