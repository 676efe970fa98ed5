"""The fields that a case needs beyond a lesson's."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from sandbox.authoring.fields import Group, Posted, Rows, Sheet, Text, Tick
from sandbox.cases.fields import CLUE
from sandbox.scenarios import values


@dataclass
class Flag(Tick):
    """For what is on unless the file says otherwise."""

    def read(self, sheet: Sheet, name: str) -> Any:
        return super().read(sheet, name) or "false"


@dataclass
class Series(Text):
    """A list on one line, or `none` for an empty one."""

    def post(self, value: Any, name: str) -> Posted:
        yield name, ", ".join(value) or "none"

    def read(self, sheet: Sheet, name: str) -> Any:
        text = sheet.get(name)
        return [] if values.is_none(text) else text.replace(",", " ").split() or None


@dataclass
class Timed(Rows):
    """Rows that put themselves in order of their field `at`."""

    self_ordering = True

    def read(self, sheet: Sheet, name: str) -> Any:
        with suppress(ValueError):  # the time that cannot be read gets its own error
            times = {row: CLUE["at"].read(sheet.get(f"{name}-{row}-at")) for row in sheet.rows(name)}
            sheet.data[f"{name}-rows"] = sorted(times, key=times.__getitem__)
        return super().read(sheet, name)


@dataclass
class Switched(Group):
    """A group that counts only while its tick is set."""

    def post(self, value: Any, name: str) -> Posted:
        yield name, "true"
        yield from super().post(value, name)

    def read(self, sheet: Sheet, name: str) -> Any:
        return Group.read(replace(self, required=True), sheet, name) if sheet.get(name) else None

    def view(self, sheet: Sheet, name: str) -> dict[str, Any]:
        return super().view(sheet, name) | {"widget": "switched", "value": sheet.get(name)}
