"""A lesson file. Any scenario reads as a lesson with no pages. Needs no Django."""

from typing import Any

from engine import Settings
from engine.editions import LATEST
from sandbox.pacing import paced
from sandbox.questions.formulas import as_written, computed, fixed, rises
from sandbox.questions.pages import (
    PLAIN_KINDS,
    VARIANT_FIELDS,
    VARY_WHEN,
    VARYING,
    Condition,
    Filing,
    Future,
    Lesson,
    Page,
    Praise,
    Row,
    WrongTry,
    commands_of,
)
from sandbox.questions.parts import PANELS, PARTS, expand
from sandbox.scenarios import values
from sandbox.scenarios.document import parse
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.nodes import Node, Parser, ScenarioError
from sandbox.scenarios.reading import STEP_KINDS, TOP_FIELDS, Scenario, Step, heading_from, step_from
from sandbox.scenarios.steps import kind_of

TEACHING_STEPS = ("say", "predict", "task")
MAX_CASES = 20  # a task's futures, wrong tries, further solutions or praises; a filing's rows

_HEADING = ("aim", "track", "recap")
_COMMON = ("title", "text", "show", "highlight")
_FIELDS = {
    "say": ("filing",),
    "predict": (
        "about",
        "answer",
        "choices",
        "wrong",
        "otherwise",
        "now",
        "guess",
        "concept",
        "hints",
        "why",
    ),
    "task": (
        "goal",
        "then",
        "futures",
        "must",
        "solution",
        "also",
        "wrong",
        "plain",
        "hints",
        "why",
        "praise",
    ),
}
_NEEDED = {"say": (), "predict": ("answer",), "task": ("solution",)}
_SINGLE: dict[str, Parser] = {
    **dict.fromkeys(("title", "text", "about", "answer", "otherwise", "why"), as_written),
    **dict.fromkeys(("now", "guess", "concept"), values.flag),
    "highlight": values.choice(PANELS),
}
_ROW: dict[str, Parser] = dict.fromkeys(("label", "filing", "fact", "step", "differs"), as_written)


def read_lesson(source: bytes | str, edition: int = LATEST) -> Lesson:
    """`edition` is for text that names none."""
    return lesson_in(parse(source), edition)


def lesson_in(document: Node, edition: int) -> Lesson:
    fields = document.fields("the file", (*TOP_FIELDS, *_HEADING, *VARIANT_FIELDS), ["steps"])
    title, settings = heading_from(fields, edition)
    steps: list[Step] = []
    pages: list[Page] = []
    position = 0
    for node in paced(fields["steps"].items("steps")):
        kind, value = kind_of(node, (*STEP_KINDS, *TEACHING_STEPS))
        if kind in TEACHING_STEPS:
            page = _page(kind, value, position, settings)
            if page.show is None and pages:
                page.show = pages[-1].show
            pages.append(page)
            added = [*page.solution, *page.then]
        else:
            added = [step_from(node, settings)]
        steps += added
        position += len(commands_of(added))
        if pages and not pages[-1].now:
            pages[-1].end = position
    aim, track, recap = (_text(fields, name) for name in _HEADING)
    return Lesson(aim, track, Scenario(title, settings, steps), pages, recap, **_varying(fields))


def _varying(given: dict[str, Node]) -> dict[str, Any]:
    single: dict[str, Parser] = {"vary_when": values.choice(VARY_WHEN), "rise": rises}
    stated: dict[str, Parser] = {"fixed": fixed, "computed": computed}
    return {
        "vary": [node.read("vary", values.choice(VARYING)) for node in _items(given, "vary")],
        "formulas": [node.read(name, read) for name, read in stated.items() for node in _items(given, name)],
        **{name: given[name].read(name, read) for name, read in single.items() if name in given},
    }


def _page(kind: str, node: Node, position: int, settings: Settings) -> Page:
    given = node.fields(kind, (*_COMMON, *_FIELDS[kind]), ("title", "text", *_NEEDED[kind]))
    fields = {name: value.read(name, _SINGLE[name]) for name, value in given.items() if name in _SINGLE}
    fields["hints"] = [hint.read("a hint", as_written) for hint in _items(given, "hints")]
    if "show" in given:
        fields["show"] = expand(part.read("show", values.choice(PARTS)) for part in _items(given, "show"))
    if "filing" in given:
        fields["filing"] = _filing(given["filing"])
    if kind == "predict":
        if fields.get("concept") and ("about" in given or "choices" not in given):
            raise node.error("a concept question needs choices, and takes no about")
        if not fields.get("concept") and "about" not in given:
            raise node.error("predict needs about")
        fields |= {"choices": _texts(given, "choices"), "wrong_answers": _texts(given, "wrong")}
    elif kind == "task":
        fields |= _task(node, given, settings)
    return Page(kind=kind, line=node.line, position=position, end=position, **fields)


