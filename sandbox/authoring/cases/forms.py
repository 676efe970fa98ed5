"""From a case to its form, and from what was posted to a case or to errors at their fields."""

from typing import Any

from msgspec.structs import asdict

from sandbox.authoring.cases.layout import sections
from sandbox.authoring.fields import Sheet, within
from sandbox.cases.case import Case
from sandbox.cases.class_rules import ClassRules
from sandbox.cases.reading import parts_from
from sandbox.cases.sense import faults
from sandbox.cases.writing import data_of
from sandbox.hosting.refusals import sentence
from sandbox.questions.writing import plain
from sandbox.scenarios.nodes import Node, ScenarioError, node_of

_WHOLE = ("market-venues", "market-participants", "traders-venue_lags")  # their parts' errors are theirs


def sheet_of(case: Case) -> Sheet:
    given = data_of(case)
    data = plain(node_of(given | {"rules": asdict(ClassRules()) | given.get("rules", {})}))
    return Sheet.of(posted for section in sections() for posted in section.post(data, ""))


def case_in(sheet: Sheet) -> Case | None:
    """None if the sheet then has errors."""
    data = {key: value for section in sections() for key, value in section.read(sheet, "").items()}
    if sheet.errors:
        return None
    names: list[str] = []
    try:
        case = parts_from(_node(data, "", sheet, names))
    except ScenarioError as error:
        sheet.errors[names[error.line]] = sentence(error.cause)
        return None
    for path, cause in faults(case):
        name = ""
        for step in path:
            name = within(name, sheet.rows(name)[step] if isinstance(step, int) else step)
        sheet.errors.setdefault(name, sentence(cause))
    return None if sheet.errors else case


def _node(value: Any, name: str, sheet: Sheet, names: list[str]) -> Node:
    """In place of a line, each node has the place in `names` of the field that it came from."""
    place = len(names)
    names.append(name)

    def part(inner: Any, key: str) -> Node:
        return _node(inner, name if name in _WHOLE else within(name, key), sheet, names)

    if isinstance(value, dict):
        return Node({key: part(inner, key) for key, inner in value.items()}, place)
    if isinstance(value, list):
        rows = iter(sheet.rows(name))
        return Node([part(inner, next(rows, "")) for inner in value], place)
    return Node(value, place)
