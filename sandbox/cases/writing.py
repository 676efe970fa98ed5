"""Writing a case file that reads back to the same `Case`."""

from collections.abc import Mapping
from typing import Any

import yaml
from msgspec import Struct, structs

from sandbox.cases import fields
from sandbox.cases.case import Case
from sandbox.cases.reading import VERSION
from sandbox.flows.presets import PRESETS
from sandbox.scenarios.steps import market_of


class _Dumper(yaml.SafeDumper):
    def represent_str(self, data: str) -> yaml.ScalarNode:
        """Paragraphs stay readable, and a price needs no quotes, since every value is read as text."""
        tag = self.resolve(yaml.ScalarNode, data, (True, False))  # type: ignore[no-untyped-call]
        return self.represent_scalar(tag, data, "|" if "\n" in data else "'" if "#" in data else None)

    def ignore_aliases(self, data: object) -> bool:
        return True


_Dumper.add_representer(str, _Dumper.represent_str)


def write_case(case: Case) -> str:
    return yaml.dump(data_of(case), Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)


def data_of(case: Case) -> dict[str, Any]:
    """The file as plain data, which `case_from(node_of(data))` reads back."""
    usual = PRESETS[case.preset]
    traders = {"preset": case.preset} | _given(case.traders, fields.TRADERS, structs.asdict(usual))
    if case.traders.venue_lags != usual.venue_lags:
        traders["venue_lags"] = list(case.traders.venue_lags)
    parts = {
        "lessons": list(case.lessons),
        "rulebooks": list(case.rulebooks),
        "market": market_of(case.market),
        "traders": traders,
        "rules": _given(case.rules, fields.RULES),
        "roles": [_given(role, fields.ROLE) for role in case.roles],
        "news": [_given(item, fields.NEWS) for item in case.news],
        "blocks": case.blocks and _given(case.blocks, fields.BLOCKS),
        "estimates": case.estimates
        and _given(case.estimates, fields.ESTIMATES)
        | {"clues": [_given(clue, fields.CLUE) for clue in case.estimates.clues]},
        "scoring": _given(case.scoring, fields.SCORING),
    }
    return (
        {"version": VERSION} | _given(case, fields.CASE) | {key: part for key, part in parts.items() if part}
    )


def _given(
    struct: Struct, table: Mapping[str, fields.Field], usual: Mapping[str, object] | None = None
) -> dict[str, Any]:
    """The fields that differ from the `usual` ones, which are the struct's defaults unless given."""
    usual = usual or {field.name: field.default for field in structs.fields(struct)}
    found = {name: value for name in table if (value := getattr(struct, name)) != usual[name]}
    return {name: "none" if value is None else table[name].write(value) for name, value in found.items()}
