"""Which hints a step gives, and what they cost."""

from collections.abc import Sequence

from sandbox.lessons.models import Attempt
from sandbox.questions.pages import Page


def hint_tells(page: Page, number: int) -> bool:
    """The first of several only points the way. To ask for any other gives up the first-try mark."""
    return page.marked and (number > 1 or len(page.hints) == 1)


def hints_at(attempt: Attempt) -> Sequence[str]:
    """Those that the open page may ever show."""
    page = attempt.lesson.pages[attempt.page]
    return [hint for n, hint in enumerate(page.hints, 1) if not (attempt.sealed and hint_tells(page, n))]


def ask_hint(attempt: Attempt, number: int) -> None:
    page, result = attempt.lesson.pages[attempt.page], attempt.result(attempt.page)
    if number == result.hints_shown + 1 <= len(hints_at(attempt)):
        attempt.record(hints=number, helped=hint_tells(page, number))
