"""Judging a try at a task, and proving a whole lesson. Needs no Django."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from engine import Advance, Cancel, Command, CommandError, Market, Order, Replace
from engine.commands import YOU
from engine.events import Event
from sandbox.explaining.sentences import describe
from sandbox.lessons.facts import facts, holds, shortfall
from sandbox.lessons.reading import Lesson, Page, commands_of
from sandbox.scenarios import values
from sandbox.scenarios.running import run


class Verdict(NamedTuple):
    """What falls short, if anything, and all that happened."""

    faults: list[str]
    events: list[Event]


def market_at(lesson: Lesson, position: int) -> Market:
    market = Market(lesson.scenario.settings)
    for command in lesson.scenario.commands[:position]:
        market.apply(command)
    return market


def facts_between(lesson: Lesson, start: int, end: int) -> dict[str, str]:
    market = market_at(lesson, start)
    return facts(
        market, [event for command in lesson.scenario.commands[start:end] for event in market.apply(command)]
    )


def judge(lesson: Lesson, task: Page, tried: Sequence[Command]) -> Verdict:
    """Play a try and the task's `then` steps on a market of their own, and hold it to the goal."""
    market, model = market_at(lesson, task.position), commands_of(task.solution)
    events: list[Event] = []
    for command in tried:
        if not _own_business(market, command) and command not in model:
            return Verdict(
                [f'"{describe(command)}" is not yours to do here: use your own orders and the clock.'], []
            )
        events += market.apply(command)
    for command in commands_of(task.then):
        with suppress(CommandError):  # the try may have moved the clock past it
            events += market.apply(command)
    found = facts(market, events)
    faults = []
    for fact, condition in task.goal.items():
        if not holds(condition, actual := found.get(fact, "none")):
            faults.append(shortfall(fact, condition, actual))
    return Verdict(faults, events)


def _own_business(market: Market, command: Command) -> bool:
    if isinstance(command, Cancel | Replace):
        return market.order(command.id).by == YOU
    return isinstance(command, Advance) or (isinstance(command, Order) and command.by == YOU)


def prove(lesson: Lesson) -> list[tuple[int, str]]:
    """Each thing that the engine contradicts, by line. Raises ScenarioError if it cannot be played."""
    faults = [(mismatch.line, str(mismatch)) for mismatch in run(lesson.scenario)]
    for page in lesson.pages:
        if page.kind != "say":
            causes = _prove_task(lesson, page) if page.kind == "task" else _prove_prediction(lesson, page)
            faults += [(page.line, cause) for cause in causes]
    return sorted(faults)


def _prove_task(lesson: Lesson, task: Page) -> Iterator[str]:
    known = facts_between(lesson, task.position, task.end)
    yield from (_unknown(fact, known) for fact in task.goal if fact not in known)
    for fault in judge(lesson, task, commands_of(task.solution)).faults:
        yield f"the model answer does not solve the task. {fault}"
    if not judge(lesson, task, []).faults:
        yield "the task is already solved before the student does anything"


def _prove_prediction(lesson: Lesson, page: Page) -> Iterator[str]:
    known = facts_between(lesson, page.position, page.end)
    if page.about not in known:
        yield _unknown(page.about, known)
    elif not holds(page.answer, known[page.about]):
        yield f"{page.about}: expected {page.answer}, actual {known[page.about]}"
    elif page.choices and sum(holds(choice, known[page.about]) for choice in page.choices) != 1:
        yield f"exactly one of the choices must be the answer, {page.answer}"


def _unknown(fact: str, known: dict[str, str]) -> str:
    return f"there is no fact {values.quoted(fact)} at this point; {values.suggestion(fact, known)[:200]}"
