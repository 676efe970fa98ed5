"""The teaching standard, which a lesson is held to once it uses `show`."""

import re
from collections.abc import Iterable, Iterator

from engine import Advance, Cancel, Command, Order, Reinstate, Replace, Suspend
from engine.prices import DOLLAR
from sandbox.questions.answers import answer_of, feedback_for, is_right
from sandbox.questions.conditions import figures_in, number
from sandbox.questions.pages import Page, commands_of
from sandbox.questions.parts import PARTS
from sandbox.scenarios.steps import fields_of

LEAST_HINTS = 2

_WITH = {"offset": "peg", "discretion_qty": "discretion"}  # terms that come with another's field
_CENTS = re.compile(r"(\d{1,4}) cents?\b")


def lapses(page: Page) -> Iterator[str]:
    if page.show is not None:
        if page.highlight and page.highlight not in page.show:
            yield f"highlight is {page.highlight}, which this step does not show"
        if missing := lacking(commands_of(page.solution), page.show):
            yield f"the model answer needs {', '.join(missing)}, which this step does not show"
    if not page.marked:
        return
    if len(page.hints) < LEAST_HINTS:
        yield f"a question needs at least {LEAST_HINTS} hints"
    if page.hints and (secret := _given_away(page, page.hints[0])):
        yield f"the first hint gives away {secret}"
    if page.choices and not any(is_right(page, choice) for choice in page.choices):
        yield f"the answer, {page.answer}, must be written as one of the choices"
    for choice in page.choices:
        if not is_right(page, choice) and not feedback_for(page, choice):
            yield f"the wrong choice {choice} has no feedback; add it under wrong"
    if page.kind == "predict" and not (page.choices or page.wrong_answers or page.otherwise):
        yield "a wrong answer has no feedback; add wrong or otherwise"


def lacking(commands: Iterable[Command], shown: frozenset[str]) -> list[str]:
    """The parts of the screen that it takes to enter these commands, and that are not shown."""
    return sorted({part for command in commands for part in _parts_for(command, shown)} - shown)


def _parts_for(command: Command, shown: frozenset[str]) -> set[str]:
    if isinstance(command, Order):
        parts = {
            f"ticket.{_WITH.get(term, term)}" for term in fields_of(command) if term not in ("type", "tif")
        }
        if command.side.startswith("short"):
            parts.add("ticket.short")
        if command.type != "to_brut":
            parts.add(f"ticket.{command.type}")
        if command.tif != "day":
            parts.add(single if (single := f"ticket.{command.tif}") in PARTS else "ticket.tif")
        return parts.intersection(PARTS) or {"ladder.trade" if "ladder.trade" in shown else "ticket"}
    if isinstance(command, Cancel | Replace):
        return {"ladder.trade" if isinstance(command, Cancel) and "ladder.trade" in shown else "orders"}
    if isinstance(command, Advance):
        return {"clock"}
    control = "access" if isinstance(command, Suspend | Reinstate) else command.__struct_config__.tag
    return {f"controls.{control}"}.intersection(PARTS) or {"controls"}


def _given_away(page: Page, hint: str) -> str:
    """The answer, or a figure of a task's model answer that its text does not state, if the hint has it."""
    said = {*figures_in(hint), *(int(cents) * DOLLAR // 100 for cents in _CENTS.findall(hint))}
    if page.kind == "task":
        orders = [command for command in commands_of(page.solution) if isinstance(command, Order | Replace)]
        secrets = {
            figure for order in orders for figure in (order.price, (order.qty or 0) * DOLLAR) if figure
        }
        return "a figure of the model answer" if said & secrets - set(figures_in(page.text)) else ""
    answer = answer_of(page)
    if (figure := number(answer)) is not None:
        found = figure in said
    else:  # these words are too common to be a giveaway
        words = answer.lower().rstrip(".")
        found = words not in ("yes", "no", "none") and bool(
            re.search(rf"(?<!\w){re.escape(words)}(?!\w)", hint.lower())
        )
    return f"the answer, {answer}" if found else ""
