"""Events as sentences, grouped under the command that caused them."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import groupby, islice
from typing import Any, NamedTuple

from engine import Settings
from engine.events import Accepted, Advanced, Event, Traded
from sandbox.explaining.sentences import describe, explain
from sandbox.screen.panels.scene import Context, Scene, parts, until_own_event
from sandbox.trading.access import Seat
from sandbox.trading.history import History
from sandbox.trading.viewers import REGULATOR, Viewer

STORIES = 5
LINES = 12
LOOK_BACK = 5000
_BY_THE_CLOCK = ("jump", "step")


class Line(NamedTuple):
    time: datetime
    sentence: str
    rule: str
    kind: str


class Story(NamedTuple):
    number: int
    time: datetime
    command: str
    lines: tuple[Line, ...]
    more: int
    swept: bool
    linked: bool  # to the command's own page


def lines(events: Iterable[Event], settings: Settings) -> tuple[Line, ...]:
    return tuple(
        Line(
            event.time,
            explain(event, settings),
            event.rule,
            str(event.__struct_config__.tag),
        )
        for event in events
    )


def outcome(events: list[Event]) -> list[Event]:
    """Leave out what only repeats the command, unless nothing else happened."""
    return [e for e in events if not isinstance(e, Advanced | Accepted) or e.reason == "rounded"] or events


def story(history: History, number: int, viewer: Viewer = REGULATOR) -> Story:
    """A command that involves the viewer without being theirs is told only as far as it involves them."""
    logged, events = history.line[number - 1], history.events_of(number)
    command = viewer.command(logged.command, history.market)
    own = history.index.of(viewer.name).events
    first, last = (bisect_left(own, history.marks[at].events_end) for at in (number - 1, number))
    if not viewer.sees_all or (logged.kind in _BY_THE_CLOCK and first < last):
        events = [history.events[at] for at in own[first:last]]
    events = outcome(viewer.events(events))
    return Story(
        number if viewer.sees_all else first,  # a trader's count leaves out everyone else's commands
        history.marks[number].time,
        "Elsewhere in the market" if command is None else describe(command),
        lines(events[:LINES], history.settings),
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
        if kind in ("command", "more") or (
            kind == "tick" and not seat.session.has_flow and len(history.events_of(number)) > 1
        ):
            yield number


def _numbers(seat: Seat, scene: Scene) -> list[int]:
    numbers = set(islice(involving(scene.history, seat.viewer.name), STORIES))
    if seat.viewer.sees_all:
        numbers.update(islice(_by_people(scene.history, seat), STORIES))
    return sorted(numbers, reverse=True)[:STORIES]


def panel(seat: Seat, scene: Scene, kept: dict[str, Any]) -> Context:
    """A seq is never used twice, so a story that was told under one stays true."""
    history, before = scene.history, kept.get("stories", {})
    numbers = {history.line[n - 1].seq: n for n in until_own_event(_numbers, seat, scene, kept)}
    told = kept["stories"] = {
        seq: before.get(seq) or parts("story", [story(history, number, seat.viewer)], seat.base)
        for seq, number in numbers.items()
    }
    return {"stories": list(told.values())}
