"""A lesson file. Any scenario reads as a lesson with no pages. Needs no Django."""

from typing import NamedTuple

from engine import Command
from sandbox.scenarios import values
from sandbox.scenarios.document import parse
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.nodes import Parser
from sandbox.scenarios.reading import STEP_KINDS, TOP_FIELDS, Scenario, heading_from, step_from
from sandbox.scenarios.steps import kind_of

PANELS = ("ladder", "ticket", "clock", "routing", "why", "orders", "tape", "account", "chart")
_SAY: dict[str, Parser] = {"title": str.strip, "text": str.strip, "highlight": values.choice(PANELS)}


class Page(NamedTuple):
    """What is said once the first `position` commands have been played."""

    position: int
    title: str
    text: str
    highlight: str = ""


class Lesson(NamedTuple):
    aim: str
    scenario: Scenario
    pages: list[Page]

    def commands_at(self, index: int) -> list[Command]:
        return self.scenario.commands[: self.pages[index].position]


def read_lesson(source: bytes | str) -> Lesson:
    fields = parse(source).fields("the file", (*TOP_FIELDS, "aim"), ["steps"])
    title, settings = heading_from(fields)
    steps, pages, position = [], [], 0
    for node in fields["steps"].items("steps"):
        kind, value = kind_of(node, (*STEP_KINDS, "say"))
        if kind == "say":
            pages.append(Page(position, **value.record(kind, _SAY, ["title", "text"])))
        else:
            steps.append(step_from(node, settings))
            position += not isinstance(steps[-1].action, Expect)
    aim = fields["aim"].read("aim", str.strip) if "aim" in fields else ""
    return Lesson(aim, Scenario(title, settings, steps), pages)
