"""The panel beside the market. Answers, model answers and hints go in only once they have been earned."""

from collections.abc import Sequence
from typing import Any

from django.utils.safestring import SafeString
from markdown_it import MarkdownIt

from sandbox.explaining.commands import describe_in
from sandbox.lessons import asking
from sandbox.lessons.models import Attempt, Result
from sandbox.lessons.progress import hint_tells
from sandbox.questions.judging import answer_of, compare, judge
from sandbox.questions.pages import Lesson, Page, commands_of
from sandbox.questions.parts import Shown
from sandbox.questions.playing import market_at

_markdown = MarkdownIt("js-default")  # tables on; raw HTML and script links off


def prose(text: str) -> SafeString:
    return SafeString(_markdown.render(text))


def _would_tell(attempt: Attempt) -> bool:
    """The whole screen states figures, such as the spread, that a question may ask to have worked out."""
    return attempt.predicting and attempt.lesson.pages[attempt.reached].now


def shown_at(attempt: Attempt) -> Shown:
    return (
        None if attempt.everything and not _would_tell(attempt) else attempt.lesson.pages[attempt.page].show
    )


def guide_context(attempt: Attempt, typed: Sequence[str]) -> dict[str, Any]:
    """`typed` is the answer that was just sent, to be put back in its fields."""
    lesson, result = attempt.lesson, attempt.result(attempt.page)
    page, settled = lesson.pages[attempt.page], attempt.settled(attempt.page)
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
        "feedback": prose("\n\n".join(result.feedback)),
        "settled": settled,
        "can_widen": page.show is not None and not _would_tell(attempt),
    }
    return context | (_outcome(lesson, page, result) if settled else _question(lesson, page, result, typed))


def _question(lesson: Lesson, page: Page, result: Result, typed: Sequence[str]) -> dict[str, Any]:
    hints, places = page.hints[: result.hints_shown], asking.places(page)
    following = len(hints) + 1
    labels = {sent: page.choices[key] for sent, key in asking.choice_keys(page).items()}
    return {
        "hints": list(enumerate(map(prose, hints), 1)),
        "next_hint": following if following <= len(page.hints) else 0,
        "hint_costs": hint_tells(page, following) and not result.wrong and not result.helped,
        "tries_left": max(asking.tries_at(page) - result.wrong, 1) if page.kind == "predict" else 0,
        "choices": [(sent, label, label in result.missed) for sent, label in labels.items()],
        "typed": typed,
        "places": list(enumerate([*typed, *[""] * places][:places], 1)),
        "candidates": list(asking.candidates(lesson, page).items()) if places else [],
    }


def _outcome(lesson: Lesson, page: Page, result: Result) -> dict[str, Any]:
    if page.kind != "task":
        return {"answer": asking.in_words(lesson, page, answer_of(page)), "why": prose(page.why)}
    model, market = commands_of(page.solution), market_at(lesson, page.end)
    if result.played:
        praise, future = result.praise, result.future
    else:  # the market shows the model answer
        verdict = judge(lesson, page, model)
        praise, future = verdict.praise, verdict.future
    return {
        "why": prose(praise),
        "future": future,
        "other_futures": [each.name for each in page.futures[1:]],
        "model": [describe_in(market, command) for command in model],
    }
