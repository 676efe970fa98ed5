"""The trading screen: its panels, drawn the same way for a page and for a push."""

from datetime import time
from functools import lru_cache
from itertools import pairwise
from typing import Any

from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from engine.commands import YOU
from engine.events import Accepted, Rejected
from engine.hours import PHASES
from engine.rulebooks import RULEBOOKS
from sandbox.trading import forms, store
from sandbox.trading.access import Seat, owners_seat
from sandbox.trading.cache import holding
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession
from sandbox.trading.panels import accounts, chart, ladder, routing, stories
from sandbox.trading.ticket import TicketForm

ROWS = 8
LOOK_BACK = 500


def screen_context(session: TradingSession) -> dict[str, Any]:
    return live_context(owners_seat(session))


def live_context(seat: Seat) -> dict[str, Any]:
    with holding(seat.session.pk) as live:
        panels = render_panels(seat, live.history, live.speed)
    settings = seat.session.settings
    context = {"seat": seat, "settings": settings, "panels": panels}
    if seat.owner:
        context |= {
            "ticket": TicketForm(settings),
            "controls": forms.controls(settings),
            "jump": forms.JumpForm(),
        }
    return context


def render_panels(
    seat: Seat, history: History, speed: int = 0, *, past: bool = False
) -> dict[str, SafeString]:
    market = history.market
    orders = market.open_orders(YOU, ROWS)
    ahead = ladder.shares_ahead(market, orders)
    lenses = {
        "true": ladder.true_book(market),
        "feed": ladder.book_feed(market),
        "nasdaq": ladder.published(market),
    }
    contexts: dict[str, dict[str, Any]] = {
        "ladder": {
            "lenses": {lens: _parts("rung", rungs, seat.base, lens) for lens, rungs in lenses.items()},
            "own_first": RULEBOOKS[history.settings.rulebook].own_orders_first,
        },
        "clock": {
            "now": market.now,
            "phase": market.phase,
            "speeds": store.SPEEDS,
            "day": _DAY,
            "hand": _along(market.now.time()),
            "speed": speed,
        },
        "waiting": {
            "away": sum(route.qty for route in market.routes()),
            "due": market.next_due(),
            "speed": speed,
        },
        "timeline": {"position": history.position, "length": len(history.line), "past": past},
        "routing": routing.picture(history),
        "why": {"stories": _parts("story", stories.latest(history), seat.base)},
        "orders": {
            "orders": [(order, ahead.get(order.id)) for order in (*orders, *_finished(history))][:ROWS]
        },
        "tape": {"trades": market.trades[-ROWS:][::-1], "broken": market.broken_trades},
        "account": accounts.statement(market, YOU),
        "chart": {"chart": chart.chart(history)},
    }
    shared = {"base": seat.base, "can_act": seat.owner and not past}
    return {
        name: format_html(
            '<div id="{}-live" hx-swap-oob="morph">{}</div>',
            name,
            render_to_string(f"trading/panels/{name}.html", context | shared),
        )
        for name, context in contexts.items()
    }


def _finished(history: History) -> list[Any]:
    """The student's latest orders that are over."""
    recent = reversed(history.events[-LOOK_BACK:])
    ids = [event.order for event in recent if isinstance(event, Accepted | Rejected) and event.by == YOU]
    return [
        order for order in map(history.market.order, ids[: 2 * ROWS]) if not order.open and not order.away
    ]


def _parts(name: str, items: list[Any], base: str, lens: str = "") -> SafeString:
    return mark_safe("".join(_part(name, item, base, lens) for item in items))


@lru_cache(maxsize=4096)
def _part(name: str, item: tuple[object, ...], base: str, lens: str) -> str:
    """Most rows are the same from one push to the next."""
    return render_to_string(f"trading/parts/{name}.html", {name: item, "base": base, "lens": lens})


def _along(at: time) -> int:
    """Minutes along the day's bar, which runs from 06:00 to 20:30."""
    return min(max(at.hour * 60 + at.minute - 360, 0), 870)


_DAY = [
    {
        "name": phase.name,
        "starts": phase.starts,
        "x": _along(phase.starts),
        "width": _along(after.starts) - _along(phase.starts),
    }
    for phase, after in pairwise(PHASES[1:])
]
