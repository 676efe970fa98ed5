"""A lesson's market at any point, and what its steps show."""

from collections.abc import Collection
from typing import NamedTuple

from engine import Market
from engine.events import Event
from sandbox.questions.conditions import holds
from sandbox.questions.facts import facts
from sandbox.questions.naming import written
from sandbox.questions.pages import Lesson, Page, Played, Row
from sandbox.scenarios.observing import mark_of
from sandbox.scenarios.running import run


class Compared(NamedTuple):
    """A row of the table that sets a filing beside the engine, ready to print."""

    label: str
    filing: str
    engine: str
    same: bool
    differs: str


def play_once(lesson: Lesson) -> Played:
    """With the market kept at the start and the end of each question."""
    kept = {at for page in lesson.pages if page.kind != "say" for at in (page.position, page.end)}
    events: list[list[Event]] = []
    markets = {0: Market(lesson.scenario.settings)}

    def watch(market: Market, caused: list[Event]) -> None:
        events.append(caused)
        if len(events) in kept:
            markets[len(events)] = market.copy()

    return Played(events, markets, run(lesson.scenario, watch))


def market_at(lesson: Lesson, position: int) -> Market:
    if lesson.played and position in lesson.played.markets:
        return lesson.played.markets[position].copy()
    market = Market(lesson.scenario.settings)
    for command in lesson.scenario.commands[:position]:
        market.apply(command)
    return market


def facts_between(
    lesson: Lesson, start: int, end: int, groups: Collection[str] | None = None
) -> dict[str, str]:
    if (played := lesson.played) and {start, end} <= played.markets.keys():
        caused = [event for each in played.events[start:end] for event in each]
        return facts(played.markets[end], caused, mark_of(played.markets[start]), groups)
    market = market_at(lesson, start)
    arrival = mark_of(market)
    events = [event for command in lesson.scenario.commands[start:end] for event in market.apply(command)]
    return facts(market, events, arrival, groups)


def span_of(lesson: Lesson, page: Page, row: Row) -> tuple[int, int] | None:
    """The commands that a row is about: the lesson so far, or the one earlier step that it names."""
    if not row.step:
        return 0, page.position
    named = [other for other in lesson.pages if other.title == row.step and other.end <= page.position]
    return (named[0].position, named[0].end) if len(named) == 1 else None


def compare(lesson: Lesson, page: Page) -> list[Compared]:
    """The page's `filing` rows, each with the engine's figure."""
    rows = page.filing.rows if page.filing else ()
    spans = [span_of(lesson, page, row) for row in rows]
    known = {span: facts_between(lesson, *span) if span else {} for span in set(spans)}
    found = []
    for row, span in zip(rows, spans, strict=True):
        actual = known[span].get(row.fact, "none")
        stated, given = written(row.fact, row.filing), written(row.fact, actual)
        found.append(Compared(row.label, stated, given, holds(row.filing, actual), row.differs))
    return found
