"""A case as homework: setting it, playing it, and everyone's attempts."""

from collections import defaultdict
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from sandbox.challenges import debriefs
from sandbox.classes import deadlines, marks
from sandbox.classes.access import Rank, rank_in, taught
from sandbox.classes.models import Assignment, Enrolment, Submission
from sandbox.classes.rounds import marking, sealing
from sandbox.classes.rounds.forms import HomeworkForm
from sandbox.classes.rounds.kind import round_to_play
from sandbox.classes.rounds.offers import cases_for
from sandbox.trading import scores
from sandbox.trading.models import Trader, case_of
from sandbox.visitors.identity import visitor_id


def new(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk)
    cases = cases_for(classroom, visitor_id(request))
    form = HomeworkForm(classroom, cases, request.POST if request.method == "POST" else None)
    form.initial["case"] = request.GET.get("case")
    if form.is_valid():
        messages.success(request, f"{form.save()} is set as homework.")
        return redirect("classes:assignments", pk)
    return render(request, "classes/rounds/set.html", {"form": form, "classroom": classroom})


def _homework(pk: UUID, number: int) -> Assignment:
    assignment = get_object_or_404(Assignment, classroom=pk, pk=number, kind=Assignment.Kind.CASE)
    if assignment.in_class:
        raise Http404
    return assignment


def _own(request: HttpRequest, assignment: Assignment) -> Submission:
    """Brought up to date first: an extension may have let in work that was refused."""
    enrolment = get_object_or_404(Enrolment, classroom=assignment.classroom_id, visitor=visitor_id(request))
    if not deadlines.has_opened(assignment):
        deadlines.require_open(marks.submission_of(assignment, enrolment))
    for session in marking.attempt_of(assignment, enrolment.visitor_id):
        scores.catch_up(session)
    marking.record_homework(assignment, enrolment)
    return marks.submission_of(assignment, enrolment)


def page(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    """The terms, and a student's rounds so far. A POST takes them to the one to play."""
    assignment = _homework(pk, number)
    if request.method != "POST" and rank_in(assignment.classroom, visitor_id(request)):
        return _attempts(request, assignment)
    submission = _own(request, assignment)
    if request.method == "POST":
        session = round_to_play(submission)
        marking.record_homework(assignment, submission.enrolment)
        return redirect("markets:screen", session.pk)
    played = marking.attempt_of(assignment, submission.enrolment.visitor_id)
    marked, done = deadlines.answers_shown(submission), sum(session.closed for session in played)
    context = {
        "assignment": assignment,
        "submission": submission,
        "case": case_of(assignment.source),
        "played": [
            (each, scores.Marker(each).mark(each.traders.get()) if marked else None) for each in played
        ],
        "marked": marked,
        "sealed": sealing.why_sealed(submission),
        "refused": deadlines.why_refused(submission),
        "under_way": len(played) > done,
        "next": done + 1 if done < assignment.terms["rounds"] else None,
    }
    return render(request, "classes/rounds/homework.html", context)


def score(request: HttpRequest, pk: UUID, number: int, round_number: int) -> HttpResponse:
    assignment = _homework(pk, number)
    submission = _own(request, assignment)
    played = marking.attempt_of(assignment, submission.enrolment.visitor_id)
    session = next((each for each in played if each.round == round_number and each.closed), None)
    if session is None or sealing.why_sealed(submission):
        return redirect("classes:case", pk, number)
    no_replay = sealing.why_no_replay(submission)
    context = debriefs.context(
        request, session, "" if no_replay else reverse("reviewed:screen", args=[session.pk])
    )
    return render(
        request, "classes/rounds/score.html", context | {"assignment": assignment, "no_replay": no_replay}
    )


def _attempts(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    classroom, played = taught(request, assignment.classroom_id, Rank.ASSISTANT), defaultdict(list)
    traders = Trader.objects.filter(session__assignment=assignment).select_related("session")
    for trader in traders.order_by("session__created"):
        session = trader.session
        played[session.owner_id].append(
            (session, scores.score_of(trader), scores.Marker(session).mark(trader))
        )
    rows = [(each, played[each.visitor_id]) for each in classroom.enrolments.order_by("name")]
    context = {
        "classroom": classroom,
        "assignment": assignment,
        "case": case_of(assignment.source),
        "rows": rows,
    }
    return render(request, "classes/rounds/attempts.html", context)
