"""From rounds' stored scores to the gradebook. A student's mark is the mean of their rounds'."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from django.dispatch import receiver

from sandbox.classes import marks
from sandbox.classes.models import Assignment, Enrolment, Submission, changed
from sandbox.trading import scores
from sandbox.trading.models import TradingSession


def attempt_of(assignment: Assignment, visitor: int) -> list[TradingSession]:
    """A student's rounds of homework. Of two that came together with an account, the earlier counts."""
    first = assignment.rounds.filter(owner_id=visitor, classroom=None).order_by("created").first()
    return list(first.siblings) if first else []


def _record(submission: Submission, **progress: Any) -> None:
    if not submission.started or any(
        getattr(submission, field) != value for field, value in progress.items()
    ):
        marks.record(submission.assignment, submission.enrolment, **progress)


def record_homework(assignment: Assignment, enrolment: Enrolment) -> None:
    """A round that is not played counts as 0."""
    if not (rounds := attempt_of(assignment, enrolment.visitor_id)):
        return
    done = [scores.Marker(each).mark(each.traders.get()) or 0 for each in rounds if each.robots]
    steps = rounds[0].rounds
    progress = {"score": sum(done) / steps, "step": len(done), "steps": steps, "finished": len(done) == steps}
    _record(marks.submission_of(assignment, enrolment), **progress)


def marks_in(rounds: Sequence[TradingSession]) -> dict[int, list[float]]:
    """For each visitor, their marks in those rounds that they had a place in."""
    earned = defaultdict(list)
    for session in rounds:
        marker = scores.Marker(session)
        for trader in session.traders.all():
            if trader.visitor_id and (mark := marker.mark(trader)) is not None:
                earned[trader.visitor_id].append(mark)
    return earned


def _record_class(assignment: Assignment) -> None:
    """Only rounds that were played count, so an instructor may stop early. A missed one is 0."""
    rounds = list(assignment.rounds.exclude(robots="").order_by("round"))
    earned = marks_in(rounds)
    if earned and not assignment.played:  # the absent are now missing, or staying away would beat a low mark
        Assignment.objects.filter(pk=assignment.pk).update(terms=assignment.terms | {"played": True})
        changed(assignment.classroom_id)
    before = {submission.enrolment_id: submission for submission in assignment.submissions.all()}
    for enrolment in assignment.classroom.enrolments.filter(visitor__in=earned):
        submission, own = before.get(enrolment.pk) or Submission(), earned[enrolment.visitor_id]
        submission.assignment, submission.enrolment = assignment, enrolment
        _record(submission, score=sum(own) / len(rounds), step=len(own), steps=len(rounds), finished=True)


@receiver(scores.round_marked)
def _pass_on(session: TradingSession, **_: Any) -> None:
    if not (assignment := session.assignment):
        return
    if session.classroom_id:
        _record_class(assignment)
    elif enrolment := assignment.classroom.enrolments.filter(visitor=session.owner_id).first():
        record_homework(assignment, enrolment)
