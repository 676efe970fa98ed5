"""Marking an answer, from the stored problem alone."""

from collections.abc import Sequence
from typing import NamedTuple

from engine import Command, CommandError, Market, Order
from engine.commands import YOU
from sandbox.explaining.commands import order_terms
from sandbox.problems.playing import misses, play_future
from sandbox.problems.problem import Misconception, Problem
from sandbox.problems.telling import one_by_one
from sandbox.questions import answers
from sandbox.questions.feedback import shortfall
from sandbox.questions.pages import Page


class Marked(NamedTuple):
    """`said` is the answer as it was understood, and `commands` play it out from the end of the set-up.

    For an order that misses its goal, `fault` says how, and `future` names the future in which it does.
    """

    right: bool
    said: str
    misconception: Misconception | None
    commands: tuple[Command, ...]
    fault: str = ""
    future: str = ""


def mark(problem: Problem, answer: str | Sequence[Command]) -> Marked:
    """Mark typed text, a choice's value, values joined by commas for an order of fills, or a task's order.

    Raises ValueError if the answer cannot be read.
    """
    if problem.kind == "task":
        return _task(problem, answer)
    if not isinstance(answer, str):
        raise ValueError("this problem takes an answer, not an order")
    if problem.kind == "number":
        return _number(problem, answer)
    choices = {choice.value: choice for choice in problem.choices}
    picked = [value.strip() for value in answer.split(",")]
    if problem.kind == "order":
        if sorted(picked) != sorted(choices):
            raise ValueError("give each of the orders one place")
    elif len(picked) > 1 or picked[0] not in choices:
        raise ValueError("pick one of the choices")
    value, said = ", ".join(picked), one_by_one(choices[each].label for each in picked)
    held = next((each for each in problem.misconceptions if each.answer == value), None)
    if problem.kind == "choice":
        played = _judged(problem, choices[value].commands)
        return played._replace(right=value == problem.answer, said=said, misconception=held)
    return Marked(value == problem.answer, said, held, problem.asked)


def _number(problem: Problem, typed: str) -> Marked:
    page = Page(
        kind="predict",
        line=0,
        position=0,
        title="",
        text="",
        about=problem.about,
        answer=problem.answer,
        wrong_answers={each.answer: each.id for each in problem.misconceptions},
    )
    marked = answers.mark(page, typed)
    held = next((each for each in problem.misconceptions if each.id == marked.feedback), None)
    return Marked(marked.right, marked.said, held, problem.asked)


def _task(problem: Problem, tried: str | Sequence[Command]) -> Marked:
    if isinstance(tried, str) or not tried:
        raise ValueError("enter an order first")
    order = tried[0]
    if len(tried) > 1 or not isinstance(order, Order):
        raise ValueError("this task takes one order, and nothing else")
    if order.by != YOU:
        raise ValueError(f"the order must be your own, not {order.by}'s")
    try:
        marked = _judged(problem, tried)._replace(said=order_terms(order, problem.settings))
    except CommandError as error:
        raise ValueError(f"that order cannot be entered: {error}") from None
    if marked.right:
        return marked
    run = play_future(Market(problem.settings), problem.setup, tried, problem.futures[0])
    held = next((each for each in problem.misconceptions if not misses(run, tried, each.when)), None)
    return marked._replace(misconception=held)


def _judged(problem: Problem, tried: Sequence[Command]) -> Marked:
    """The order in the first future that it fails, or else in the first."""
    for future in problem.futures:
        run = play_future(Market(problem.settings), problem.setup, tried, future)
        if missed := misses(run, tried, future.goal):
            commands = (*future.before, *tried, *future.then)
            firms = {c.by for c in (*problem.setup, *commands) if isinstance(c, Order) and c.id == c.by}
            return Marked(False, "", None, commands, shortfall(*missed[0], firms), future.name)
    first = problem.futures[0]
    return Marked(True, "", None, (*first.before, *tried, *first.then))
