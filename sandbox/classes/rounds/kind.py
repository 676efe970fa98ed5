"""A case as an assignment: homework, or the gradebook's column for one that was run in class."""

from uuid import uuid5

from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import pluralize
from django.utils.crypto import salted_hmac

from sandbox.classes import deadlines
from sandbox.classes.kind import Kind
from sandbox.classes.models import Assignment, Classroom, Submission
from sandbox.classes.rounds import marking
from sandbox.flows.presets import new_seed
from sandbox.hosting.announcing import announce
from sandbox.hosting.refusals import RefusalError
from sandbox.trading import log, rounds
from sandbox.trading.models import TradingSession

FULL_MARKS = 100


def secret_of(classroom: Classroom) -> str:
    """With it, a seed gives a market that cannot be had in free play or in another class."""
    return salted_hmac("case", str(classroom.pk), algorithm="sha256").hexdigest()


def round_to_play(submission: Submission) -> TradingSession:
    """The student's round that is under way, or else their next. No round can be begun twice."""
    assignment, visitor = submission.assignment, submission.enrolment.visitor
    deadlines.require_open(submission)
    if played := marking.attempt_of(assignment, visitor.pk):
        return rounds.following(played[-1].pk) if played[-1].closed else played[-1]
    series = uuid5(assignment.classroom_id, f"{assignment.pk} {submission.enrolment.pk}")
    seed = assignment.terms["seed"]
    try:
        return rounds.first(
            visitor,
            assignment.source,
            new_seed() if seed is None else seed,
            series=series,
            rounds=assignment.terms["rounds"],
            secret=secret_of(assignment.classroom),
            challenge=assignment.slug,
            assignment_id=assignment.pk,
        )
    except IntegrityError:  # a double click
        return TradingSession.objects.get(series=series, round=1)


class Cases(Kind):
    def open(self, request: HttpRequest, submission: Submission) -> HttpResponse:
        assignment = submission.assignment
        if not assignment.in_class:
            return redirect("classes:case", assignment.classroom_id, assignment.pk)
        if (latest := assignment.rounds.order_by("round").last()) is None:
            raise RefusalError("This case was run in class, and its rounds have been deleted.", 404)
        if latest.closed:
            return redirect("classes:round", assignment.classroom_id, latest.pk)
        return redirect("markets:screen", latest.pk)

    def describe(self, assignment: Assignment) -> str:
        count = assignment.terms["rounds"]
        return "Case, played in class" if assignment.in_class else f"Case, {count} round{pluralize(count)}"

    def out_of(self, assignment: Assignment) -> int:
        return FULL_MARKS

    def withdrawing(self, assignment: Assignment) -> None:
        """Homework goes with it, or its market would become free play. A class's rounds stay."""
        for pk in list(assignment.rounds.filter(classroom=None).values_list("pk", flat=True)):
            with log.locked(pk):
                TradingSession.objects.filter(pk=pk).delete()
            announce(pk)
