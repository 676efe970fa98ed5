"""Events as sentences, grouped under the command that caused them."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import groupby, islice
from typing import NamedTuple

from engine import Advance, Settings
from engine.commands import YOU
from engine.events import (
    Accepted,
    AccessChanged,
    Advanced,
    Answered,
    Broken,
    Ended,
    Event,
    Flagged,
    Held,
    Released,
    Repriced,
    Routed,
    Traded,
)
from sandbox.explaining.commands import describe_in
from sandbox.explaining.sentences import explain
from sandbox.screen.panels.queues import orders_in
from sandbox.screen.panels.reuse import until_own_event
from sandbox.screen.panels.scene import Context, Scene, View, parts
from sandbox.trading.access import Seat
from sandbox.trading.history import History
from sandbox.trading.viewers import REGULATOR, Viewer

STORIES = 5
LINES = 12
LOOK_BACK = 5000
_BY_THE_CLOCK = ("jump", "step")
_UNASKED = ("tick", "step")  # the clock moved by itself
_HEADINGS: dict[type[Event], str] = {
    Traded: "A waiting order traded",
    Repriced: "An order moved",
    Ended: "An order ended",
    Held: "An order is held",
    Released: "An order went live",
    Flagged: "A trade was flagged",
    Broken: "A trade was broken",
    AccessChanged: "Your access changed",
}


class Line(NamedTuple):
    time: datetime
    sentence: str
    rule: str
    kind: str
    orders: tuple[str, ...]


class Story(NamedTuple):
    number: int
    time: datetime
    command: str
    lines: tuple[Line, ...]
    more: int
    swept: bool
    linked: bool  # to the command's own page


def lines(events: Iterable[Event], settings: Settings, you: str = YOU) -> tuple[Line, ...]:
    return tuple(
        Line(
            event.time,
            explain(event, settings, you),
            event.rule,
            str(event.__struct_config__.tag),
            orders_in(event),
        )
        for event in events
    )


def outcome(events: list[Event]) -> list[Event]:
    """Leave out what only repeats the command, unless nothing else happened."""
    return [e for e in events if not isinstance(e, Advanced | Accepted) or e.reason == "rounded"] or events


def _heading(events: list[Event]) -> str:
    """For what the viewer did not ask for, the first thing that came of it."""
    match events:
        case [Answered() as answer, *_]:
            return f"{answer.venue} answered"
        case [Routed() as route, *_]:
            return f"Shares left for {route.venue}"
    return _HEADINGS.get(type(events[0]), "The market moved") if events else "The market moved"


def story(history: History, number: int, viewer: Viewer = REGULATOR) -> Story:
    """A command that involves the viewer without being theirs is told only as far as it involves them."""
    logged, events = history.line[number - 1], history.events_of(number)
    asked = viewer.sees(logged.command, history.market) and logged.kind not in _UNASKED
    own = history.index.of(viewer.name).events
    first, last = (bisect_left(own, history.marks[at].events_end) for at in (number - 1, number))
    if not viewer.sees_all or (logged.kind in _BY_THE_CLOCK and first < last):
        events = [history.events[at] for at in own[first:last]]
    events = outcome(viewer.events(events))
    if isinstance(logged.command, Advance) and events and isinstance(events[0], Answered):
        asked = False  # the answer is what the clock was moved for
    return Story(
        number if viewer.sees_all else first,  # a trader's count leaves out everyone else's commands
        history.marks[number].time,
        describe_in(history.market, logged.command, viewer.name) if asked else _heading(events),
        lines(events[:LINES], history.settings, viewer.name),
        max(len(events) - LINES, 0),
        viewer.sees_all and any(isinstance(event, Traded) and event.tier for event in events),
        viewer.sees_all,
    )


def involving(history: History, name: str) -> Iterator[int]:
    """The commands that gave a participant an event, newest first."""
    numbers = map(history.number_of, reversed(history.index.of(name).events))
    return (number for number, _ in groupby(numbers))


def _by_people(history: History, seat: Seat) -> Iterator[int]:
    """A tick of the playing clock at which nothing happened tells no story."""
    for number in range(history.position, max(history.position - LOOK_BACK, 0), -1):
        kind = history.line[number - 1].kind
        if kind == "more" and isinstance(history.line[number - 1].command, Advance):
            continue  # the end of a jump through order flow, which names no one's doing
        if kind in ("command", "more") or (
            kind == "tick" and not seat.session.has_flow and len(history.events_of(number)) > 1
        ):
            yield number


def _numbers(seat: Seat, scene: Scene) -> list[int]:
    numbers = set(islice(involving(scene.history, seat.viewer.name), STORIES))
    if seat.viewer.sees_all:
        numbers.update(islice(_by_people(scene.history, seat), STORIES))
    return sorted(numbers, reverse=True)[:STORIES]


@until_own_event
def panel(view: View, scene: Scene) -> Context:
    """A seq is never used twice, so a story that was told under one stays true."""
    history, before = scene.history, view.kept.get("stories", {})
    numbers = {history.line[n - 1].seq: n for n in _numbers(view.seat, scene)}
    told = view.kept["stories"] = {
        seq: before.get(seq)
        or parts("story", [story(history, number, view.seat.viewer)], view.seat.base, view.show)
        for seq, number in numbers.items()
    }
    return {
        "stories": list(told.values()),
        "trades": view.seat.trades and not scene.past and not history.fault,
    }
