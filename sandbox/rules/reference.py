"""The provisions, read from one file for each filing."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from sandbox.rules.links import slug_of
from sandbox.scenarios.document import parse
from sandbox.scenarios.nodes import Node
from sandbox.scenarios.reading import Scenario, scenario_from

_TEXT = ("title", "says", "reading", "not_simulated")


class Provision(NamedTuple):
    """It has either a scenario that shows it, or a reason why none can."""

    rule: str
    source: str
    scenario: Scenario | None
    title: str
    says: str
    reading: str = ""
    not_simulated: str = ""

    @property
    def slug(self) -> str:
        return slug_of(self.rule)

    @property
    def number(self) -> str:
        """Empty for a provision to which its filing gives none."""
        return f"Rule {self.rule}" if self.rule[0].isdigit() else ""


class Filing(NamedTuple):
    title: str
    source: str
    provisions: list[Provision]


def _provision(rule: str, node: Node, source: str) -> Provision:
    fields = node.fields(rule, [*_TEXT, "market", "steps"], ["title", "says"])
    text = {name: fields.pop(name).read(name, str.strip) for name in _TEXT if name in fields}
    return Provision(rule, source, scenario_from(Node(fields)) if fields else None, **text)


@cache
def filings() -> list[Filing]:
    found = []
    for path in sorted((Path(__file__).parent / "provisions").glob("*.yaml")):
        fields = parse(path.read_bytes()).entries(path.name)
        title, source = (fields[name].read(name, str.strip) for name in ("title", "source"))
        rules = fields["rules"].entries("rules").items()
        found.append(Filing(title, source, [_provision(rule, node, source) for rule, node in rules]))
    return found


@cache
def provisions() -> dict[str, Provision]:
    """By slug."""
    return {provision.slug: provision for filing in filings() for provision in filing.provisions}
