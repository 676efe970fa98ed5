"""The routing picture: every venue's quote, the shares on their way, and what came back."""

from typing import Any

from engine.events import Answered
from engine.rulebooks import RULEBOOKS
from sandbox.trading.history import History

ROUTES_LISTED = 4
LOOK_BACK = 200


def picture(history: History) -> dict[str, Any]:
    market = history.market
    nbbo, routes = market.nbbo(), market.routes()
    answers = {event.venue: event for event in history.events[-LOOK_BACK:] if isinstance(event, Answered)}
    venues = []
    for name, venue in history.settings.venues.items():
        bid, ask = market.away_quote(name)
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
