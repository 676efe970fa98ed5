"""Moving through a lesson: starting, turning pages, and trying its questions."""

from typing import Any

from django.db.models import QuerySet

from sandbox.explaining.sentences import describe
from sandbox.lessons.catalogue import lesson_from
from sandbox.lessons.facts import holds
from sandbox.lessons.judging import judge
from sandbox.lessons.models import Attempt
from sandbox.screen.panels import stories
from sandbox.trading import clocks, store
from sandbox.visitors.models import Visitor

FEEDBACK_LINES = 6


def attempts_of(visitor_id: int) -> QuerySet[Attempt]:
    return Attempt.objects.filter(session__owner_id=visitor_id).order_by("session__created")


def begin(visitor: Visitor, slug: str, source: str) -> Attempt:
    """The visitor's attempt where they left it, or a new one."""
    if attempt := attempts_of(visitor.pk).filter(slug=slug).first():
        return attempt
    lesson = lesson_from(source)
    title, settings, _ = lesson.scenario
    commands = lesson.scenario.commands[: lesson.pages[0].position]
    session = store.create_session(visitor, title, settings, commands, listed=False)
    return Attempt.objects.create(session=session, slug=slug, source=source)


def turn(attempt: Attempt, index: int) -> None:
    """Go to a page by its number, so that a double click turns one. Past the last is the finish."""
    pages = attempt.lesson.pages
    if not all(map(attempt.settled, range(min(index, len(pages))))):
        return
    attempt.finished |= index >= len(pages)
    attempt.page = index if index < len(pages) else 0
    show(attempt)


def show(attempt: Attempt) -> None:
    """Bring the book to what the page describes, undoing whatever the student did in between."""
    page = attempt.lesson.pages[attempt.page]
    answered = page.kind == "predict" and attempt.settled(attempt.page)
    wanted = attempt.lesson.scenario.commands[: page.end if answered else page.position]
    with store.reading(attempt.pk) as history:
        played = history.commands
    shared = next((n for n, (a, b) in enumerate(zip(played, wanted, strict=False)) if a != b), len(played))
    clocks.set_speed(attempt.pk, 0)
    store.rewind(attempt.pk, min(shared, len(wanted)))
    for command in wanted[shared:]:
        store.submit(attempt.pk, command)


def predict(attempt: Attempt, answer: str) -> None:
    page = attempt.lesson.pages[attempt.page]
    said = page.choices.get(answer, answer)
    _record(
        attempt, holds(page.answer, answer), said, [f"You said: {said}. The market will do something else."]
    )
    show(attempt)


def check_task(attempt: Attempt) -> None:
    lesson = attempt.lesson
    task = lesson.pages[attempt.page]
    with store.reading(attempt.pk) as history:
        played = history.commands
    tried = played[task.position :]
    if not tried or played[: task.position] != lesson.scenario.commands[: task.position]:
        show(attempt)
        _store(attempt, feedback=["There is no try to check. The book is at the task's start."], lines=[])
        return
    verdict = judge(lesson, task, tried)
    lines = stories.lines(stories.outcome(verdict.events)[-FEEDBACK_LINES:], lesson.scenario.settings)
    _record(attempt, not verdict.faults, "; ".join(map(describe, tried[-FEEDBACK_LINES:])), verdict.faults)
    _store(attempt, lines=[{"sentence": line.sentence, "rule": line.rule} for line in lines])


def skip(attempt: Attempt) -> None:
    """After a wrong try, a student may move on without the mark."""
    if attempt.result(attempt.page)["wrong"]:
        _store(attempt, skipped=True, feedback=[], lines=[])
        show(attempt)


def _record(attempt: Attempt, passed: bool, tried: str, feedback: list[str]) -> None:
    result = attempt.result(attempt.page)
    wrong = result["wrong"] + (not passed and tried != result.get("tried"))  # a double click is one try
    _store(attempt, passed=passed, wrong=wrong, tried=tried, feedback=[] if passed else feedback)


def _store(attempt: Attempt, **changes: Any) -> None:
    attempt.results[str(attempt.page)] = attempt.result(attempt.page) | changes
