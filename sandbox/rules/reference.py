"""The provisions, read from `filings/`: a folder for each filing, and in it a file for each section."""

from functools import cache
from pathlib import Path

import msgspec
from msgspec import Struct

from sandbox.rules.links import rule_name, slug_of
from sandbox.scenarios.reading import Scenario, read_scenario

FILINGS = Path(__file__).parent / "filings"
SCENARIOS = Path(__file__).parent / "scenarios"


class Provision(Struct, frozen=True, forbid_unknown_fields=True):
    """`rule` is its number as events cite it, or a name where the filing gives it no number."""

    rule: str
    title: str
    text: str
    readings: tuple[str, ...] = ()
    scenario: str = ""
    look_for: str = ""
    not_simulated: str = ""

    def __post_init__(self) -> None:
        if not bool(self.scenario) == bool(self.look_for) != bool(self.not_simulated):
            raise ValueError(f"{self.rule} needs either scenario and look_for, or not_simulated")

    @property
    def slug(self) -> str:
        return slug_of(self.rule)

    @property
    def name(self) -> str:
        return rule_name(self.rule)


class Section(Struct, frozen=True, forbid_unknown_fields=True):
    title: str
    provisions: tuple[Provision, ...]


class Filing(Struct, frozen=True, forbid_unknown_fields=True):
    title: str
    source: str
    summary: str
    sections: tuple[Section, ...] = ()


@cache
def filings() -> tuple[Filing, ...]:
    return tuple(_filing(heading) for heading in sorted(FILINGS.glob("*/filing.yaml")))


def _filing(heading: Path) -> Filing:
    paths = sorted(heading.parent.glob("[0-9]*.yaml"))
    sections = tuple(msgspec.yaml.decode(path.read_bytes(), type=Section) for path in paths)
    return msgspec.structs.replace(msgspec.yaml.decode(heading.read_bytes(), type=Filing), sections=sections)


@cache
def provisions() -> dict[str, tuple[Filing, Provision]]:
    """Every provision with its filing, by slug, in the order of the index."""
    return {
        provision.slug: (filing, provision)
        for filing in filings()
        for section in filing.sections
        for provision in section.provisions
    }


@cache
def scenario_named(name: str) -> Scenario:
    return read_scenario((SCENARIOS / f"{name}.yaml").read_bytes())
