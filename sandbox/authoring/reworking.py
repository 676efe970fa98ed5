"""Working out a draft's answers, goals and checks again, after a change."""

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
from sandbox.questions.writing import plain
from sandbox.scenarios.document import parse
from sandbox.scenarios.expecting import BY_NAME, LISTS, QUOTES, Mismatch

BLANK = "?"  # an answer or a condition that is left to the market
_RANGE = re.compile(r"^[<>]|^not | to | or ")
_USUAL_GOAL = ("you.bought", "you.sold", "you.paid", "you.received", "you.open", "you.bid", "you.ask")
Typed = Collection[tuple[str, str]]  # facts and conditions that the author has just written


def rework(outline: Outline, typed: Typed = (), kept: Collection[int] = ()) -> list[tuple[int, str]]:
    """Change the outline's steps. Returns each step whose answer was another before, and how.

    A check follows the market only if it is among the steps `kept`, and so was not just written.
    """
    lesson, changes = rehearse(outline.lesson), list[tuple[int, str]]()
    for index, page in outline.pages.items():
        step = outline.steps[index][1]
        if page.kind == "task":
            changes += [(index, change) for change in _goals(lesson, page, step, typed)]
        elif page.about:
            changes += [(index, change) for change in _answer(lesson, page, step)]
    assert lesson.played
    for mismatch in lesson.played.mismatches:
        index = outline.step_at(mismatch.line)
        if outline.kind(index) == "expect" and index in kept:
            changes += [(index, change) for change in _check(outline.steps[index][1], mismatch)]
    return changes


def _check(step: dict[str, Any], mismatch: Mismatch) -> Iterator[str]:
    """An order that has gone, or a list too long for the mismatch to give whole, is left as a fault."""
    fact = re.sub(r"\[(\d+)\]", r".\1", mismatch.path)
    group, _, rest = fact.partition(".")
    item, _, field = rest.rpartition(".")
    if not rest and mismatch.actual.endswith("]"):
        rows, named = (
            plain(parse(f"rows: {mismatch.actual}"))["rows"],
            {key for row in step[group] for key in row},
        )
        yield f"It now has {len(rows)} under “{group.capitalize()}”, and had {len(step[group])}."
        step[group] = [{key: row[key] for key in row if key in named or not named} for row in rows]
    elif field in LISTS.get(group, ()) or field in BY_NAME.get(group, ()) or group in QUOTES:
        holder = (
            step[group][int(item) - 1] if group in LISTS else step[group].get(item) if item else step[group]
        )
        if holder and field in holder:
            old, holder[field] = holder[field], plain(parse(f"is: {mismatch.actual}"))["is"]
            yield _change(fact, old, holder[field])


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
