"""A lesson's text as plain data that forms can change, and as text again."""

from typing import Any

from engine import Command
from sandbox.lessons.judging import facts_between, prove
from sandbox.lessons.reading import TEACHING_STEPS, read_lesson
from sandbox.scenarios.document import parse
from sandbox.scenarios.nodes import Node, ScenarioError
from sandbox.scenarios.values import keyword
from sandbox.scenarios.writing import inline
from sandbox.trading.trying import try_out

MAX_LENGTH = 200_000
MAX_PAGES = 100


def faults(source: str) -> list[tuple[int, str]]:
    """Why a lesson cannot be published, by line."""
    try:
        lesson = read_lesson(source)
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


class Outline:
    """`steps` are (kind, value) pairs. Raises ScenarioError for text that cannot be read."""

    def __init__(self, source: str) -> None:
        self.lesson = read_lesson(source)
        self.heading = {keyword(key): value for key, value in _plain(parse(source)).items()}
        self.steps: list[tuple[str, Any]] = []
        for step in self.heading.pop("steps"):
            ((kind, value),) = step.items()
            teaching = keyword(kind) in TEACHING_STEPS
            self.steps.append(
                (keyword(kind), {keyword(k): v for k, v in value.items()} if teaching else value)
            )

    def position(self, index: int) -> int:
        """How many commands are played before a step."""
        steps = [kind for kind, _ in self.steps[:index]]
        for kind, value in self.steps[:index]:
            if kind == "task":
                steps += [
                    keyword(name) for step in (*value["solution"], *value.get("then", ())) for name in step
                ]
        return sum(kind not in (*TEACHING_STEPS, "expect") for kind in steps)

    def run_end(self, index: int) -> int:
        """The index of the next teaching step from here, or the end."""
        later = range(index, len(self.steps))
        return next((n for n in later if self.steps[n][0] in TEACHING_STEPS), len(self.steps))

    def commands(self, start: int, end: int) -> list[Command]:
        return self.lesson.scenario.commands[self.position(start) : self.position(end)]

    def facts(self, start: int, end: int) -> dict[str, str]:
        return facts_between(self.lesson, self.position(start), self.position(end))

    def remove(self, index: int) -> None:
        """A task gives back the commands that it held."""
        _, value = self.steps[index]
        held = (*value.get("solution", ()), *value.get("then", ()))
        self.steps[index : index + 1] = [
            (keyword(kind), inner) for step in held for kind, inner in step.items()
        ]

    def text(self) -> str:
        lines = [f"{key}: {inline(value)}" for key, value in self.heading.items() if value != ""]
        lines.append("steps:" if self.steps else "steps: []")
        for kind, value in self.steps:
            if kind in TEACHING_STEPS:
                lines += [
                    f"  - {kind}:",
                    *(f"      {key}: {inline(inner)}" for key, inner in value.items() if inner),
                ]
            else:
                lines.append(f"  - {kind}: {inline(value)}")
        return "\n".join([*lines, ""])
