"""The student's side of a class."""

from enum import StrEnum
from functools import cached_property
from typing import Any
from uuid import UUID

from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from msgspec import Struct

from sandbox.classes import deadlines, gathering, marks, versions
from sandbox.classes.kinds import kind_of
from sandbox.classes.models import Assignment, Classroom, Enrolment, Submission
from sandbox.hosting.lookups import look_up, one_or_404, one_or_none
from sandbox.hosting.refusals import RefusalError
from sandbox.screen.fields import whole_number
from sandbox.visitors.identity import visitor_id


class Heading(StrEnum):
    """In the page's order."""

    OVERDUE = "Overdue"
    TO_DO = "To do"
    WAITING = "Not open yet"
    DONE = "Done"
    CLOSED = "Closed"


class Entry(Struct, eq=False, dict=True):
    """One assignment, as it stands for one student."""

    submission: Submission

    @property
    def assignment(self) -> Assignment:
        return self.submission.assignment

    @property
    def heading(self) -> Heading:
        work = self.submission
        if not deadlines.has_opened(work.assignment):
            return Heading.WAITING
        if work.finished or work.by_hand is not None:
            return Heading.DONE
        if deadlines.closed(work) or work.assignment.played:
            return Heading.CLOSED
        return Heading.OVERDUE if deadlines.overdue(work) else Heading.TO_DO

    @property
    def over(self) -> bool:
        return self.heading in (Heading.DONE, Heading.CLOSED)

    @property
    def about(self) -> str:
        return kind_of(self.assignment).describe(self.assignment)

    @property
    def available(self) -> bool:
        return bool(self.submission.started) or kind_of(self.assignment).available(self.assignment)

    @property
    def action(self) -> str:
        """The words on its button, if it has one."""
        work, heading = self.submission, self.heading
        if heading == Heading.WAITING or not self.available:
            return ""
        if work.finished or deadlines.closed(work) or work.assignment.played:
            return "Review" if work.started else ""
        return "Carry on" if work.started else "Start"

    @property
    def mark(self) -> float | None:
        """Held back with the answers, which it would help to guess."""
        work = self.submission
        if self.withheld:
            return None
        if work.by_hand is not None or (work.started and self.over):
            return work.counted * work.assignment.out_of
        return None

    @cached_property
    def withheld(self) -> str:
        return deadlines.why_withheld(self.submission) if self.over and self.submission.started else ""


def _entries(enrolment: Enrolment) -> list[Entry]:
    """By the student's own deadlines."""
    theirs = {each.assignment_id: each for each in look_up(Submission, enrolment=enrolment.pk)}
    dated, undated = [], []
    for assignment in enrolment.classroom.assignments.order_by(F("opens").asc(nulls_first=True), "pk"):
        work = theirs.get(assignment.pk) or Submission()
        work.assignment, work.enrolment = assignment, enrolment
        if work.deadline:
            dated.append((work.deadline, Entry(work)))
        elif work.pk or assignment.played or not assignment.in_class:
            undated.append(Entry(work))
    return [entry for _, entry in sorted(dated, key=lambda pair: pair[0])] + undated


def start(request: HttpRequest, assignment: Assignment, enrolment: Enrolment) -> HttpResponse:
    gathering.note_look(enrolment)
    submission = marks.submission_of(assignment, enrolment)
    if not deadlines.has_opened(assignment):
        deadlines.require_open(submission)
    return kind_of(assignment).open(request, submission)


def _context(enrolment: Enrolment) -> dict[str, Any]:
    version, entries = versions.version_of(enrolment), _entries(enrolment)
    groups = {heading: [each for each in entries if each.heading == heading] for heading in Heading}
    dated = [each for each in groups[Heading.TO_DO] if each.submission.deadline]
    return {
        "classroom": enrolment.classroom,
        "enrolment": enrolment,
        "version": version,
        "groups": [(heading, some) for heading, some in groups.items() if some],
        "next": [each for each in dated if each.submission.deadline == dated[0].submission.deadline],
        "busy": groups[Heading.TO_DO] or groups[Heading.OVERDUE],
        "any_graded": any(each.assignment.graded for each in entries),
        "markets": enrolment.classroom.markets.order_by("-created"),
    }


def _press(request: HttpRequest, enrolment: Enrolment) -> HttpResponse:
    """The button may be out of date, so a browser is refused on the page as it now stands."""
    asked = whole_number(request.POST.get("start"), 0)
    try:
        if (assignment := one_or_none(Assignment, classroom=enrolment.classroom_id, pk=asked)) is None:
            raise RefusalError("That work is no longer set. Your instructor has withdrawn it.", 404)
        assignment.classroom = enrolment.classroom
        return start(request, assignment, enrolment)
    except RefusalError as refusal:
        if "text/html" not in request.headers.get("Accept", ""):
            raise
        context = _context(enrolment) | {"problem": refusal}
        return render(request, "classes/work.html", context, status=refusal.status)


def work(request: HttpRequest, pk: UUID) -> HttpResponse:
    """An open page asks again every few seconds, and is sent only what it has not `seen`."""
    looking = "HX-Request" in request.headers
    if (enrolment := one_or_none(Enrolment, "visitor", classroom=pk, visitor=visitor_id(request))) is None:
        raise RefusalError(
            "This browser has no seat in that class. If you are in it, open your link here, or sign in.",
            404,
            {"HX-Refresh": "true"} if looking else None,
        )
    enrolment.classroom = one_or_404(Classroom, pk=pk)
    if request.method == "POST":
        return _press(request, enrolment)
    gathering.note_look(enrolment)
    if looking and versions.still_stands(request.GET.get("seen", ""), enrolment):
        return HttpResponse(status=204)
    template = "classes/coursework.html" if looking else "classes/work.html"
    return render(request, template, _context(enrolment))
