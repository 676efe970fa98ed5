"""The Assignments tab, and what its pages share."""

from collections.abc import Sequence
from uuid import UUID

from django.db.models import Count, F, Q, QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render

from sandbox.classes import deadlines
from sandbox.classes.access import Rank, taught
from sandbox.classes.assignments import pinning
from sandbox.classes.kinds import kind_of
from sandbox.classes.models import Assignment, Classroom


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def named(some: Sequence[Assignment]) -> str:
    return f"“{some[0]}”" if len(some) == 1 else f"“{some[0]}” and {len(some) - 1} more"


def counted(classroom: Classroom) -> QuerySet[Assignment]:
    """By deadline, each with how many students have `begun` it, have `done` it, and have `extensions`."""
    return classroom.assignments.annotate(
        begun=Count("submissions__started"),
        done=Count("submissions", filter=Q(submissions__finished=True)),
        extensions=Count("submissions__extension"),
    ).order_by(F("deadline").asc(nulls_last=True), "pk")


def assignments(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk, Rank.ASSISTANT)
    listed = list(counted(classroom).select_related("draft"))
    weights = sum(each.weight for each in listed)
    rows = [
        {
            "assignment": each,
            "about": kind_of(each).describe(each),
            "available": kind_of(each).available(each),
            "opened": deadlines.has_opened(each),
            "revised": pinning.revised(each) is not None,
            "share": each.weight and 100 * each.weight / weights,
        }
        for each in listed
    ]
    context = {"classroom": classroom, "rows": rows, "students": classroom.enrolments.count()}
    return render(request, "classes/assignments/list.html", context)
