"""A form's errors, each with the name of its field, for reading away from that field."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple


class Problem(NamedTuple):
    name: str
    where: str
    cause: str


def problems(items: Iterable[dict[str, Any]], row: str = "", group: str = "") -> Iterator[Problem]:
    """`items` are fields' views. One with no label goes by that of its `group`."""
    for item in items:
        label = item["field"].label or group
        if cause := item.get("error"):
            yield Problem(item["name"], f"{row}, {label}" if row else label, cause)
        for section in item.get("sections", ()):
            yield from problems(section["items"], row, label)
        for number, each in enumerate(item.get("rows", ()), 1):
            yield from problems([each], f"{each['field'].label.capitalize()} {number}")
