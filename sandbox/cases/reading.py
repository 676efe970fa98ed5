"""From a case file to a `Case`."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any, TypeVar, get_args

from msgspec import Struct, structs

from engine.settings import RulebookName
from sandbox.cases import fields
from sandbox.cases.case import Blocks, Case, Clue, Estimates, News, Role, Scoring
from sandbox.cases.class_rules import ClassRules
from sandbox.cases.sense import faults
from sandbox.flows.presets import PRESETS, Preset
from sandbox.scenarios import values
from sandbox.scenarios.document import parse
from sandbox.scenarios.nodes import Node, ScenarioError
from sandbox.scenarios.steps import settings_from

VERSION = 1
MAX_BYTES = 256 * 1024
MAX_ITEMS = 30  # of any list
MAX_ROLES = 4

S = TypeVar("S", bound=Struct)
_NOTHING = Node("")


def read_case(source: bytes | str) -> Case:
    """Raises ScenarioError with the line and the cause."""
    if len(source) > MAX_BYTES:
        raise ScenarioError(1, f"a case file may be up to {MAX_BYTES // 1024} KiB")
    return case_from(parse(source))


def is_case(document: Node) -> bool:
    """Rather than a scenario or a lesson."""
    keys = set(map(values.keyword, document.entries("the file")))
    return "steps" not in keys and bool(keys & {"scoring", "roles", "brief"})


def case_from(document: Node) -> Case:
    case = parts_from(document)
    for path, cause in faults(case):
        raise _nearest(document, path).error(cause)
    return case


def _nearest(node: Node, path: Sequence[str | int]) -> Node:
    """The value, or where it was left out, what would have held it."""
    for step in path:
        if isinstance(step, int):
            node = node.items("")[step]
        elif found := [inner for key, inner in node.entries("").items() if values.keyword(key) == step]:
            node = found[0]
        else:
            break
    return node


def parts_from(document: Node) -> Case:
    """Each part is sound, but they may not fit together."""
    _check_version(document)
    known = [name for name in Case.__struct_fields__ if name != "preset"]
    top = document.fields("the case", ["version", *known], ["title", "brief", "length", "roles", "scoring"])
    preset, traders = _traders(top.get("traders", _NOTHING))
    return Case(
        **_values(top, fields.CASE),
        lessons=tuple(node.read("lessons", values.name) for node in _items(top, "lessons")),
        rulebooks=tuple(_rulebook(node) for node in _items(top, "rulebooks")),
        market=settings_from(top.get("market", _NOTHING)),
        preset=preset,
        traders=traders,
        rules=_struct(ClassRules, top.get("rules", _NOTHING), "rules", fields.RULES),
        roles=tuple(_struct(Role, node, "a role", fields.ROLE) for node in _items(top, "roles", MAX_ROLES)),
        news=tuple(_struct(News, node, "a piece of news", fields.NEWS) for node in _items(top, "news")),
        blocks=_struct(Blocks, top["blocks"], "blocks", fields.BLOCKS) if "blocks" in top else None,
        estimates=_estimates(top["estimates"]) if "estimates" in top else None,
        scoring=_struct(Scoring, top["scoring"], "scoring", fields.SCORING),
    )


def _check_version(document: Node) -> None:
    """First, since a later version's fields would be called unknown."""
    for key, node in document.entries("the case").items():
        if values.keyword(key) == "version" and (version := node.read(key, values.size)) > VERSION:
            raise node.error(f"this case is version {version}; this release reads up to {VERSION}")


def _values(nodes: Mapping[str, Node], table: Mapping[str, fields.Field]) -> dict[str, Any]:
    return {key: node.read(key, table[key].read) for key, node in nodes.items() if key in table}


def _struct(kind: type[S], node: Node, what: str, table: Mapping[str, fields.Field]) -> S:
    required = [field.name for field in structs.fields(kind) if field.required]
    return kind(**_values(node.fields(what, table, required), table))


def _items(nodes: Mapping[str, Node], key: str, most: int = MAX_ITEMS) -> Collection[Node]:
    items = nodes[key].items(key) if key in nodes and nodes[key].value else []
    if len(items) > most:
        raise items[most].error(f"{key} may have up to {most} items")
    return items


def _rulebook(node: Node) -> Any:
    return node.read("rulebooks", values.choice(get_args(RulebookName)))


def _traders(node: Node) -> tuple[str, Preset]:
    found = node.fields("traders", ["preset", *fields.TRADERS, "venue_lags"])
    name = found["preset"].read("preset", values.choice(PRESETS)) if "preset" in found else "calm"
    changes = _values(found, fields.TRADERS)
    if "venue_lags" in found:
        lags = _items(found, "venue_lags")
        changes["venue_lags"] = tuple(lag.read("venue_lags", fields.LAG.read) for lag in lags)
    return name, structs.replace(PRESETS[name], **changes)


def _estimates(node: Node) -> Estimates:
    found = node.fields("estimates", ["spread", "clues"], ["spread", "clues"])
    clues = tuple(_struct(Clue, clue, "a clue", fields.CLUE) for clue in _items(found, "clues"))
    return Estimates(**_values(found, fields.ESTIMATES), clues=clues)
