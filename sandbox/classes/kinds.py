"""The kinds of assignment."""

from sandbox.classes.coursework.earlier import COURSEWORK
from sandbox.classes.kind import Kind
from sandbox.classes.models import Assignment
from sandbox.classes.rounds.kind import Cases

KINDS: dict[str, Kind] = {
    **COURSEWORK,
    Assignment.Kind.CASE: Cases(),
}


def kind_of(assignment: Assignment) -> Kind:
    return KINDS[assignment.kind]
