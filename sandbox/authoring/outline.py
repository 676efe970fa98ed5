"""A lesson's text as plain data that forms can change, and as text again."""

from typing import Any

from engine import Command
from sandbox.questions.judging import facts_between, prove
from sandbox.questions.reading import TEACHING_STEPS, read_lesson
from sandbox.scenarios.document import parse
from sandbox.scenarios.nodes import Node, ScenarioError
from sandbox.scenarios.values import keyword
from sandbox.scenarios.writing import inline
from sandbox.trading.trying import try_out

MAX_LENGTH = 200_000
MAX_PAGES = 100
WIDTH = 110


def faults(source: str, edition: int) -> list[tuple[int, str]]:
    """Why a lesson cannot be published, by line."""
    try:
        lesson = read_lesson(source, edition)
        if not 0 < len(lesson.pages) <= MAX_PAGES:
            return [(1, f"a lesson needs from 1 to {MAX_PAGES} steps of narration, questions or tasks")]
        if not lesson.scenario.title:
            return [(1, "a lesson needs a title")]
        try_out(lesson.scenario)
        return prove(lesson)
    except ScenarioError as error:
        return [(error.line, error.cause)]


def _plain(node: Node) -> Any:
    if isinstance(node.value, dict):
        return {key: _plain(value) for key, value in node.value.items()}
    return [_plain(item) for item in node.value] if isinstance(node.value, list) else node.value


def _spelled(fields: dict[str, Any]) -> dict[str, Any]:
    return {keyword(key): value for key, value in fields.items()}


def _step(step: dict[str, Any]) -> tuple[str, Any]:
    ((kind, value),) = _spelled(step).items()
    return kind, _spelled(value) if kind in TEACHING_STEPS else value


def _held(page: dict[str, Any]) -> list[tuple[str, Any]]:
    """The steps within a task from which the lesson goes on: its model answer and its first future."""
    first = _spelled(page["futures"][0]) if page.get("futures") else page
    return [_step(step) for step in (*page.get("solution", ()), *first.get("then", ()))]


def _field(key: str, value: Any, indent: str) -> list[str]:
    """Paragraphs and long lists go on lines of their own, so that the text view stays readable."""
    short = f"{indent}{key}: {inline(value)}"
    if isinstance(value, str) and value == value.strip() + "\n" != "\n":
        lines = value[:-1].split("\n")
        if all(line.isprintable() for line in lines):
            return [f"{indent}{key}: |", *(line and f"{indent}  {line}" for line in lines)]
    if len(short) > WIDTH and isinstance(value, list):
        return [f"{indent}{key}:", *(f"{indent}  - {inline(item)}" for item in value)]
    if len(short) > WIDTH and isinstance(value, dict):
        return [f"{indent}{key}:", *(f"{indent}  {inline(k)}: {inline(v)}" for k, v in value.items())]
    return [short]


class Outline:
    """`steps` are (kind, value) pairs. Raises ScenarioError for text that cannot be read."""

    def __init__(self, source: str, edition: int) -> None:
        self.lesson = read_lesson(source, edition)
        fields = _spelled(parse(source).entries("the file"))
        nodes = fields.pop("steps").items("steps")
        self.heading = {key: _plain(node) for key, node in fields.items()}
        self.lines = [node.line for node in nodes]
        self.steps = [_step(_plain(node)) for node in nodes]

    def position(self, index: int) -> int:
        """How many commands are played before a step."""
        steps = [kind for kind, _ in self.steps[:index]]
        for kind, value in self.steps[:index]:
            if kind == "task":
                steps += [name for name, _ in _held(value)]
        return sum(kind not in (*TEACHING_STEPS, "expect") for kind in steps)

    def run_end(self, index: int) -> int:
        """The index of the next teaching step from here, or the end."""
        later = range(index, len(self.steps))
        return next((n for n in later if self.steps[n][0] in TEACHING_STEPS), len(self.steps))

    def commands(self, start: int, end: int) -> list[Command]:
        return self.lesson.scenario.commands[self.position(start) : self.position(end)]

    def facts(self, start: int, end: int) -> dict[str, str]:
        return facts_between(self.lesson, self.position(start), self.position(end))

    def shown_at(self, index: int) -> list[str] | None:
        """The `show` that a step here would take from those above it."""
        pages = [value for kind, value in self.steps[:index] if kind in TEACHING_STEPS]
        return next((page["show"] for page in reversed(pages) if "show" in page), None)

    def hand_on(self, index: int, show: list[str]) -> None:
        """Have the next teaching step from here go on showing this, unless it says otherwise."""
        if (following := self.run_end(index)) < len(self.steps):
            self.steps[following][1].setdefault("show", show)

    def retitle(self, old: str, new: str) -> None:
        """A filing's row may name a step by its title."""
        for kind, value in self.steps:
            for row in _spelled(value.get("filing", {})).get("rows", ()) if kind == "say" else ():
                row |= {key: new for key in row if keyword(key) == "step" and row[key].strip() == old.strip()}

    def remove(self, index: int) -> None:
        """A task gives back the commands that it held."""
        _, value = self.steps[index]
        if "show" in value:
            self.hand_on(index + 1, value["show"])
        self.steps[index : index + 1] = _held(value)

    def text(self) -> str:
        lines = [
            line for key, value in self.heading.items() if value != "" for line in _field(key, value, "")
        ]
        lines.append("steps:" if self.steps else "steps: []")
        for kind, value in self.steps:
            if kind in TEACHING_STEPS:
                lines.append(f"  - {kind}:")
                lines += [line for key, inner in value.items() for line in _field(key, inner, " " * 6)]
            else:
                lines.append(f"  - {kind}: {inline(value)}")
        return "\n".join([*lines, ""])
