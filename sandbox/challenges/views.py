"""Choosing a challenge, finishing it, and its debrief."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from engine import Advance, Settings
from engine.commands import YOU
from engine.rulebooks import corrections_since
from sandbox.challenges import scoring
from sandbox.challenges.catalogue import CHALLENGES
from sandbox.challenges.debriefs import debrief_of
from sandbox.flows.presets import new_seed
from sandbox.hosting.paging import page_of
from sandbox.screen.fields import whole_number
from sandbox.screen.panels import chart
from sandbox.trading import clocks, store
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import USUAL_MARKET
from sandbox.trading.viewers import REGULATOR
from sandbox.visitors.identity import ensure_visitor, visitor_id


def _attempts(request: HttpRequest) -> QuerySet[TradingSession]:
    return TradingSession.objects.filter(owner_id=visitor_id(request)).exclude(challenge="")


def index(request: HttpRequest) -> HttpResponse:
    page = page_of(request, _attempts(request).order_by("-created"), 20)
    return render(request, "challenges/index.html", {"challenges": CHALLENGES.items(), "page": page})


@require_POST
def start(request: HttpRequest, slug: str) -> HttpResponse:
    if slug not in CHALLENGES:
        raise Http404
    return _begin(request, slug, USUAL_MARKET, whole_number(request.POST.get("seed"), new_seed()))


@require_POST
def again(request: HttpRequest, pk: UUID) -> HttpResponse:
    """The same market, so its edition too: otherwise the two scores could not be compared."""
    before = get_object_or_404(_attempts(request), pk=pk)
    return _begin(request, before.challenge, before.settings, before.seed)


def _begin(request: HttpRequest, slug: str, settings: Settings, seed: int) -> HttpResponse:
    challenge, visitor = CHALLENGES[slug], ensure_visitor(request)
    terms: dict[str, Any] = {
        "preset": challenge.preset,
        "position_limit": challenge.position_limit,
        "lasts": challenge.lasts,
    }
    session = store.create_session(
        visitor, challenge.title, settings, listed=False, challenge=slug, seed=seed, **terms
    )
    session.traders.create(visitor=visitor, number=1, name=YOU)
    return redirect("markets:screen", session.pk)


def debrief(request: HttpRequest, pk: UUID) -> HttpResponse:
    """A POST runs the clock out first."""
    session = get_object_or_404(_attempts(request), pk=pk)
    challenge = CHALLENGES[session.challenge]
    if request.method == "POST":
        with store.writing(pk) as live:
            if live.history.fault:  # it can go no further, and only a closed attempt can be exported
                clocks.set_state(pk, session.State.CLOSED)
            elif not live.session.closed:
                store.submit(pk, Advance(challenge.lasts))
        return redirect("challenges:debrief", pk)
    if not session.closed:
        return redirect("markets:screen", pk)
    settings = session.settings
    with store.reading(pk) as history:
        found = debrief_of(session, history)
        context = {
            "session": session,
            "challenge": challenge,
            "fault": REGULATOR.fault(history),
            "older": bool(corrections_since(settings.rulebook, settings.edition)),
            "chart": found and not history.fault and _plot(history, found.score, challenge.lasts),
        }
    if found:
        context |= {
            "score": found.score,
            "profit": -found.score.against_arrival,
            "page": page_of(request, found.score.fills),
            "rows": {"You": found.score} | found.robots,
        }
    return render(request, "challenges/debrief.html", context)


def _plot(history: History, score: scoring.Score, lasts: timedelta) -> dict[str, Any]:
    times = (history.settings.start + lasts * point / chart.POINTS for point in range(1, chart.POINTS + 1))
    opening = history.whole_step(0)
    prices = [score.arrival, score.vwap, *(fill.price for fill in score.fills)]
    plot = chart.Plot(history, [opening, *chart.at_times(history, times)], (), prices)
    fills = plot.fills(history.index.of(YOU).fills)
    return plot.context() | {"fills": fills, "arrival": plot.y(score.arrival), "vwap": plot.y(score.vwap)}


app_name = "challenges"
urlpatterns = [
    path("", index, name="index"),
    path("<uuid:pk>/debrief/", debrief, name="debrief"),
    path("<uuid:pk>/again/", again, name="again"),
    path("<slug:slug>/", start, name="start"),
]
