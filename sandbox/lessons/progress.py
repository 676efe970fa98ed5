"""Moving through a lesson: starting, turning pages, and trying its questions. The caller saves."""

from collections.abc import Sequence

from django.dispatch import Signal
from django.utils import timezone
from msgspec.structs import replace

from engine import Command, Order
from engine.editions import LATEST
from sandbox.explaining.commands import describe_in
from sandbox.lessons import staging
from sandbox.lessons.asking import choice_keys, graded_tries_at, in_words, tries_at
from sandbox.lessons.creating import create_attempt, own_figures, ungraded_figures
from sandbox.lessons.models import PREVIEW, Attempt, Try, attempts_by
from sandbox.questions.judging import judge, mark
from sandbox.questions.pages import commands_of
from sandbox.trading import store
from sandbox.visitors.models import Visitor, alone

COMMANDS_KEPT = 6  # of a try, in words, for the instructor

lesson_opening = Signal()  # with `visitor_id` and `slug`, for an ungraded attempt. A receiver may refuse it


class NoTryError(ValueError):
    """What was sent cannot be marked, and so costs no try."""


def attempts_of(visitor_id: int, **terms: object) -> list[Attempt]:
    """A graded attempt is its assignment's alone, and is not among them."""
    return attempts_by(visitor_id, assignment__isnull=True, **terms)


def begin(visitor: Visitor, slug: str, source: str, edition: int = LATEST, *, vary: bool = True) -> Attempt:
    """The attempt at this text that is under way, even if another tab has only just begun it, or a new one.

    A new one is practice if an earlier one is finished, or has been answered and can go on.
    """
    figures = own_figures if slug.startswith(PREVIEW) else ungraded_figures
    variant = figures(source, edition) if vary else ""
    with alone(visitor.pk):
        others = attempts_of(visitor.pk, slug=slug)
        if under_way := [other for other in others if other.source == source and not other.finished]:
            return under_way[-1]
        if repeats := [other.pk for other in others if other.practice and other.source == source]:
            visitor.sessions.filter(pk__in=repeats).delete()
        recorded = [other for other in others if not other.practice]
        practice = any(other.finished or (other.results and other.readable) for other in recorded)
        if recorded and not practice:
            Attempt.objects.filter(pk__in=[other.pk for other in recorded]).update(practice=True)
        return create_attempt(visitor, slug, source, edition, variant, practice=practice)


def turn(attempt: Attempt, index: int, *, hold: bool = False) -> None:
    """Go to a page by its number, so that a double click turns one. Past the last is the finish.

    With `hold`, the commands that lead from the previous page to this one wait for `staging.show`.
    """
    pages = attempt.lesson.pages
    if not all(map(attempt.settled, range(min(index, len(pages))))):
        return
    attempt.finished |= index >= len(pages)
    attempt.page = index if index < len(pages) else 0
    attempt.reached = max(attempt.reached, attempt.page)
    held = staging.position_at(attempt, attempt.page - 1) if hold and attempt.page else None
    if held is None or held == staging.position_at(attempt, attempt.page):
        staging.show(attempt)
    else:
        attempt.behind = True
        staging.play(attempt, attempt.lesson.scenario.commands[:held])


def tries_allowed(attempt: Attempt) -> int:
    """At the page that is open. None are counted at an ungraded task, which gives 0."""
    page = attempt.lesson.pages[attempt.page]
    if attempt.secret(attempt.page):
        return graded_tries_at(attempt.lesson, page, attempt.terms.tries)
    return tries_at(page) if page.kind == "predict" else 0


def predict(attempt: Attempt, answer: str) -> None:
    """The market plays only once no mark is left to win: the answer is right, or the tries have run out."""
    lesson, result = attempt.lesson, attempt.result(attempt.page)
    page = lesson.pages[attempt.page]
    try:
        right, said, feedback = mark(page, choice_keys(page).get(answer, answer))
    except ValueError as error:
        raise NoTryError(str(error)) from None
    said = in_words(lesson, page, said)
    if right:
        attempt.record(tried=said, feedback=[])
        _count_try(attempt, right=True)
    else:
        attempt.record(tried=said, feedback=[feedback])
        if said not in (*result.missed, result.tried):  # a double click is one try
            attempt.record(missed=[*result.missed, said])
            _count_try(attempt, right=False)
    staging.show(attempt)


def check_task(attempt: Attempt) -> None:
    """Judge what the student has done since the task's start, and play it with its future."""
    lesson, result = attempt.lesson, attempt.result(attempt.page)
    task = lesson.pages[attempt.page]
    if result.played:  # a double click
        return
    with store.reading(attempt.pk) as history:
        played = history.commands
        told = [describe_in(history.market, command) for command in played[task.position :][-COMMANDS_KEPT:]]
    setup, tried = lesson.scenario.commands[: task.position], played[task.position :]
    if played[: task.position] != setup:
        staging.show(attempt)
        raise NoTryError("the market had been wound back past this task's start, so it has been set up again")
    if not tried:
        raise NoTryError("there is nothing to check yet. Do what the task asks, and then press Check")
    verdict = judge(lesson, task, tried)
    if not verdict.commands and not attempt.sealed:  # there, a fresh start would be a free rehearsal
        staging.show(attempt)
        raise NoTryError(f"{verdict.faults[0]} The task has been set up again")
    attempt.record(
        tried="; ".join(told),
        feedback=verdict.faults,
        praise=verdict.praise,
        future=verdict.future,
        played=not attempt.sealed,
        own_way=verdict.passed and _unnamed(tried) != _unnamed(commands_of(task.solution)),
    )
    _count_try(attempt, right=verdict.passed)
    if attempt.sealed:  # what happens next would tell
        staging.show(attempt)
    else:
        staging.play(attempt, [*setup, *verdict.commands])


def give_up(attempt: Attempt) -> None:
    """After a wrong try, a student may watch the answer and move on without the mark."""
    if attempt.result(attempt.page).wrong and not attempt.sealed:
        attempt.record(skipped=True)
        staging.show(attempt)


def _count_try(attempt: Attempt, *, right: bool) -> None:
    """The one that was just recorded as `tried`."""
    result = attempt.result(attempt.page)
    attempt.record(passed=right, tries=[*result.tries, Try(result.tried, right, timezone.now())])
    if not right:
        spent = 0 < tries_allowed(attempt) <= result.wrong + 1
        attempt.record(wrong=result.wrong + 1, hints=result.hints_shown + 1, skipped=spent)


def _unnamed(commands: Sequence[Command]) -> list[Command]:
    return [replace(command, id=None) if isinstance(command, Order) else command for command in commands]
