"""A class market's own pages. The rest are a session's, drawn for their viewer."""

import io
from typing import Any
from uuid import UUID

import segno
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from engine import dollars
from sandbox.classes.access import Rank, taught
from sandbox.classes.markets import seating
from sandbox.classes.markets.forms import ClassMarketForm, NewsForm
from sandbox.classes.markets.policing import class_market
from sandbox.classes.markets.rules import LimitForm
from sandbox.classes.models import Classroom, Enrolment
from sandbox.classes.seats import projector_seat
from sandbox.hosting.attachments import CSV, attachment
from sandbox.hosting.paging import page_of
from sandbox.screen.drawing import screen_context
from sandbox.screen.fields import whole_number
from sandbox.trading import clocks, revisions, standings, store
from sandbox.trading.access import runs, traders_seat
from sandbox.trading.admission import NotNowError
from sandbox.trading.models import News, TradingSession
from sandbox.trading.spreadsheets import as_csv, as_text
from sandbox.visitors.identity import visitor_id

MAX_NEWS = 500


def index(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk, Rank.ASSISTANT)
    markets = classroom.markets.annotate(students=Count("traders__visitor")).order_by("-created")
    context = {"classroom": classroom, "tab": "markets", "page": page_of(request, markets)}
    return render(request, "classes/markets/index.html", context)


def new(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk, Rank.ASSISTANT)
    form = ClassMarketForm(classroom, visitor_id(request), request.POST if request.method == "POST" else None)
    if form.is_valid():
        return redirect(form.open())
    return render(request, "classes/markets/new.html", {"form": form, "classroom": classroom})


def screen(request: HttpRequest, market: UUID, **_: Any) -> HttpResponse:
    """A student takes their place the first time that they open the market."""
    session, visitor = get_object_or_404(TradingSession, pk=market), visitor_id(request)
    trader = session.traders.filter(visitor_id=visitor).first()
    if trader is None:
        enrolments = Enrolment.objects.filter(classroom__markets=session, visitor_id=visitor)
        if enrolment := enrolments.first():
            trader = seating.seat(session, enrolment.visitor, enrolment.name)
        elif runs(visitor, session):
            return redirect(session)
        else:
            raise Http404
    return render(request, "screen/screen.html", screen_context(traders_seat(trader)))


def projector(request: HttpRequest, pk: UUID) -> HttpResponse:
    seat = projector_seat(visitor_id(request), pk)
    return render(request, "classes/markets/projector.html", screen_context(seat))


def join_picture(request: HttpRequest, pk: UUID) -> HttpResponse:
    """The class's join link as a QR code."""
    classroom = get_object_or_404(Classroom, markets=projector_seat(visitor_id(request), pk).session)
    link, picture = (
        request.build_absolute_uri(f"{reverse('classes:join')}?code={classroom.code}"),
        io.BytesIO(),
    )
    segno.make_qr(link).save(picture, kind="svg", light="white", border=3, omitsize=True)
    return HttpResponse(picture.getvalue(), "image/svg+xml")


@require_POST
def run(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Pause, resume or close the market, post news, set the position limit, or let a latecomer in."""
    class_market(request, pk)
    with store.writing(pk) as live:
        if live.session.closed:
            raise NotNowError("", "this market has closed")
        if (state := request.POST.get("state")) in TradingSession.State.values:
            clocks.set_state(pk, state)
        elif "position_limit" in request.POST:
            revisions.revise(live, **LimitForm(request.POST).insist())
        elif "let_in" in request.POST:
            seating.let_in(live, number=whole_number(request.POST["let_in"], 0))
        elif live.session.news.count() >= MAX_NEWS:
            raise NotNowError("", f"a market may have {MAX_NEWS} items of news")
        else:
            text = NewsForm(request.POST).insist()["news"]
            live.companions.append(News(session_id=pk, position=live.history.position, text=text).save)
            revisions.revise(live)
    return HttpResponse(status=204) if request.headers.get("HX-Request") else redirect("trading:screen", pk)


def leaderboard(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = class_market(request, pk)
    with store.reading(pk) as history:
        places, _, partial = standings.ranking(session, history)
    rows = ((rank, as_text(row.name), dollars(row.profit), row.position, row.volume) for rank, row in places)
    name = "partial-leaderboard.csv" if partial else "leaderboard.csv"
    return attachment(as_csv("rank student profit position volume", rows), CSV, name)
