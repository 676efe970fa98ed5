"""What has just happened, as cues from which `motion.js` draws it moving. The panels have the true state."""

import json
from bisect import bisect_right
from datetime import timedelta
from itertools import groupby

from engine.events import Answered, Event, Repriced, Rested, Routed, Traded
from sandbox.screen import filters
from sandbox.screen.panels.reuse import alike
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading.viewers import Viewer

LONGEST = timedelta(seconds=3)  # of order flow; more at once is a jump, which nobody could follow
MOST_CUES = 24

Cue = dict[str, object]
Moving = Traded | Rested | Repriced | Routed | Answered


def panel(view: View, scene: Scene) -> Context:
    """A new screen has nothing to show moving, and nor has a clock that runs faster than life."""
    kept = view.kept
    if "moved" in kept and view.seat.session.speed <= 1 and (cues := _new_cues(view, scene)):
        kept["cues"] = cues
    kept["moved"] = scene.live.seq if scene.live else 0
    shown: Context = kept.get("cues", {})
    return shown


def _movers(scene: Scene, seq: int, busy: bool) -> set[str | None]:
    events = scene.once(_moving_since, seq, busy)
    return {name for e in events for name in ((e.buyer, e.seller) if isinstance(e, Traded) else (e.by,))}


def _own_part(view: View, scene: Scene) -> tuple[int, bool | str]:
    since, name = view.kept["moved"], view.seat.viewer.name
    return since, name in scene.once(_movers, since, view.seat.session.has_flow) and name


@alike(_own_part)
def _new_cues(view: View, scene: Scene) -> Context:
    """`round` tells them from any earlier cues. It counts only what the viewer may see."""
    busy, viewer = view.seat.session.has_flow, view.seat.viewer
    events = scene.once(_moving_since, view.kept["moved"], busy)
    if busy:  # the simulated traders' own comings and goings would be a blur
        events = [e for e in events if isinstance(e, Traded) or e.by == viewer.name]
    if not (cues := _cues(viewer.events(events), viewer)):
        return {}
    if viewer.sees_all:
        return {"round": scene.live and scene.live.seq, "cues": json.dumps(cues)}
    own = len(scene.history.index.of(viewer.name).events) if _own_part(view, scene)[1] else 0
    return {"round": f"{len(scene.market.trades)}.{own}", "cues": json.dumps(cues)}


def _moving_since(scene: Scene, seq: int, busy: bool) -> list[Moving]:
    history = scene.history
    done = bisect_right(history.line, seq, hi=history.position, key=lambda logged: logged.seq)
    first = history.marks[done].events_end
    if busy and history.marks[-1].time - history.marks[done].time > LONGEST:
        return []
    return [event for event in history.events[first:] if isinstance(event, Moving)]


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
