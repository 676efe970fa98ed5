"""The editor's page: the steps, the form of one of them, and the market at that point."""

from typing import Any, NamedTuple

import msgspec
from django.urls import reverse

from engine.editions import LATEST
from engine.events import Refused, Rejected
from sandbox.authoring.forms import DraftForm, StepForm
from sandbox.authoring.layouts import COMMANDS, LAYOUTS
from sandbox.authoring.models import Draft
from sandbox.authoring.outline import Outline
from sandbox.authoring.pointing import Targets, order_name
from sandbox.authoring.rehearsal import example_variation, faults_in, rehearse
from sandbox.authoring.reworking import BLANK
from sandbox.authoring.wording import in_form_words
from sandbox.explaining.sentences import describe
from sandbox.hosting.refusals import sentence
from sandbox.questions.figuring import Figures
from sandbox.questions.naming import name_of, written
from sandbox.questions.pages import Lesson
from sandbox.questions.parts import expand
from sandbox.questions.playing import facts_between
from sandbox.questions.scale import Scale
from sandbox.questions.tries import try_facts
from sandbox.screen.drawing import page_context
from sandbox.screen.panels.scene import Scene
from sandbox.trading.access import Seat
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession

MOST_FACTS = 1000  # offered as one types
_SHOWN = expand(("ladder.hidden", "routing.hidden", "tape.tier", "why"))


class Place(NamedTuple):
    """Where the author is: the commands in view, and the steps before which new ones go."""

    start: int
    end: int
    question: int
    other: int


def _place(outline: Outline, form: DraftForm) -> Place:
    if not isinstance(form, StepForm):
        at = outline.positions[outline.run_end(0)]
        return Place(at, at, outline.run_end(0), 0)
    index, positions = form.index, outline.positions
    after = index + (not form.adding)
    if form.kind == "predict":
        end = after if form.sheet.get("now") else outline.run_end(after)
        return Place(positions[index], positions[end], end, end)
    # A question goes before the command that it asks about, unless that already has one.
    last = after - 1
    if form.kind in COMMANDS and outline.kind(last) in COMMANDS and not outline.has_question(last):
        return Place(positions[last], positions[after], last, after)
    return Place(positions[index if form.kind == "task" else after], positions[after], after, after)


def context_of(draft: Draft, outline: Outline, form: DraftForm, view: str) -> dict[str, Any]:
    """`view` is `before` or `after` the step's commands. Raises ScenarioError if they cannot be played."""
    place = _place(outline, form)
    before = place.start < place.end and (view or ("before" if form.layout.key == "task" else "")) == "before"
    span = (place.start, place.start if before else place.end)
    session = TradingSession(market=msgspec.json.encode(outline.lesson.scenario.settings).decode())
    context: dict[str, Any] = {}

    def draw(history: History) -> None:
        if history.position == span[1]:
            context.update(page_context(Seat(session, ""), Scene(history), _SHOWN))

    lesson = rehearse(outline.lesson, (place.start, place.end), draw)
    assert lesson.played
    market, known = lesson.played.markets[span[1]], facts_between(lesson, *span)
    offered = known if span[1] == place.end else facts_between(lesson, place.start, place.end)
    if form.layout.key == "task":
        offered = try_facts(lesson.scenario.commands[place.start : place.end]) | offered
    rows, general = _rows(draft, outline, lesson)
    adding, index = (form.adding, form.index) if isinstance(form, StepForm) else (False, -1)
    ask_at = max(index, 0) if before else place.question
    return context | {
        "draft": draft,
        "rows": rows,
        "general": general,
        "faulty": [row for row in rows if row["faults"]],
        "changed": [row for row in rows if row["changes"]],
        "index": index,
        "adding": adding,
        "row": None if adding or index < 0 else rows[index],
        "form": form.layout.view(form.sheet, ""),
        "sheet": form.sheet,
        "place": place,
        "before": before,
        "for_goal": form.layout.key == "task" and span[0] < span[1],
        "kinds": {kind: layout.label for kind, layout in COMMANDS.items()},
        "targets": Targets(draft, outline, lesson.played, span, known, ask_at).all(),
        "facts": _in_words(offered),
        "orders": [(order.id, order_name(market, order.id)) for order in market.open_orders()[:MOST_FACTS]],
        "firms": dict.fromkeys((*market.participants(), "ALFA", "BETA", "GAMA")),
        "varies": lesson.vary,
        "example": _example(lesson, form),
        "superseded": lesson.scenario.settings.edition < LATEST and LATEST,
    }


def _in_words(facts: dict[str, str]) -> list[tuple[str, str, str]]:
    """Each with its value, and words that no other has, since a field shows those in place of the fact."""
    named: dict[str, str] = {}
    for fact in list(facts)[:MOST_FACTS]:
        words = name_of(fact)
        while words in named:  # `accounts.YOU.cash` is another name for `you.cash`
            words += " (from the accounts)" if fact.startswith("accounts.") else " (another)"
        named[words] = fact
    return [(fact, words, written(fact, facts[fact])) for words, fact in named.items()]


def _rows(draft: Draft, outline: Outline, lesson: Lesson) -> tuple[list[dict[str, Any]], list[str]]:
    """One for each step, and the faults that belong to none."""
    assert lesson.played
    rows: list[dict[str, Any]] = []
    commands, general = lesson.scenario.commands, list[str]()
    for index, (kind, value) in enumerate(outline.steps):
        row = {"index": index, "kind": kind, "faults": [], "id": outline.numbering.id_of(value)}
        if page := outline.pages.get(index):
            answer = "" if page.answer == BLANK else written(page.about, page.answer)
            row |= {"label": LAYOUTS[kind].label, "text": page.title, "answer": answer}
        elif kind == "expect":
            row["text"] = LAYOUTS[kind].label
        else:
            position = outline.positions[index]
            row["text"] = describe(commands[position], lesson.scenario.settings)
            row["rejected"] = any(
                isinstance(each, Rejected | Refused) for each in lesson.played.events[position]
            )
        changes = [change for at, change in draft.reworked if at == index]
        rows.append(row | {"changes": changes, "url": reverse("authoring:step", args=[draft.pk, index])})
    for line, cause in faults_in(outline, lesson):
        at = outline.step_at(line)
        (general if at < 0 else rows[at]["faults"]).append(sentence(ValueError(in_form_words(cause))))
    return rows, general


def _example(lesson: Lesson, form: DraftForm) -> dict[str, str] | None:
    """A step's text as one student might get it."""
    if not lesson.vary or not (text := form.old.get("text")):
        return None
    variation = example_variation(lesson)
    try:
        return {"how": str(variation), "text": Figures(Scale(lesson), variation).prose(text)}
    except ValueError:  # the step has this as a fault
        return None
