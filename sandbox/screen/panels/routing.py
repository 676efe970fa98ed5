"""The routing picture: every venue's quote, the shares on their way, and what came back."""

from datetime import datetime
from itertools import groupby
from typing import NamedTuple

from engine.events import Accepted, Answered, Quoted
from engine.rulebooks import rulebook_of
from engine.venues import Route
from sandbox.explaining.figures import self_crossing
from sandbox.flows.flow import SIMULATED
from sandbox.questions.parts import has
from sandbox.screen.panels.reuse import alike, until_own_event
from sandbox.screen.panels.scene import Context, Scene, View, parts

FLIGHTS_DRAWN = 4
LOOK_BACK = 200
SETS_OUT, ARRIVES = 22, 90  # hundredths of the way along a wire, so that a label fits at each end


class Side(NamedTuple):
    price: int | None
    size: int
    hidden: int
    best: bool


class Flight(NamedTuple):
    qty: int
    orders: tuple[str, ...]
    due: datetime
    along: int


class Away(NamedTuple):
    name: str
    latency: str
    bid: Side
    ask: Side
    flights: tuple[Flight, ...]
    answer: tuple[int, int] | None  # shares filled, and sent
    crosses_itself: bool


@until_own_event
def _answers(view: View, scene: Scene) -> dict[str, tuple[int, int]]:
    """Each venue's last answer, until the next order or quote. In a busy market, the viewer's own."""
    seat, events = view.seat, scene.history.events
    if seat.session.has_flow or seat.session.has_traders:
        recent = [events[at] for at in scene.history.index.of(seat.viewer.name).events[-LOOK_BACK:]]
    else:
        recent = events[-LOOK_BACK:]
    answers: dict[str, tuple[int, int]] = {}
    for event in recent:
        if type(event) is Answered:
            answers[event.venue] = event.filled, event.qty
        elif type(event) is Quoted:
            answers.pop(event.venue, None)
        elif type(event) is Accepted:
            answers.clear()
    return answers


def _flights(routes: list[Route], now: datetime) -> list[Flight]:
    """Shares that left together are drawn as one."""
    flights = []
    for (sent, due), same in groupby(routes, lambda route: (route.sent, route.due)):
        together = list(same)
        along = SETS_OUT + (ARRIVES - SETS_OUT) * (now - sent) // (due - sent)
        flights.append(Flight(sum(r.qty for r in together), tuple(r.order for r in together), due, along))
    return flights[:FLIGHTS_DRAWN]


def _senders(scene: Scene) -> set[str]:
    return {route.by for route in scene.market.routes()}


def own_routes(view: View, scene: Scene) -> str:
    """The name of a trader who has shares away, or an answer to be shown."""
    name = view.seat.viewer.name
    return name if name in scene.once(_senders) or _answers(view, scene) else ""


@alike(own_routes)
def panel(view: View, scene: Scene) -> Context:
    history, market, viewer = scene.history, scene.market, view.seat.viewer
    nbbo, routes = history.marks[-1].nbbo, viewer.routes(market)
    if view.seat.session.has_flow:
        routes = [route for route in routes if route.by not in SIMULATED]
    answers = _answers(view, scene)
    venues = []
    for name, venue in history.settings.venues.items():
        bid, ask = map(viewer.quote, market.away_quote(name))
        flights = _flights([route for route in routes if route.venue == name], market.now)
        venues.append(
            Away(
                name,
                f"{venue.latency.total_seconds():g} s",
                Side(bid.price, bid.size, bid.hidden, bid.price == nbbo.bid),
                Side(ask.price, ask.size, ask.hidden, ask.price == nbbo.ask),
                tuple(flights),
                answers.get(name),
                bool(self_crossing(bid, ask)),
            )
        )
    state = None
    if nbbo.bid is not None and nbbo.ask is not None and nbbo.bid >= nbbo.ask:
        state = "Locked" if nbbo.bid == nbbo.ask else "Crossed"
    home = market.published()
    return {
        "home": rulebook_of(history.settings).home,
        "bid": Side(home.bid, home.bid_size, 0, home.bid == nbbo.bid),
        "ask": Side(home.ask, home.ask_size, 0, home.ask == nbbo.ask),
        "nbbo": nbbo,
        "state": state,
        "venues": parts("venue", venues, show=view.show),
        "floor": market.short_floor() if has(view.show, "ticket.short") else None,
    }
