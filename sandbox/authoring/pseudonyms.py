"""A lesson outlives its class, so one that is made from a class's market names no student."""

import re
from collections.abc import Iterable, Sequence
from itertools import count

from msgspec.structs import replace

from engine import Command, Order
from sandbox.pacing import paced

_STUDENTS_ID = re.compile(r"\d+/")  # see `viewer_of`
_NAMING = ("by", "participant", "preference")


def without_students(commands: Sequence[Command], seated: Iterable[str]) -> list[Command]:
    """Each becomes "Trader 1" and so on, and their orders lose the ids that they chose.

    A copy of a market has no students `seated`, and knows them by their orders.
    """
    theirs = {
        each.id: each.by
        for each in commands
        if isinstance(each, Order) and each.id and _STUDENTS_ID.match(each.id)
    }
    used = {getattr(each, field, None) for each in commands for field in (*_NAMING, "id")}
    students = dict.fromkeys([*theirs.values(), *seated])
    free_names = (name for n in count(1) if (name := f"Trader {n}") not in used)
    free_ids = (key for n in count(1) if (key := f"T{n}") not in used)
    names, ids = dict(zip(students, free_names, strict=False)), dict(zip(theirs, free_ids, strict=False))
    swaps = {"id": ids, **dict.fromkeys(_NAMING, names)}

    def swapped(command: Command) -> Command:
        found = {field: swap.get(getattr(command, field, "")) for field, swap in swaps.items()}
        changes = {field: new for field, new in found.items() if new}
        return replace(command, **changes) if changes else command

    return [swapped(each) for each in paced(commands)]
