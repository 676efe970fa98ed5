"""The trading screen, now and at any earlier command."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from sandbox.screen.drawing import page_context, screen_context
from sandbox.screen.fields import whole_number
from sandbox.screen.panels.scene import Scene
from sandbox.trading import store
from sandbox.trading.access import find_seat
from sandbox.trading.models import TradingSession


def screen(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    earlier = TradingSession.objects.filter(
        owner_id=seat.session.owner_id, listed=True, created__lt=seat.session.created
    )
    first = seat.owner and seat.session.listed and not seat.session.has_traders and not earlier.exists()
    return render(request, "screen/screen.html", screen_context(seat) | {"first_session": first})


def past(request: HttpRequest, **key: Any) -> HttpResponse:
    """Looking back changes nothing: it is a replay of its own, kept so that going forward is quick."""
    seat = find_seat(request.session, **key)
    with store.current(seat.session.pk) as live:
        position = whole_number(request.GET.get("at"), live.history.position)
        position = max(position, live.history.whole_step(0))  # order flow starts with its opening book
        history, live.past, rewound = live.past, None, live.rewound
        if history is None or not live.history.checkpoint_before(position) <= history.position <= position:
            history = live.history.branch(position)
        history.line = live.history.line.copy()
    history.move_to(position)
    context = page_context(seat, Scene(history))
    with store.current(seat.session.pk) as live:
        if live.rewound == rewound and history.position <= live.history.position:
            live.past = history
    if request.headers.get("HX-Request"):
        return HttpResponse("".join(context["panels"].values()))
    return render(request, "screen/screen.html", context | {"past": True})
