"""Working out a draft's answers and goals again, after a change."""

import re
from collections.abc import Collection, Iterator
from typing import Any

from sandbox.authoring.outline import Outline
from sandbox.authoring.rehearsal import rehearse
from sandbox.questions.conditions import holds, matches, number
from sandbox.questions.naming import name_of, written
from sandbox.questions.pages import Lesson, Page, commands_of
from sandbox.questions.playing import facts_between
from sandbox.questions.tasks import AT_ONCE, Judge

BLANK = "?"  # an answer or a condition that is left to the market
_RANGE = re.compile(r"^[<>]|^not | to | or ")
_USUAL_GOAL = ("you.bought", "you.sold", "you.paid", "you.received", "you.open", "you.bid", "you.ask")
Typed = Collection[tuple[str, str]]  # facts and conditions that the author has just written


def rework(outline: Outline, typed: Typed = ()) -> list[tuple[int, str]]:
    """Change the outline's steps. Returns each step whose answer was another before, and how."""
    lesson, changes = rehearse(outline.lesson), list[tuple[int, str]]()
    for index, page in outline.pages.items():
        step = outline.steps[index][1]
        if page.kind == "task":
            changes += [(index, change) for change in _goals(lesson, page, step, typed)]
        elif page.about:
            changes += [(index, change) for change in _answer(lesson, page, step)]
    return changes


def _change(fact: str, old: str, new: str) -> str:
    return f"{name_of(fact)} is now {written(fact, new)}, and was {written(fact, old)}."


def _answer(lesson: Lesson, page: Page, step: dict[str, Any]) -> Iterator[str]:
    actual = facts_between(lesson, page.position, page.end).get(page.about)
    if actual is None:
        return
    if not holds(page.answer, actual):
        step["answer"] = actual
        if page.answer != BLANK:
            yield _change(page.about, page.answer, actual)
    if page.choices and not any(matches(choice, actual) for choice in page.choices):
        old = next((choice for choice in page.choices if matches(choice, page.answer)), None)
        # A label in the author's own words would be false of the new answer.
        if old is None or step["choices"][old] in (old, written(page.about, old)):
            choices = step["choices"] | {actual: written(page.about, actual)}
            in_order = sorted(choices, key=lambda choice: (number(choice) or 0, choice))
            step["choices"] = {choice: choices[choice] for choice in in_order if choice != old}


def _goals(lesson: Lesson, page: Page, step: dict[str, Any], typed: Typed) -> Iterator[str]:
    """A range is the author's own judgement, and so is left to become a fault."""
    judge, model = Judge(lesson, page), commands_of(page.solution)
    at_once, *ends = (judge.play(model, future, {}).facts for future in (AT_ONCE, *page.futures))
    if step.get("goal") == {BLANK: BLANK}:
        usual = [fact for fact in _USUAL_GOAL if fact == "you.open" or ends[0][fact] not in ("0", "none")]
        step["goal"] = dict.fromkeys(usual, BLANK)
    own = [(future.get("goal"), [end]) for future, end in zip(step.get("futures", ()), ends, strict=False)]
    for conditions, outcomes in ((step.get("goal"), ends), (step.get("must"), [at_once]), *own):
        for fact, condition in (conditions or {}).items():
            wanted = condition["is"] if isinstance(condition, dict) else condition
            actual = outcomes[0].get(fact, "none")
            settled = _RANGE.search(wanted) or (fact, wanted) in typed or holds(wanted, actual)
            if wanted != BLANK and (settled or any(each.get(fact) != actual for each in outcomes)):
                continue
            conditions[fact] = condition | {"is": actual} if isinstance(condition, dict) else actual
            if wanted != BLANK:
                yield _change(fact, wanted, actual)
