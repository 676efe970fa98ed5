"""Choosing a challenge, finishing it, and its debrief."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from engine import Advance
from engine.commands import YOU
from sandbox.challenges import scoring
from sandbox.challenges.catalogue import CHALLENGES
from sandbox.flows.presets import new_seed
from sandbox.flows.traders import Traders
from sandbox.hosting.paging import page_of
from sandbox.screen.fields import whole_number
from sandbox.screen.panels import chart
from sandbox.trading import store
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import USUAL_MARKET
from sandbox.visitors.identity import ensure_visitor, visitor_id


def index(request: HttpRequest) -> HttpResponse:
    attempts = TradingSession.objects.filter(owner_id=visitor_id(request)).exclude(challenge="")
    page = page_of(request, attempts.order_by("-created"), 20)
    return render(request, "challenges/index.html", {"challenges": CHALLENGES.items(), "page": page})


@require_POST
def start(request: HttpRequest, slug: str) -> HttpResponse:
    if (challenge := CHALLENGES.get(slug)) is None:
        raise Http404
    visitor = ensure_visitor(request)
    terms: dict[str, Any] = {
        "preset": challenge.preset,
        "position_limit": challenge.position_limit,
        "lasts": challenge.lasts,
    }
    seed = whole_number(request.POST.get("seed"), new_seed())
    session = store.create_session(
        visitor, challenge.title, USUAL_MARKET, listed=False, challenge=slug, seed=seed, **terms
    )
    session.traders.create(visitor=visitor, number=1, name=YOU)
    return redirect("markets:screen", session.pk)


def debrief(request: HttpRequest, pk: UUID) -> HttpResponse:
    """A POST runs the clock out first."""
    attempts = TradingSession.objects.exclude(challenge="")
    session = get_object_or_404(attempts, pk=pk, owner_id=visitor_id(request))
    challenge = CHALLENGES[session.challenge]
    if request.method == "POST":
        with store.writing(pk) as live:
            if not live.session.closed:
                store.submit(pk, Advance(challenge.lasts))
        return redirect("challenges:debrief", pk)
    if not session.closed:
        return redirect("markets:screen", pk)
    with store.reading(pk) as history:
        arrival = scoring.arrival_price(history.marks[history.whole_step(0)].nbbo)
        score = scoring.score(challenge, history.market, arrival)
        plot = _plot(history, score, challenge.lasts)
    rows = {"You": score}
    if challenge.target:
        flow = Traders(session.preset, session.seed)
        for name, pace in scoring.PACES.items():
            rows[name] = scoring.robot(challenge, session.settings, flow, pace)
    context = {
        "session": session,
        "challenge": challenge,
        "score": score,
        "profit": -score.against_arrival,
        "chart": plot,
        "page": page_of(request, score.fills),
        "rows": rows,
    }
    return render(request, "challenges/debrief.html", context)


def _plot(history: History, score: scoring.Score, lasts: timedelta) -> dict[str, Any]:
    times = (history.settings.start + lasts * point / chart.POINTS for point in range(1, chart.POINTS + 1))
    opening = history.whole_step(0)
    prices = [score.arrival, score.vwap, *(fill.trade.price for fill in score.fills)]
    plot = chart.Plot(history, [opening, *chart.at_times(history, times)], (), prices)
    fills = plot.fills(history.index.of(YOU).fills)
    return plot.context() | {"fills": fills, "arrival": plot.y(score.arrival), "vwap": plot.y(score.vwap)}


app_name = "challenges"
urlpatterns = [
    path("", index, name="index"),
    path("<uuid:pk>/debrief/", debrief, name="debrief"),
    path("<slug:slug>/", start, name="start"),
]
