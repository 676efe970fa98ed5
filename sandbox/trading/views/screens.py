"""The trading screen, now and at any earlier command."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from sandbox.trading import store
from sandbox.trading.access import find_seat
from sandbox.trading.history import History
from sandbox.trading.screen import live_context, render_panels


def whole_number(text: str | None, default: int) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 10 else default


def screen(request: HttpRequest, **key: Any) -> HttpResponse:
    return render(request, "trading/screen.html", live_context(find_seat(request.session, **key)))


def past(request: HttpRequest, **key: Any) -> HttpResponse:
    """Looking back changes nothing: it is a replay of its own."""
    seat = find_seat(request.session, **key)
    with store.reading(seat.session.pk) as history:
        line, position = history.line.copy(), whole_number(request.GET.get("at"), history.position)
    panels = render_panels(seat, History(history.settings, line, position), past=True)
    if request.headers.get("HX-Request"):
        return HttpResponse("".join(panels.values()))
    context = {"seat": seat, "settings": history.settings, "panels": panels, "past": True}
    return render(request, "trading/screen.html", context)
