"""A lesson file. Any scenario reads as a lesson with no pages. Needs no Django."""

from collections.abc import Sequence
from typing import Any

from msgspec import Struct

from engine import Command, Settings
from sandbox.scenarios import values
from sandbox.scenarios.document import parse
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.nodes import Node, Parser
from sandbox.scenarios.reading import STEP_KINDS, TOP_FIELDS, Scenario, Step, heading_from, step_from
from sandbox.scenarios.steps import kind_of

PANELS = ("ladder", "ticket", "clock", "routing", "why", "orders", "tape", "account", "chart")
TEACHING_STEPS = ("say", "predict", "task")

_SAY: dict[str, Parser] = {"title": str.strip, "text": str.strip, "highlight": values.choice(PANELS)}
_TEXT = _SAY | dict.fromkeys(("about", "answer", "why"), str.strip)
# For each kind of page: the fields that it needs, and those that it may have.
_FIELDS = {
    "say": ((), ()),
    "predict": (("about", "answer"), ("choices", "hints", "why")),
    "task": (("goal", "solution"), ("then", "hints", "why")),
}


class Page(Struct, kw_only=True):
    """A teaching step. It is shown once `position` commands are played, and the next once `end` are."""

    kind: str
    line: int
    position: int
    end: int = 0
    title: str
    text: str
    highlight: str = ""
    hints: Sequence[str] = ()
    why: str = ""
    about: str = ""
    answer: str = ""
    choices: dict[str, str] = {}
    goal: dict[str, str] = {}
    solution: Sequence[Step] = ()
    then: Sequence[Step] = ()


class Lesson(Struct):
    """In `scenario`, each task has become its model answer."""

    aim: str
    track: str
    scenario: Scenario
    pages: list[Page]

    @property
    def questions(self) -> list[int]:
        """The indexes of the pages that are scored."""
        return [index for index, page in enumerate(self.pages) if page.kind != "say"]


def commands_of(steps: Sequence[Step]) -> list[Command]:
    return [step.action for step in steps if not isinstance(step.action, Expect)]


def read_lesson(source: bytes | str) -> Lesson:
    fields = parse(source).fields("the file", (*TOP_FIELDS, "aim", "track"), ["steps"])
    title, settings = heading_from(fields)
    steps: list[Step] = []
    pages: list[Page] = []
    position = 0
    for node in fields["steps"].items("steps"):
        kind, value = kind_of(node, (*STEP_KINDS, *TEACHING_STEPS))
        if kind in TEACHING_STEPS:
            pages.append(_page(kind, value, position, settings))
            added = [*pages[-1].solution, *pages[-1].then]
        else:
            added = [step_from(node, settings)]
        steps += added
        position += len(commands_of(added))
        if pages:
            pages[-1].end = position
    aim, track = (fields[name].read(name, str.strip) if name in fields else "" for name in ("aim", "track"))
    return Lesson(aim, track, Scenario(title, settings, steps), pages)


def _page(kind: str, node: Node, position: int, settings: Settings) -> Page:
    needed, optional = _FIELDS[kind]
    fields: dict[str, Any] = {}
    for name, value in node.fields(kind, (*_SAY, *needed, *optional), ("title", "text", *needed)).items():
        if name in _TEXT:
            fields[name] = value.read(name, _TEXT[name])
        elif name == "hints":
            fields[name] = [hint.read("a hint", str.strip) for hint in value.items(name)]
        elif name in ("choices", "goal"):
            fields[name] = {key: entry.read(key, str.strip) for key, entry in value.entries(name).items()}
        else:
            fields[name] = [step_from(step, settings) for step in value.items(name)]
    return Page(kind=kind, line=node.line, position=position, **fields)
