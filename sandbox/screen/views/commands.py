"""Commands from the screen. Each answers with its own form; the socket brings the new state."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST
from msgspec.structs import replace

from engine import Advance, Cancel, CommandError, dollars
from engine.events import Event, Refused, Rejected
from sandbox.hosting.refusals import sentence
from sandbox.screen.fields import whole_number
from sandbox.screen.forms import FORMS, CommandForm, ReplaceForm
from sandbox.screen.panels import stories
from sandbox.screen.ticket import TicketForm, blank_ticket
from sandbox.trading import clocks, store
from sandbox.trading.access import Seat, find_seat

PREVIEW_LINES = 4


def _submit(seat: Seat, form: CommandForm | TicketForm) -> dict[str, Any]:
    first: list[Event] = []
    try:
        if form.is_valid():
            first = seat.viewer.events(store.submit(seat.session.pk, form.command(), trader=seat.trader)[:1])
    except CommandError as error:
        form.add_error(error.field if error.field in form.fields else None, sentence(error))
    refusals = [event for event in first if isinstance(event, Rejected | Refused)]
    return {
        "seat": seat,
        "form": form,
        "first": first[0] if first else None,
        "refusals": stories.lines(refusals, seat.session.settings),
    }


@require_POST
def order(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    ticket = TicketForm(seat.session.market, seat.viewer.sees_all, request.POST)
    context = _submit(seat, ticket)
    fields = ticket.html() if ticket.errors else blank_ticket(seat.session.market, seat.viewer.sees_all)
    return render(request, "screen/parts/ticket.html", context | {"ticket": fields})


def preview(request: HttpRequest, **key: Any) -> HttpResponse:
    """Try the order on a copy of as much of the market as the viewer can see."""
    seat = find_seat(request.session, **key)
    viewer, settings = seat.viewer, seat.session.settings
    ticket = TicketForm(seat.session.market, viewer.sees_all, request.GET)
    events: list[Event] = []
    if ticket.is_valid():
        with store.reading(seat.session.pk) as history:
            market, order_id = viewer.scratch_market(history.market), viewer.next_id(history)
        order = replace(ticket.command(), id=order_id, by=viewer.name) if order_id else ticket.command()
        events = stories.outcome(viewer.events(market.apply(order)))
    context = {
        "lines": stories.lines(events[:PREVIEW_LINES], settings),
        "more": max(len(events) - PREVIEW_LINES, 0),
        "sees_all": viewer.sees_all,
    }
    return render(request, "screen/parts/preview.html", context)


@require_POST
def command(request: HttpRequest, name: str, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    if name not in FORMS:
        raise Http404
    form = FORMS[name](seat.session.settings, request.POST)
    return render(request, "screen/parts/form.html", _submit(seat, form))


def change(request: HttpRequest, **key: Any) -> HttpResponse:
    """The form for changing one order, filled in as it stands."""
    seat = find_seat(request.session, **key)
    with store.reading(seat.session.pk) as history:
        found = seat.viewer.order(history.market, seat.viewer.stored_id(request.GET.get("id", "")))
    if found is None:
        raise Http404
    form = ReplaceForm(
        initial={"id": found.id, "qty": found.open, "price": found.limit and dollars(found.limit)}
    )
    form.fields["qty"].widget.attrs["autofocus"] = True
    return render(request, "screen/parts/form.html", {"form": form, "seat": seat})


@require_POST
def cancel(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    store.submit(seat.session.pk, Cancel(request.POST.get("id", "")), trader=seat.trader)
    return HttpResponse(status=204)


@require_POST
def next_event(request: HttpRequest, **key: Any) -> HttpResponse:
    """Step to the answer that the viewer waits for, or else to whatever is due. A trader is not told that."""
    seat = find_seat(request.session, **key)
    with store.writing(seat.session.pk) as live:
        market, flow = live.history.market, live.session.flow
        times = [route.due for route in seat.viewer.routes(market) if route.by == seat.viewer.name]
        if seat.viewer.sees_all and not (flow and times):
            times = [due for due in (market.next_due(), flow and flow.next_time(market.now)) if due]
        if not times:
            raise CommandError("", "nothing is due: no order is waiting on the clock")
        store.submit(live.id, Advance(min(times)), trader=seat.trader)
    return HttpResponse(status=204)


@require_POST
def play(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    clocks.set_speed(seat.session.pk, whole_number(request.POST.get("speed"), -1), seat.trader)
    return HttpResponse(status=204)


@require_POST
def rewind(request: HttpRequest, **key: Any) -> HttpResponse:
    session, to = find_seat(request.session, **key).session, request.POST.get("to")
    with store.writing(session.pk) as live:
        history = live.history
        named = {"undo": history.undo_position, "redo": history.redo_position}.get(to or "")
        store.rewind(session.pk, named() if named else whole_number(to, history.position))
    return HttpResponse(status=204) if named else redirect(session)
