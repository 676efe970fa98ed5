"""The clock, what waits on it, and the timeline."""

from datetime import time
from functools import lru_cache
from itertools import pairwise

from engine.hours import Phase
from sandbox.questions.parts import has
from sandbox.screen.panels.reuse import alike
from sandbox.screen.panels.routing import own_routes
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading.clocks import SPEEDS


@alike()
def panel(view: View, scene: Scene) -> Context:
    now = scene.market.now
    return {
        "now": now,
        "phase": scene.market.phase,
        "speeds": SPEEDS if view.seat.runs_clock and not scene.past and has(view.show, "clock.play") else (),
        "stop": "Stop clock" if view.seat.session.classroom_id else "Pause",
        "day": _day(scene.market.phases),
        "hand": _along(now.time()),
        "speed": view.seat.session.speed,
    }


@alike(own_routes)
def waiting(view: View, scene: Scene) -> Context:
    routes = view.seat.viewer.routes(scene.market)
    if view.seat.session.has_flow:
        routes = [route for route in routes if route.by == view.seat.viewer.name]
    if not routes or (view.seat.session.speed and not scene.past):
        flow = view.seat.session.flow if view.seat.session.recording_id else None
        return {"played_out": flow is not None and flow.next_time(scene.market.now) is None}
    can_step = view.seat.runs_clock and not scene.past and has(view.show, "clock")
    return {"away": sum(route.qty for route in routes), "due": routes[0].due, "can_step": can_step}


def timeline(view: View, scene: Scene) -> Context:
    return {
        "position": scene.history.position,
        "length": len(scene.history.line),
        "past": scene.past,
        "first": scene.history.whole_step(0),
        "can_undo": view.seat.owner and not scene.past and not view.seat.session.has_traders,
    }


def _along(at: time) -> int:
    """Minutes along the day's bar, which runs from 06:00 to 20:30."""
    return min(max(at.hour * 60 + at.minute - 360, 0), 870)


@lru_cache
def _day(phases: tuple[Phase, ...]) -> list[Context]:
    return [
        {
            "name": phase.name,
            "starts": phase.starts,
            "x": _along(phase.starts),
            "width": _along(after.starts) - _along(phase.starts),
        }
        for phase, after in pairwise(phases[1:])
    ]
