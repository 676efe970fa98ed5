"""Events as sentences, grouped under the command that caused them."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from engine import Settings
from engine.events import Accepted, Advanced, Event, Traded
from sandbox.explaining.sentences import describe, explain
from sandbox.trading.history import History

STORIES = 5
LINES = 12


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


def story(history: History, number: int) -> Story:
    events = outcome(history.events_of(number))
    return Story(
        number,
        history.marks[number].time,
        describe(history.line[number - 1].command),
        lines(events[:LINES], history.settings),
        max(len(events) - LINES, 0),
        any(isinstance(event, Traded) and event.tier for event in events),
    )


def latest(history: History) -> list[Story]:
    """The newest first. A tick of the playing clock at which nothing happened tells no story."""
    found = []
    for number in range(history.position, 0, -1):
        if history.line[number - 1].kind != "tick" or len(history.events_of(number)) > 1:
            found.append(story(history, number))
            if len(found) == STORIES:
                break
    return found
