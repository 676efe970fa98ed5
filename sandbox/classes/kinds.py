"""The kinds of assignment."""

from sandbox.classes.coursework.earlier import COURSEWORK
from sandbox.classes.kind import Kind
from sandbox.classes.models import Assignment

KINDS: dict[str, Kind] = {
    **COURSEWORK,
}


def kind_of(assignment: Assignment) -> Kind:
    return KINDS[assignment.kind]
