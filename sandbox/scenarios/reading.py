"""A scenario: a title, a market and its steps."""

from typing import NamedTuple

from engine import Command, Settings
from engine.editions import LATEST
from sandbox.scenarios import values
from sandbox.scenarios.document import parse
from sandbox.scenarios.expecting import Expect, expect_from
from sandbox.scenarios.nodes import Node
from sandbox.scenarios.steps import COMMAND_STEPS, command_from, kind_of, settings_from
from sandbox.scenarios.writing import VERSION

TOP_FIELDS = ("version", "title", "market", "steps")
STEP_KINDS = (*COMMAND_STEPS, "expect")


class Step(NamedTuple):
    line: int
    action: Command | Expect


class Scenario(NamedTuple):
    title: str
    settings: Settings
    steps: list[Step]

    @property
    def commands(self) -> list[Command]:
        return [step.action for step in self.steps if not isinstance(step.action, Expect)]


def read_scenario(source: bytes | str) -> Scenario:
    """Raises ScenarioError with the line and the cause."""
    return scenario_from(parse(source))


def scenario_from(document: Node) -> Scenario:
    fields = document.fields("the file", TOP_FIELDS, ["steps"])
    title, settings = heading_from(fields)
    return Scenario(title, settings, [step_from(node, settings) for node in fields["steps"].items("steps")])


def heading_from(fields: dict[str, Node], edition: int = LATEST) -> tuple[str, Settings]:
    """`edition` is for a file that names none. Version 1 had no such field, and means the first."""
    version = fields["version"].read("version", values.size) if "version" in fields else VERSION
    if version > VERSION:
        raise fields["version"].error(f"this file is version {version}; this release reads up to {VERSION}")
    title = fields["title"].read("title", str.strip) if "title" in fields else ""
    return title, settings_from(fields.get("market", Node("")), 1 if version == 1 else edition)


def step_from(node: Node, settings: Settings) -> Step:
    kind, value = kind_of(node, STEP_KINDS)
    return Step(node.line, expect_from(value) if kind == "expect" else command_from(kind, value, settings))
