"""The work of the demo's made-up students, on real lessons and real problems."""

from collections.abc import Sequence
from contextlib import suppress

from sandbox.classes.coursework.work import Work
from sandbox.classes.models import Answer
from sandbox.lessons import progress, staging
from sandbox.lessons.models import Attempt
from sandbox.practice.filters import plain
from sandbox.problems import Problem
from sandbox.questions.answers import is_right
from sandbox.questions.judging import answer_of, mark
from sandbox.questions.pages import Page, commands_of
from sandbox.trading import store


def solve(problems: Sequence[Problem], slips: int) -> Work:
    """A whole set, with every nth answer the one that a misconception leads to."""
    answers = []
    for number, problem in enumerate(problems, 1):
        held = problem.misconceptions[0] if slips and number % slips == 0 else None
        answers.append(
            Answer(
                number=number,
                question=plain(problem.text),
                given=held.said if held else problem.said,
                right=held is None,
                skill=problem.skill,
                misconception=held.id if held else "",
            )
        )
    right, count = sum(answer.right for answer in answers), len(answers)
    scores = {"score": right / count, "first_try": right, "final": right, "questions": count}
    return Work({"step": count, "steps": count, "finished": True, **scores}, answers)


def study(attempt: Attempt, share: float, slips: int) -> None:
    """Work through this share of a lesson's pages."""
    pages, questions = attempt.lesson.pages, attempt.lesson.questions
    slipping = questions[slips - 1 :: slips] if slips else []
    with store.writing(attempt.pk):
        for index, page in enumerate(pages[: int(share * len(pages))]):
            if page.kind == "predict":
                _predict(attempt, page, index in slipping)
            elif page.kind == "task":
                _try_task(attempt, page, index in slipping)
            progress.turn(attempt, index + 1)
    attempt.save()


def _predict(attempt: Attempt, page: Page, slip: bool) -> None:
    if slip and (wrong := _wrong_answer(page)):
        progress.predict(attempt, wrong)
    if not attempt.settled(attempt.page):
        progress.predict(attempt, next((key for key in page.choices if is_right(page, key)), answer_of(page)))


def _wrong_answer(page: Page) -> str | None:
    """One that the author foresaw. Some of those are ranges, which nobody could type."""
    for answer in page.choices or page.wrong_answers:
        with suppress(ValueError):
            if not mark(page, answer).right:
                return answer
    return None


def _try_task(attempt: Attempt, task: Page, slip: bool) -> None:
    wrong = [each.steps for each in task.wrong_tries if slip and each.steps]
    for steps in (*wrong[:1], task.solution):
        staging.show(attempt)
        store.submit(attempt.pk, *commands_of(steps))
        progress.check_task(attempt)
