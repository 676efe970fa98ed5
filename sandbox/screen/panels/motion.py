"""What has just happened, as cues from which `motion.js` draws it moving. The panels have the true state."""

import json
from bisect import bisect_right
from datetime import timedelta
from itertools import groupby

from engine.events import Answered, Event, Repriced, Rested, Routed, Traded
from sandbox.screen import filters
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading.viewers import Viewer

LONGEST = timedelta(seconds=3)  # of order flow; more at once is a jump, which nobody could follow
MOST_CUES = 24

Cue = dict[str, object]


def panel(view: View, scene: Scene) -> Context:
    """A new screen has nothing to show moving, and nor has a clock that runs faster than life."""
    kept, session, viewer = view.kept, view.seat.session, view.seat.viewer
    since, kept["moved"] = kept.get("moved"), scene.live.seq if scene.live else None
    if since is not None and session.speed <= 1:
        events = scene.once(_moving_since, since, session.has_flow)
        if session.has_flow:  # the simulated traders' own comings and goings would be a blur
            events = [e for e in events if isinstance(e, Traded) or getattr(e, "by", "") == viewer.name]
        if cues := _cues(viewer.events(events), viewer):
            kept["cues"] = {"round": kept.get("cues", {}).get("round", 0) + 1, "cues": json.dumps(cues)}
    return dict(kept.get("cues", {}))


def _moving_since(scene: Scene, seq: int, busy: bool) -> list[Event]:
    history = scene.history
    done = bisect_right(history.line, seq, hi=history.position, key=lambda logged: logged.seq)
    first = history.marks[done].events_end
    if busy and history.marks[-1].time - history.marks[done].time > LONGEST:
        return []
    return [
        e for e in history.events[first:] if isinstance(e, Traded | Rested | Repriced | Routed | Answered)
    ]


def _cues(events: list[Event], viewer: Viewer) -> list[Cue]:
    """Cues of one `stage` are drawn together, such as the fills of one tier of one level."""
    drawn = [
        e for e in events if not (isinstance(e, Traded) and e.venue)
    ]  # its answer stands for a routed fill
    stages = groupby(drawn[:MOST_CUES], _stage)
    return [
        _cue(event, viewer) | {"stage": stage} for stage, (_, same) in enumerate(stages) for event in same
    ]


def _stage(event: Event) -> object:
    return (event.price, event.tier) if isinstance(event, Traded) else type(event)


def _cue(event: Event, viewer: Viewer) -> Cue:
    match event:
        case Traded():
            side, provider = ("sell", event.sell) if event.taker == "buy" else ("buy", event.buy)
            tier = "" if event.tier in (None, "displayed") else f", {filters.label(event.tier or '').lower()}"
            return {
                "do": "fill",
                "order": filters.key(provider),
                "tier": event.tier,
                "side": side,
                "price": event.price,
                "text": f"{event.qty:,} at {filters.price(event.price)}{tier}",
                "yours": viewer.name in (event.buyer, event.seller),
            }
        case Repriced():
            return {"do": "slide", "order": filters.key(event.order)}
        case Routed():
            return {"do": "route", "venue": filters.key(event.venue), "text": f"{event.qty:,}"}
        case Answered():
            back = f", {event.qty - event.filled:,} back" if event.filled < event.qty else ""
            return {
                "do": "answer",
                "venue": filters.key(event.venue),
                "text": f"{event.filled:,} filled{back}",
            }
    assert isinstance(event, Rested)
    return {"do": "rest", "order": filters.key(event.order)}
