"""The owner's commands. Each answers with its own form; the socket brings the new state."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from engine import Advance, Cancel, CommandError, dollars
from engine.events import Event, Refused, Rejected
from sandbox.trading import store
from sandbox.trading.access import owned, owners_seat
from sandbox.trading.fields import sentence
from sandbox.trading.forms import FORMS, CommandForm, ReplaceForm
from sandbox.trading.models import TradingSession
from sandbox.trading.panels import stories
from sandbox.trading.ticket import TicketForm
from sandbox.trading.views.screens import whole_number

PREVIEW_LINES = 4


def _submit(session: TradingSession, form: CommandForm | TicketForm) -> dict[str, Any]:
    events: list[Event] = []
    try:
        if form.is_valid():
            events = store.submit(session.pk, form.command())
    except CommandError as error:
        form.add_error(error.field if error.field in form.fields else None, sentence(error))
    refusals = [event for event in events[:1] if isinstance(event, Rejected | Refused)]
    return {
        "seat": owners_seat(session),
        "first": events[0] if events else None,
        "refusals": stories.lines(refusals, session.settings),
    }


@require_POST
def order(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = owned(request, pk)
    ticket = TicketForm(session.settings, request.POST)
    return render(request, "trading/parts/ticket.html", {"ticket": ticket, **_submit(session, ticket)})


def preview(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Try the order on a copy of the market."""
    session = owned(request, pk)
    ticket = TicketForm(session.settings, request.GET)
    events: list[Event] = []
    if ticket.is_valid():
        with store.reading(pk) as history:
            market = history.market.copy()
        events = stories.outcome(market.apply(ticket.command()))
    context = {
        "lines": stories.lines(events[:PREVIEW_LINES], session.settings),
        "more": max(len(events) - PREVIEW_LINES, 0),
    }
    return render(request, "trading/parts/preview.html", context)


@require_POST
def command(request: HttpRequest, pk: UUID, name: str) -> HttpResponse:
    session = owned(request, pk)
    if name not in FORMS:
        raise Http404
    form = FORMS[name](session.settings, request.POST)
    return render(request, "trading/parts/form.html", {"form": form, **_submit(session, form)})


def change(request: HttpRequest, pk: UUID) -> HttpResponse:
    """The form for changing one order, filled in as it stands."""
    session, order_id = owned(request, pk), request.GET.get("id", "")
    with store.reading(pk) as history:
        found = history.market.order(order_id) if order_id in history.market else None
    if found is None:
        raise Http404
    form = ReplaceForm(
        initial={"id": found.id, "qty": found.open, "price": found.limit and dollars(found.limit)}
    )
    form.fields["qty"].widget.attrs["autofocus"] = True
    return render(request, "trading/parts/form.html", {"form": form, "seat": owners_seat(session)})


@require_POST
def cancel(request: HttpRequest, pk: UUID) -> HttpResponse:
    owned(request, pk)
    try:
        store.submit(pk, Cancel(request.POST.get("id", "")))
    except CommandError as error:
        return HttpResponseBadRequest(sentence(error), content_type="text/plain")
    return HttpResponse(status=204)


@require_POST
def next_event(request: HttpRequest, pk: UUID) -> HttpResponse:
    owned(request, pk)
    try:
        with store.reading(pk) as history:
            if (due := history.market.next_due()) is None:
                raise CommandError("", "nothing is due: no order is waiting on the clock")
            store.submit(pk, Advance(due))
    except CommandError as error:
        return HttpResponseBadRequest(sentence(error), content_type="text/plain")
    return HttpResponse(status=204)


@require_POST
def play(request: HttpRequest, pk: UUID) -> HttpResponse:
    owned(request, pk)
    speed = whole_number(request.POST.get("speed"), -1)
    if speed and speed not in store.SPEEDS:
        return HttpResponseBadRequest(f"The speeds are 0 and {store.SPEEDS}.", content_type="text/plain")
    store.set_speed(pk, speed)
    return HttpResponse(status=204)


@require_POST
def rewind(request: HttpRequest, pk: UUID) -> HttpResponse:
    session, to = owned(request, pk), request.POST.get("to")
    with store.reading(pk) as history:
        named = {"undo": history.undo_position, "redo": history.redo_position}.get(to or "")
        store.rewind(pk, named() if named else whole_number(to, history.position))
    return HttpResponse(status=204) if named else redirect(session)