def _task(node: Node, given: dict[str, Node], settings: Settings) -> dict[str, Any]:
    if not given.keys() & {"goal", "futures", "must"}:
        raise node.error("task needs goal")
    if "then" in given and "futures" in given:
        raise given["then"].error("a task with futures takes no then; put these steps in its first future")
    goal = _conditions(given, "goal")
    solution, then = (
        [step_from(step, settings) for step in _items(given, key)] for key in ("solution", "then")
    )
    futures = [_future(item, goal, settings) for item in _cases(given, "futures")]
    if futures and futures[0].before:
        raise ScenarioError(
            futures[0].line, "the lesson goes on from the first future, so it takes no before"
        )
    return {
        "solution": solution,
        "futures": futures or [Future(line=node.line, then=then, goal=goal)],
        "must": _conditions(given, "must"),
        "wrong_tries": [_wrong_try(item, settings) for item in _cases(given, "wrong")],
        "also": [
            _commands(item.fields("also", ["try"], ["try"]), "try", settings)
            for item in _cases(given, "also")
        ],
        "plain": _plain(given["plain"]) if "plain" in given else (),
        "praise": [_praise(item) for item in _cases(given, "praise")],
    }


def _future(node: Node, shared: list[Condition], settings: Settings) -> Future:
    given = node.fields("a future", ("name", "before", "then", "goal", "feedback"), ["name"])
    goal = {condition.fact: condition for condition in (*shared, *_conditions(given, "goal"))}
    if not goal:
        raise node.error("a future needs goal, unless its task has one")
    return Future(
        line=node.line,
        name=_text(given, "name"),
        before=_commands(given, "before", settings),
        then=_commands(given, "then", settings),
        goal=list(goal.values()),
        feedback=_text(given, "feedback"),
    )


def _wrong_try(node: Node, settings: Settings) -> WrongTry:
    given = node.fields("a wrong try", ("try", "when", "feedback"), ("try", "feedback"))
    return WrongTry(
        node.line, _commands(given, "try", settings), _conditions(given, "when"), _text(given, "feedback")
    )


def _praise(node: Node) -> Praise:
    given = node.fields("praise", ("when", "text"), ("when", "text"))
    return Praise(node.line, _conditions(given, "when"), _text(given, "text"))


def _plain(node: Node) -> tuple[str, ...]:
    if isinstance(node.value, list):
        return tuple(kind.read("plain", values.choice(PLAIN_KINDS)) for kind in node.value)
    return PLAIN_KINDS if node.read("plain", values.flag) else ()


def _filing(node: Node) -> Filing:
    given = node.fields("filing", ("where", "rows", "adapted"), ["where"])
    rows = [
        Row(line=row.line, **row.record("a row", _ROW, ("label", "filing", "fact")))
        for row in _cases(given, "rows")
    ]
    adapted = "adapted" in given and given["adapted"].read("adapted", values.flag)
    return Filing(_text(given, "where"), rows, adapted)


def _conditions(given: dict[str, Node], name: str) -> list[Condition]:
    found = []
    for fact, node in (given[name].entries(name) if name in given else {}).items():
        if isinstance(node.value, dict):
            both = node.fields(fact, ("is", "else"), ("is", "else"))
            found.append(Condition(fact, _text(both, "is"), _text(both, "else")))
        else:
            found.append(Condition(fact, node.read(fact, str.strip)))
    return found


def _commands(given: dict[str, Node], name: str, settings: Settings) -> list[Step]:
    steps = [step_from(node, settings) for node in _items(given, name)]
    for step in steps:
        if isinstance(step.action, Expect):
            raise ScenarioError(step.line, f"{name} takes commands only here; put what you expect in a goal")
    return steps


def _cases(given: dict[str, Node], name: str) -> list[Node]:
    if len(items := _items(given, name)) > MAX_CASES:
        raise given[name].error(f"{name} may list at most {MAX_CASES}")
    return items


def _items(given: dict[str, Node], name: str) -> list[Node]:
    return given[name].items(name) if name in given else []


def _text(given: dict[str, Node], name: str) -> str:
    return given[name].read(name, as_written) if name in given else ""


def _texts(given: dict[str, Node], name: str) -> dict[str, str]:
    entries = given[name].entries(name) if name in given else {}
    return {key: entry.read(key, as_written) for key, entry in entries.items()}
