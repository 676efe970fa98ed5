"""Commands from the screen. Each answers with its own form; the socket brings the new state."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from engine import Advance, Cancel, CommandError, dollars
from engine.events import Event, Quoted, Refused, Rejected
from engine.views import OrderView
from sandbox.explaining.figures import self_crossing
from sandbox.hosting.jinja import draw
from sandbox.hosting.refusals import sentence
from sandbox.questions.parts import shown_by
from sandbox.screen.fields import whole_number
from sandbox.screen.forms import FORMS, CommandForm, ReplaceForm
from sandbox.screen.panels import stories
from sandbox.screen.ticket import TicketForm, blank_ticket
from sandbox.trading import admission, capacity, clocks, jumping, store
from sandbox.trading.access import Seat, find_seat

PREVIEW_LINES = 4


def _submit(seat: Seat, form: CommandForm | TicketForm) -> dict[str, Any]:
    events: list[Event] = []
    try:
        if form.is_valid():
            events = seat.viewer.events(jumping.submit(seat.session.pk, form.command(), seat.trader)[:3])
    except CommandError as error:
        form.add_error(error.field if error.field in form.fields else None, sentence(error))
    first, settings, you = events[:1], seat.session.settings, seat.viewer.name
    warnings = [event for event in first if _is_warning(event)]
    return {
        "seat": seat,
        "form": form,
        "first": first[0] if first else None,
        "refusals": stories.lines(warnings, settings, you),
        "receipt": stories.lines(stories.outcome(events)[:1], settings, you),
    }


def _is_warning(event: Event) -> bool:
    if isinstance(event, Quoted):
        return bool(self_crossing(event.bid, event.ask))
    return isinstance(event, Rejected | Refused)


@require_POST
def order(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    shape = seat.session.market, seat.viewer.sees_all, shown_by(request.POST.get("show"))
    ticket = TicketForm(*shape, request.POST)
    context = _submit(seat, ticket)
    fields = ticket.html() if ticket.errors.keys() & ticket.fields else blank_ticket(*shape)
    return HttpResponse(draw("screen/parts/ticket", context | {"ticket": fields}))


def preview(request: HttpRequest, **key: Any) -> HttpResponse:
    """Try the order on a copy of as much of the market as the viewer can see."""
    seat = find_seat(request.session, **key)
    viewer, settings = seat.viewer, seat.session.settings
    ticket = TicketForm(seat.session.market, viewer.sees_all, None, request.GET)
    events: list[Event] = []
    refusal, asked, order = "", None, None
    if ticket.is_valid():
        try:
            asked = ticket.command()
            with store.reading(seat.session.pk) as history:
                order = admission.admit(seat.session, history, asked, seat.trader)
                market = viewer.scratch_market(history.market)
            with capacity.in_time():
                events = stories.outcome(viewer.events(market.apply(order)))
        except CommandError as error:
            refusal = sentence(error)
    context = {
        "lines": stories.lines(events[:PREVIEW_LINES], settings, viewer.name),
        "more": max(len(events) - PREVIEW_LINES, 0),
        "refusal": refusal,
        "asked": asked,
        "admitted": order,
        "sees_all": viewer.sees_all,
    }
    return render(request, "screen/parts/preview.html", context)


@require_POST
def command(request: HttpRequest, name: str, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    if name not in FORMS:
        raise Http404
    form = FORMS[name](seat.session.settings, request.POST)
    if isinstance(form, ReplaceForm):
        return render(request, "screen/parts/change.html", _change(seat, form))
    return render(request, "screen/parts/form.html", _submit(seat, form))


def _own_order(seat: Seat, order_id: str) -> OrderView | None:
    with store.reading(seat.session.pk) as history:
        return seat.viewer.order(history.market, seat.viewer.stored_id(order_id))


def _change(seat: Seat, form: ReplaceForm) -> dict[str, Any]:
    """A size that was typed before some shares traded would buy or sell those again."""
    with store.writing(seat.session.pk):
        given = form.given() if form.is_valid() else {}
        found, was = _own_order(seat, given.get("id", "")), given.get("was_qty")
        if found and found.open and was not in (None, found.open) and given.get("qty", was) != was:
            form.data = {**form.data.dict(), "was_qty": str(found.open)}  # type: ignore[attr-defined]
            form.add_error(
                "qty", f"Its open shares went from {was:,} to {found.open:,} as you typed. Check the size."
            )
        return _submit(seat, form)


def change(request: HttpRequest, **key: Any) -> HttpResponse:
    """The form for changing one order, filled in as it stands."""
    seat = find_seat(request.session, **key)
    if (found := _own_order(seat, request.GET.get("id", ""))) is None:
        raise Http404
    qty, price = found.open, found.limit and dollars(found.limit)
    form = ReplaceForm(
        initial={"id": found.id, "qty": qty, "price": price, "was_qty": qty, "was_price": price}
    )
    form.fields["qty"].widget.attrs["autofocus"] = True
    return render(request, "screen/parts/change.html", {"form": form, "seat": seat})


@require_POST
def cancel(request: HttpRequest, **key: Any) -> HttpResponse:
    """One order by its `id`; or as one action, `all` of one's own, or those at a `side` and `price`."""
    seat, asked = find_seat(request.session, **key), request.POST
    with store.writing(seat.session.pk) as live:
        market, ids = live.history.market, [asked.get("id", "")]
        if "all" in asked or "price" in asked:
            own = (seat.viewer.order(market, order.id) for order in market.open_orders(seat.viewer.name))
            level = asked.get("side"), whole_number(asked.get("price"), 0)
            chosen = [each for each in own if each and ("all" in asked or (each.side, each.price) == level)]
            # With no room for it, one that would be refused would take the others back with it.
            possible = [order for order in chosen if capacity.can_cancel(market, order)]
            ids = [order.id for order in possible or chosen]
        store.submit(live.id, *map(Cancel, reversed(ids)), trader=seat.trader)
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
