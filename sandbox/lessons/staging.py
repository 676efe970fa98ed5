"""Bringing an attempt's market to what its page describes."""

from collections.abc import Sequence

from engine import Command
from sandbox.lessons.models import Attempt
from sandbox.questions.pages import commands_of
from sandbox.trading import clocks, revisions, store


def position_at(attempt: Attempt, index: int) -> int:
    """How many of the lesson's commands a page shows. A question's own come only once its answer is out."""
    page = attempt.lesson.pages[index]
    if not attempt.result(index).settled or attempt.secret(index):
        return page.position
    if page.kind == "task":
        return page.position + len(commands_of([*page.solution, *page.then]))
    return page.end


def stands_still(attempt: Attempt) -> bool:
    """For an open prediction, and for a failed try, which would otherwise run on into the next one.

    A sealed market moves only for a task, since any other order could rehearse the question to come.
    """
    if attempt.sealed:
        return not attempt.at_open_task
    result = attempt.result(attempt.page)
    return attempt.predicting or attempt.behind or (result.played and not result.passed)


def task_begun(attempt: Attempt) -> bool:
    """Whether the student has done anything to the market of the open task."""
    with store.reading(attempt.pk) as history:
        return attempt.at_open_task and history.position != attempt.lesson.pages[attempt.page].position


def show(attempt: Attempt) -> None:
    """Play the lesson up to the page, undoing whatever the student did in between."""
    attempt.behind = False
    if attempt.result(attempt.page).played:
        attempt.record(played=False)
    play(attempt, attempt.lesson.scenario.commands[: position_at(attempt, attempt.page)])


def play(attempt: Attempt, wanted: Sequence[Command]) -> None:
    """Put just these commands in force. Those that already are stay, so only what is new is seen to move."""
    with store.writing(attempt.pk) as live:
        played = live.history.commands
        pairs = enumerate(zip(played, wanted, strict=False))
        shared = next((n for n, (a, b) in pairs if a != b), min(len(played), len(wanted)))
        clocks.set_speed(live.id, 0)
        if shared < max(len(played), len(wanted)):
            if live.session.frozen:
                revisions.revise(live, frozen=False)
            store.rewind(live.id, shared)
            for command in wanted[shared:]:
                store.submit(live.id, command)
        if (frozen := stands_still(attempt)) != live.session.frozen:
            revisions.revise(live, frozen=frozen)
        attempt.session.frozen, attempt.session.speed = frozen, 0
