"""A draft's steps as plain data, and the changes that can be made to their order."""

from bisect import bisect_right
from typing import Any

from engine import Command
from sandbox.authoring.numbering import Numbering, held
from sandbox.questions.reading import TEACHING_STEPS, lesson_in
from sandbox.questions.writing import plain, write_lesson
from sandbox.scenarios.document import parse
from sandbox.scenarios.values import keyword

MAX_LENGTH = 200_000


class Outline:
    """`steps` are (kind, value) pairs. The other attributes describe the text as it was read.

    Raises ScenarioError for text that cannot be read.
    """

    def __init__(self, source: str, edition: int) -> None:
        self.source, self.edition, self.document = source, edition, parse(source)
        self.lesson = lesson_in(self.document, edition)
        self.heading: dict[str, Any] = plain(self.document)
        self.steps: list[tuple[str, Any]] = [next(iter(step.items())) for step in self.heading.pop("steps")]
        listed = next(node for key, node in self.document.entries("").items() if keyword(key) == "steps")
        self.lines = [node.line for node in listed.items("steps")]
        self.positions = [0]  # how many commands are played before each step, and by the end
        for step in self.steps:
            self.positions.append(self.positions[-1] + sum(kind != "expect" for kind, _ in held(*step)))
        teaching = (index for index, (kind, _) in enumerate(self.steps) if kind in TEACHING_STEPS)
        self.pages = dict(zip(teaching, self.lesson.pages, strict=True))
        self.numbering = Numbering(self.steps)
        self._read = self.steps.copy()

    def kind(self, index: int) -> str:
        return self.steps[index][0] if 0 <= index < len(self.steps) else ""

    def kept(self) -> dict[int, int]:
        """Where each step that was read is now, unless it has been rewritten or deleted."""
        now = {id(step): index for index, step in enumerate(self.steps)}
        return {was: now[id(step)] for was, step in enumerate(self._read) if id(step) in now}

    def step_at(self, line: int) -> int:
        return bisect_right(self.lines, line) - 1

    def run_end(self, index: int) -> int:
        """The index of the next teaching step from here, or the end."""
        later = range(index, len(self.steps))
        return next((n for n in later if self.steps[n][0] in TEACHING_STEPS), len(self.steps))

    def has_question(self, index: int) -> bool:
        """Whether a command is the first that some question is about."""
        return (page := self.pages.get(index - 1)) is not None and page.kind == "predict" and not page.now

    def commands(self, start: int, end: int) -> list[Command]:
        return self.lesson.scenario.commands[self.positions[start] : self.positions[end]]

    def shown_at(self, index: int) -> list[str] | None:
        """The `show` that a step here would take from those above it."""
        pages = [value for kind, value in self.steps[:index] if kind in TEACHING_STEPS]
        return next((page["show"] for page in reversed(pages) if "show" in page), None)

    def hand_on(self, index: int, show: list[str] | None) -> None:
        """Have the next teaching step from here go on showing this, unless it says otherwise."""
        if show is not None and (following := self.run_end(index)) < len(self.steps):
            self.steps[following][1].setdefault("show", show)

    def retitle(self, old: str, new: str) -> None:
        """A filing's row may name a step by its title."""
        for kind, value in self.steps:
            for row in (value.get("filing") or {}).get("rows", ()) if kind == "say" else ():
                if row.get("step", "").strip() == old.strip():
                    row["step"] = new

    def remove(self, index: int) -> None:
        """A task gives back the commands that it held."""
        kind, value = self.steps[index]
        if kind in TEACHING_STEPS:
            self.hand_on(index + 1, value.get("show"))
        self.steps[index : index + 1] = held(kind, value) if kind == "task" else []

    def swap(self, index: int) -> None:
        """Change a step over with the next. Each teaching step keeps its panels."""
        if all(kind in TEACHING_STEPS for kind, _ in self.steps[index : index + 2]):
            for at in (index + 2, index + 1, index):
                self.hand_on(at, self.shown_at(at))
        self.steps[index : index + 2] = reversed(self.steps[index : index + 2])

    def text(self) -> str:
        """Raises ValueError if a step speaks of an order that has gone."""
        steps = self.numbering.renumber(self.steps)
        return write_lesson(self.heading | {"steps": [{kind: value} for kind, value in steps]})
