"""What stays closed while it would give away a market that someone has yet to play."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from sandbox.classes import deadlines, marks
from sandbox.classes.access import rank_in
from sandbox.classes.markets import views as markets
from sandbox.classes.models import Submission
from sandbox.hosting.refusals import RefusalError
from sandbox.screen.views import records
from sandbox.trading.access import Seat, find_seat, market_seat, session_at
from sandbox.trading.models import TradingSession


def why_sealed(submission: Submission) -> str:
    """Why a student may not yet look back at their homework. Empty if they may."""
    if cause := deadlines.why_withheld(submission):
        return f"Everyone trades the same market, so your score and its replay wait. {cause}"
    if submission.assignment.holds_debriefs:
        return "Classmates can still trade this market late, so its debrief waits for your instructor."
    return ""


def why_no_replay(submission: Submission) -> str:
    """A later round may have the same flow, so a replay also waits for the student's own."""
    done = submission.finished or deadlines.closed(submission)
    return why_sealed(submission) or ("" if done else "Replays open when you have played every round.")


def _submission(session: TradingSession) -> Submission:
    assignment = session.assignment
    if not assignment or not (
        enrolment := assignment.classroom.enrolments.filter(visitor=session.owner_id).first()
    ):
        raise Http404
    return marks.submission_of(assignment, enrolment)


def _refuse(cause: str) -> None:
    if cause:
        raise RefusalError(cause, 403)


def trading_seat(visitor: int, market: UUID) -> Seat:
    seat = market_seat(visitor, market)
    if seat.session.homework and seat.session.closed:
        _refuse(why_sealed(_submission(seat.session)))
    return seat


def screen(request: HttpRequest, market: UUID, **key: Any) -> HttpResponse:
    """Homework that is over leads to its score."""
    session = session_at(market)
    if session.homework and session.closed:
        return redirect("challenges:debrief", market)
    return markets.screen(request, market)


def download(request: HttpRequest, name: str, **key: Any) -> HttpResponse:
    """A file of trades is the easiest thing to pass on, so it is sealed from the start."""
    session = find_seat(request.session, **key).session
    if session.homework:
        _refuse(why_sealed(_submission(session)))
    return records.download(request, name, **key)


def reviewing_seat(visitor: int, attempt: UUID) -> Seat:
    """Homework with everything revealed: for the class's staff, and in the end for its student."""
    session = session_at(attempt)
    if not (session.homework and session.assignment):
        raise Http404
    if session.owner_id == visitor:
        if not session.closed or why_no_replay(_submission(session)):
            raise Http404
    elif not rank_in(session.assignment.classroom, visitor):
        raise Http404
    return Seat(session, reverse("reviewed:screen", args=[attempt]))
