"""The panel beside the market. Answers, model answers and hints go in only once they have been earned."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from django.utils.safestring import SafeString
from markdown_it import MarkdownIt

from engine import BreakTrade
from sandbox.explaining.commands import describe_in
from sandbox.lessons import asking
from sandbox.lessons.hints import hint_tells, hints_at
from sandbox.lessons.models import Attempt, Result
from sandbox.lessons.progress import tries_allowed
from sandbox.questions.judging import answer_of, compare, judge
from sandbox.questions.pages import Lesson, Page, commands_of
from sandbox.questions.parts import PARTS, Shown
from sandbox.questions.playing import market_at

_markdown = MarkdownIt("js-default")  # tables on; raw HTML and script links off


@lru_cache(maxsize=1024)
def prose(text: str) -> SafeString:
    return SafeString(_markdown.render(text))


def _would_tell(attempt: Attempt) -> bool:
    """The whole screen states figures, such as the spread, that a question may ask to have worked out."""
    return attempt.predicting and attempt.lesson.pages[attempt.reached].now


def sealed_parts(attempt: Attempt) -> frozenset[str]:
    """What the step shows, less the parts that try an order out or take one back."""
    page = attempt.lesson.pages[attempt.page]
    show = page.show
    if show is None:
        show = frozenset(part for part in PARTS if not part.startswith("controls"))
        if any(isinstance(command, BreakTrade) for command in commands_of(page.solution)):
            show |= {"controls", "controls.break_trade"}
    return show - {"ticket.preview", "timeline"}


def shown_at(attempt: Attempt) -> Shown:
    if attempt.sealed:
        return sealed_parts(attempt)
    return (
        None if attempt.everything and not _would_tell(attempt) else attempt.lesson.pages[attempt.page].show
    )


def guide_context(attempt: Attempt, typed: Sequence[str]) -> dict[str, Any]:
    """`typed` is the answer that was just sent, to be put back in its fields."""
    lesson, result = attempt.lesson, attempt.result(attempt.page)
    page, settled = lesson.pages[attempt.page], attempt.settled(attempt.page)
    secret = attempt.secret(attempt.page)
    context = {
        "attempt": attempt,
        "kind": "guess" if page.guess else page.kind,
        "title": page.title,
        "text": prose(page.text),
        "focus": page.highlight,
        "number": attempt.page + 1,
        "filing": page.filing,
        "compared": compare(lesson, page),
        "result": result,
        "feedback": prose("" if secret else "\n\n".join(result.feedback)),
        "secret": secret,
        "settled": settled,
        "can_widen": page.show is not None and not _would_tell(attempt) and not attempt.sealed,
    }
    if not settled:
        return context | _question(attempt, page, result, typed)
    return context if secret else context | _outcome(lesson, page, result)


def _question(attempt: Attempt, page: Page, result: Result, typed: Sequence[str]) -> dict[str, Any]:
    offered, places, tries = hints_at(attempt), asking.places(page), tries_allowed(attempt)
    hints, candidates = (
        offered[: result.hints_shown],
        asking.candidates(attempt.lesson, page) if places else {},
    )
    following = len(hints) + 1
    labels = {sent: page.choices[key] for sent, key in asking.choice_keys(page).items()}
    return {
        "hints": list(enumerate(map(prose, hints), 1)),
        "next_hint": following if following <= len(offered) else 0,
        "hint_costs": hint_tells(page, following) and not result.wrong and not result.helped,
        "tries_left": tries and max(tries - result.wrong, 1),
        "choices": [(sent, label, label in result.missed) for sent, label in labels.items()],
        "typed": typed,
        "places": [*typed, *[""] * places][:places],
        "listed": [{"value": value, "label": label} for value, label in candidates.items()],
        "ranked": True,
    }


def right_answer(lesson: Lesson, page: Page) -> str:
    """In words. A task may have others."""
    if page.kind != "task":
        return asking.in_words(lesson, page, answer_of(page))
    return " ".join(_model_answer(lesson, page))


def _model_answer(lesson: Lesson, page: Page) -> list[str]:
    market = market_at(lesson, page.end)
    return [describe_in(market, command) for command in commands_of(page.solution)]


def _outcome(lesson: Lesson, page: Page, result: Result) -> dict[str, Any]:
    if page.kind != "task":
        return {"answer": right_answer(lesson, page), "why": prose(page.why)}
    if result.played:
        praise, future = result.praise, result.future
    else:  # the market shows the model answer
        verdict = judge(lesson, page, commands_of(page.solution))
        praise, future = verdict.praise, verdict.future
    return {
        "why": prose(praise),
        "future": future,
        "other_futures": [each.name for each in page.futures[1:]],
        "model": _model_answer(lesson, page),
    }
