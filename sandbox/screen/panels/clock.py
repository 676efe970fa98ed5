"""The clock, what waits on it, and the timeline."""

from datetime import time
from itertools import pairwise
from typing import Any

from engine.hours import PHASES
from sandbox.screen.panels.scene import Context, Scene
from sandbox.trading.access import Seat
from sandbox.trading.clocks import SPEEDS


def panel(seat: Seat, scene: Scene, kept: dict[str, Any]) -> Context:
    now = scene.market.now
    return {
        "now": now,
        "phase": scene.market.phase,
        "speeds": SPEEDS if seat.runs_clock and not scene.past else (),
        "stop": "Stop clock" if seat.session.classroom_id else "Pause",
        "day": _DAY,
        "hand": _along(now.time()),
        "speed": seat.session.speed,
    }


def waiting(seat: Seat, scene: Scene, kept: dict[str, Any]) -> Context:
    routes = seat.viewer.routes(scene.market)
    if seat.session.has_flow:
        routes = [route for route in routes if route.by == seat.viewer.name]
    if not routes or (seat.session.speed and not scene.past):
        flow = seat.session.flow if seat.session.recording_id else None
        return {"played_out": flow is not None and flow.next_time(scene.market.now) is None}
    can_step = seat.runs_clock and not scene.past
    return {"away": sum(route.qty for route in routes), "due": routes[0].due, "can_step": can_step}


def timeline(seat: Seat, scene: Scene, kept: dict[str, Any]) -> Context:
    return {
        "position": scene.history.position,
        "length": len(scene.history.line),
        "past": scene.past,
        "first": scene.history.whole_step(0),
        "can_undo": seat.owner and not scene.past and not seat.session.has_traders,
    }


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
