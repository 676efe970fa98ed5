"""A class's tab for its platform: which marks have arrived, which have not, and why."""

from collections import Counter, defaultdict
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from sandbox.classes.access import Rank, taught
from sandbox.classes.models import changed
from sandbox.classes.people.namesakes import labels
from sandbox.hosting.refusals import RefusalError
from sandbox.lti import links, scores
from sandbox.lti.models import Course, Score
from sandbox.screen.fields import whole_number

MAX_SHOWN = 100
State = Score.State
_ADVICE = {
    400: "It may not count them as a student, or may hold a newer mark.",
    404: "The column may have been deleted there.",
    409: "It holds a mark with a later time. That usually passes at the next try.",
    422: "They may not be a student of the course, the assignment may be unpublished, or the course over.",
}


@transaction.atomic
def _act(request: HttpRequest, course: Course) -> str:
    now, queue = timezone.now(), Score.objects.filter(column__course=course)
    changed(course.classroom_id, only_marks=True)  # a second click waits here
    course.store(review_due=now, sync_due=now, sync_failures=0)
    if "column" in request.POST:
        assignment = get_object_or_404(
            course.classroom.assignments, pk=whole_number(request.POST["column"], 0)
        )
        if not course.may_make_columns:
            raise RefusalError(f"{course.platform} does not let this site make columns.", 409)
        link = assignment.links.first() or links.link_to(course, assignment)
        course.links.filter(pk=link.pk).update(wants_column=True)
        return f"A column for “{assignment}” is being made."
    if "again" in request.POST:
        scores.requeue(
            queue.filter(state=State.SENT, column__assignment=whole_number(request.POST["again"], 0))
        )
    scores.requeue(queue.filter(state=State.WAITING))
    return "That is under way. Reload this page in a few seconds to see how it went."


def _rows(course: Course) -> list[dict[str, object]]:
    tallies: defaultdict[int, Counter[str]] = defaultdict(Counter)
    queue = Score.objects.filter(column__course=course).values_list("column__assignment", "state")
    for assignment, state, count in queue.annotate(Count("pk")):
        tallies[assignment][state] = count
    columns = set(course.columns.values_list("assignment", flat=True))
    asked = set(course.links.filter(wants_column=True).values_list("assignment", flat=True))
    return [
        {"assignment": each, "column": each.pk in columns, "asked": each.pk in asked, **tallies[each.pk]}
        for each in course.classroom.assignments.defer("source")
    ]


def page(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(
        request, pk, Rank.INSTRUCTOR if request.method == "POST" else Rank.ASSISTANT, archived_too=True
    )
    course = get_object_or_404(Course, classroom=classroom)
    if request.method == "POST":
        messages.success(request, _act(request, course))
        return redirect(course)
    seats = list(classroom.enrolments.order_by("name"))
    names, known = labels(seats), dict(course.members.order_by("-left").values_list("seat", "left"))
    stuck = course.stuck.select_related("member", "column__assignment")
    context = {
        "classroom": classroom,
        "course": course,
        "tab": "platform",
        "may_act": classroom.rank >= Rank.INSTRUCTOR,
        "rows": _rows(course),
        "stuck": [
            (each, names.get(each.member.seat_id), _ADVICE.get(each.status, ""))
            for each in stuck.defer("column__assignment__source").order_by("member__name", "pk")[:MAX_SHOWN]
        ],
        "stuck_count": stuck.count(),
        "students": course.members.filter(left=False, erased=False).count(),
        "left": [(each, names[each.pk]) for each in seats if known.get(each.pk)],
        "strangers": [(each, names[each.pk]) for each in seats if each.pk not in known],
    }
    return render(request, "lti/course.html", context)
