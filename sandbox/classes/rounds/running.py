"""A case in one book: opening its rounds, and their results."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.text import slugify
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect
from msgspec.structs import replace

from engine import dollars
from sandbox.challenges import scorecards
from sandbox.classes import debriefs
from sandbox.classes.access import Rank, rank_in, taught
from sandbox.classes.markets import views as markets
from sandbox.classes.models import Classroom
from sandbox.classes.rounds import marking
from sandbox.classes.rounds.forms import RunForm
from sandbox.classes.rounds.offers import cases_for
from sandbox.classes.seats import projector_seat
from sandbox.hosting.attachments import CSV, attachment
from sandbox.screen.drawing import screen_context
from sandbox.trading import placings, rounds, scores, store, suspects
from sandbox.trading.access import traders_seat
from sandbox.trading.models import TradingSession, case_of
from sandbox.trading.spreadsheets import as_csv, as_text
from sandbox.visitors.identity import visitor_id


def new(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk, Rank.ASSISTANT)
    cases = cases_for(classroom, visitor_id(request))
    form = RunForm(classroom, cases, request.POST if request.method == "POST" else None)
    form.initial["case"] = request.GET.get("case")
    if form.is_valid():
        return redirect(form.open())
    return render(request, "classes/rounds/run.html", {"form": form, "classroom": classroom})


def projector(request: HttpRequest, pk: UUID) -> HttpResponse:
    seat = projector_seat(visitor_id(request), pk)
    if not seat.session.playing:
        return markets.projector(request, pk)
    return render(request, "classes/rounds/projector.html", screen_context(seat))


def _round(pk: UUID, market: UUID) -> TradingSession:
    return get_object_or_404(TradingSession, pk=market, classroom=pk, series__isnull=False)


@require_POST
def following(request: HttpRequest, pk: UUID, market: UUID) -> HttpResponse:
    taught(request, pk, Rank.ASSISTANT)
    return redirect(rounds.following(_round(pk, market).pk))


def results(request: HttpRequest, pk: UUID, market: UUID) -> HttpResponse:
    """Staff see everyone's. A student sees their own, and the standings that the projector shows."""
    classroom, session, visitor = get_object_or_404(Classroom, pk=pk), _round(pk, market), visitor_id(request)
    staff = rank_in(classroom, visitor) is not None
    if not (staff or classroom.enrolments.filter(visitor=visitor).exists()):
        raise Http404
    if not session.closed:
        return redirect("markets:screen", market)
    if "HX-Request" in request.headers:
        return _what_is_new(request, session)
    scores.catch_up(session)
    case, series = case_of(session.case), list(session.siblings)
    placed, overall = placings.over([session]), placings.overall(session)
    context: dict[str, Any] = {"classroom": classroom, "session": session, "case": case, "series": series}
    context |= {"staff": staff, "class_rounds": scorecards.side_by_side(case, series)}
    context["waits"] = session == series[-1] and session.round < session.rounds
    awaited = {"marks": not session.robots, "next": context["waits"] and not staff}
    context["awaited"] = "&".join(name for name, wanted in awaited.items() if wanted)
    if staff:
        marks = marking.marks_in([session])
        marked = [replace(each, mark=marks.get(each.visitor or 0, [None])[0]) for each in placed]
        with store.reading(session.pk) as history:
            doubted = sum(not each.broken for each in suspects.find(session, history))
        context |= {"placed": marked, "overall": overall, "suspects": doubted}
    else:
        trader = session.traders.filter(visitor=visitor).first()
        if trader:
            context |= scorecards.scorecard(trader) | debriefs.own_context(request, traders_seat(trader))
        context |= {"place": placings.own(placed, visitor), "all": placings.own(overall, visitor)}
        context |= {"placed": placings.top(placed), "overall": placings.top(overall)}
        context["rounds"] = scorecards.side_by_side(case, series, visitor=visitor)
    return render(request, "classes/rounds/results.html", context)


def _what_is_new(request: HttpRequest, session: TradingSession) -> HttpResponse:
    """An open page asks for the marks that it lacks, and a student's for the next round."""
    if "next" in request.GET and (onward := session.onward):
        return HttpResponseClientRedirect(reverse("markets:screen", args=[onward.pk]))
    if "marks" in request.GET and session.robots:
        return HttpResponseClientRedirect(request.path)
    return HttpResponse(status=204)


def spreadsheet(request: HttpRequest, pk: UUID, market: UUID) -> HttpResponse:
    """A row for each student in each round of the case that has closed."""
    taught(request, pk, Rank.ASSISTANT)
    session, rows = _round(pk, market), []
    for each in session.siblings:
        marker, ranks = (
            scores.Marker(each),
            {placing.visitor: placing.rank for placing in placings.over([each])},
        )
        for trader in each.traders.exclude(visitor=None).order_by("name"):
            if score := scores.score_of(trader):
                mark, money = (
                    marker.mark(trader),
                    (score.points, score.earned - score.points, score.profit, score.fees),
                )
                who = (
                    each.round,
                    ranks[trader.visitor_id],
                    as_text(trader.name),
                    None if mark is None else round(100 * mark, 1),
                )
                rows.append((*who, *map(dollars, money), score.position, score.traded, score.provided))
    header = "round rank student mark score penalties profit fees position volume provided"
    return attachment(
        as_csv(header, rows), CSV, f"{slugify(case_of(session.case).title) or 'case'}-scores.csv"
    )
