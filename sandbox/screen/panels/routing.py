"""The routing picture: every venue's quote, the shares on their way, and what came back."""

from typing import Any

from engine.events import Answered
from engine.rulebooks import RULEBOOKS
from sandbox.screen.panels.scene import Context, Scene, until_own_event
from sandbox.trading.access import Seat

ROUTES_LISTED = 4
LOOK_BACK = 200


def _answers(seat: Seat, scene: Scene) -> dict[str, Answered]:
    """Each venue's last answer: in a busy market, to the viewer's own orders."""
    events = scene.history.events
    if seat.session.has_flow or seat.session.has_traders:
        recent = [events[at] for at in scene.history.index.of(seat.viewer.name).events[-LOOK_BACK:]]
    else:
        recent = events[-LOOK_BACK:]
    answers = seat.viewer.events(event for event in recent if type(event) is Answered)
    return {answer.venue: answer for answer in answers if isinstance(answer, Answered)}


def panel(seat: Seat, scene: Scene, kept: dict[str, Any]) -> Context:
    history, market, viewer = scene.history, scene.market, seat.viewer
    nbbo, routes = history.marks[-1].nbbo, viewer.routes(market)
    answers = until_own_event(_answers, seat, scene, kept)
    venues = []
    for name, venue in history.settings.venues.items():
        bid, ask = map(viewer.quote, market.away_quote(name))
        flights = [
            {"route": route, "progress": 100 * (market.now - route.sent) // (route.due - route.sent)}
            for route in routes
            if route.venue == name
        ]
        venues.append(
            {
                "name": name,
                "latency": f"{venue.latency.total_seconds():g} s",
                "bid": bid,
                "ask": ask,
                "flights": flights[:ROUTES_LISTED],
                "more": max(len(flights) - ROUTES_LISTED, 0),
                "answer": answers.get(name),
            }
        )
    state = None
    if nbbo.bid is not None and nbbo.ask is not None and nbbo.bid >= nbbo.ask:
        state = "Locked" if nbbo.bid == nbbo.ask else "Crossed"
    return {
        "home": RULEBOOKS[history.settings.rulebook].home,
        "published": market.published(),
        "nbbo": nbbo,
        "state": state,
        "venues": venues,
        "floor": market.short_floor(),
    }
