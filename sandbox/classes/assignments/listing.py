"""The Assignments tab, and what its pages share."""

from collections.abc import Sequence
from uuid import UUID

from django.db.models import Count, OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render

from sandbox.classes import deadlines
from sandbox.classes.access import Rank, taught
from sandbox.classes.assignments import pinning
from sandbox.classes.kinds import kind_of
from sandbox.classes.models import BY_DEADLINE, Assignment, Classroom, Submission


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def named(some: Sequence[Assignment]) -> str:
    return f"“{some[0]}”" if len(some) == 1 else f"“{some[0]}” and {len(some) - 1} more"


def counted(classroom: Classroom) -> QuerySet[Assignment]:
    """By deadline, each with how many students have `begun` it, have `done` it, and have `extensions`."""
    theirs = Submission.objects.filter(assignment=OuterRef("pk")).values("assignment")

    def count(**which: bool) -> Coalesce:  # a join would group every submission by its lesson's whole text
        return Coalesce(Subquery(theirs.filter(**which).annotate(count=Count("*")).values("count")), 0)

    return classroom.assignments.annotate(
        begun=count(started__isnull=False),
        done=count(finished=True),
        extensions=count(extension__isnull=False),
    ).order_by(*BY_DEADLINE)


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
            "debriefs_wait": each.holds_debriefs and deadlines.overdue(Submission(assignment=each)),
            "revised": pinning.revised(each) is not None,
            "share": each.weight and 100 * each.weight / weights,
        }
        for each in listed
    ]
    context = {"classroom": classroom, "rows": rows, "students": classroom.enrolments.count()}
    context["second_seats"] = classroom.joining == Classroom.Joining.OPEN and any(
        each.graded or each.kind == Assignment.Kind.CASE for each in listed
    )
    return render(request, "classes/assignments/list.html", context)
