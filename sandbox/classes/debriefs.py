"""The debriefs of a class's markets and homework: for the projector, for staff, and for each student."""

from typing import Any
from uuid import UUID

from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django_htmx.http import HttpResponseClientRedirect

from sandbox.classes.access import Rank, taught
from sandbox.hosting.paging import page_of
from sandbox.hosting.refusals import RefusalError
from sandbox.screen.debriefs import deck, personal
from sandbox.screen.debriefs.timelines import flow_comes_again
from sandbox.screen.views import screens
from sandbox.trading import debriefs
from sandbox.trading.access import Seat, find_seat
from sandbox.trading.models import TradingSession


def _closed(request: HttpRequest, pk: UUID, market: UUID, *, homework_too: bool = False) -> TradingSession:
    """For staff."""
    taught(request, pk, Rank.ASSISTANT)
    whose = Q(classroom=pk) | Q(assignment__classroom=pk) if homework_too else Q(classroom=pk)
    session = get_object_or_404(TradingSession, whose, pk=market)
    if not session.closed:
        raise RefusalError("The debrief opens when the market has closed.", 409)
    return session


def projector(request: HttpRequest, pk: UUID, market: UUID) -> HttpResponse:
    """As on a round's screens, an open slide follows to the next round, and a later one offers the link."""
    session = _closed(request, pk, market)
    onward = session.onward and reverse("projector", args=[session.onward.pk])
    if "HX-Request" in request.headers:
        return HttpResponseClientRedirect(onward) if onward else HttpResponse(status=204)
    page = page_of(request, deck.slides(session), 1, "slide")
    context = {"session": session, "page": page, "slide": page[0], "onward": onward}
    return render(request, "debriefs/projector.html", context)


def students(request: HttpRequest, pk: UUID, market: UUID) -> HttpResponse:
    session = _closed(request, pk, market)
    reviews = debriefs.reviews(session)
    traders = session.traders.exclude(visitor=None).filter(number__in=reviews).order_by("name")
    rows = [(trader, reviews[trader.number]) for trader in traders]
    return render(request, "debriefs/students.html", {"session": session, "rows": rows})


def student(request: HttpRequest, pk: UUID, market: UUID, number: int) -> HttpResponse:
    session = _closed(request, pk, market, homework_too=True)
    trader = get_object_or_404(session.traders, number=number)
    if session.homework:
        enrolment = session.owner.enrolments.filter(classroom=pk).first()
        if enrolment is None:
            raise Http404
        name, replay = enrolment.name, reverse("reviewed:screen", args=[market])
        back = reverse("classes:case", args=[pk, session.assignment_id])
    else:
        name, replay = trader.name, session.get_absolute_url()
        back = reverse("classes:debriefs", args=[pk, market])
    context = {"session": session, "name": name, "back": back}
    return render(request, "debriefs/page.html", context | personal.context(request, session, trader, replay))


def _own_seat(request: HttpRequest, key: dict[str, Any]) -> Seat:
    seat = find_seat(request.session, **key)
    if not (seat.session.classroom_id and seat.session.closed):
        raise Http404
    return seat


def own_context(request: HttpRequest, seat: Seat) -> dict[str, Any]:
    """A student's debrief of a closed class market."""
    replay = "" if flow_comes_again(seat.session) else seat.base
    return personal.context(request, seat.session, seat.trader, replay) if seat.trader else {}


def own(request: HttpRequest, **key: Any) -> HttpResponse:
    """That of a case's round is on its page of results."""
    seat = _own_seat(request, key)
    if seat.session.series:
        return redirect("classes:round", seat.session.classroom_id, seat.session.pk)
    context = {"session": seat.session, "back": seat.base}
    return render(request, "debriefs/page.html", context | own_context(request, seat))


def replay(request: HttpRequest, **key: Any) -> HttpResponse:
    """A student looks back at what their own screen showed, and no more."""
    if flow_comes_again(_own_seat(request, key).session):
        raise RefusalError(
            "A later round has the same flow, so the replay opens when that round is over.", 403
        )
    return screens.past(request, **key)


urlpatterns = [
    path("<uuid:pk>/debriefs/<uuid:market>/", projector, name="debrief"),
    path("<uuid:pk>/debriefs/<uuid:market>/students/", students, name="debriefs"),
    path("<uuid:pk>/debriefs/<uuid:market>/students/<int:number>/", student, name="student-debrief"),
]
