"""Setting work, changing it and withdrawing it."""

from django.db import transaction

from sandbox.classes import marks
from sandbox.classes.kinds import kind_of
from sandbox.classes.models import Assignment, changed
from sandbox.hosting.refusals import RefusalError

MAX_ASSIGNMENTS = 200


def _occurrence(assignment: Assignment) -> int:
    """It lasts as long as its label, or its marks could land in another's column on a platform."""
    stored = assignment.classroom.assignments.only(
        "classroom", "slug", "title", "kind", "graded", "occurrence"
    )
    label = assignment.label.casefold()
    taken = {each.pk: each.occurrence for each in stored if each.label.casefold() == label}
    return taken.get(assignment.pk) or max(taken.values(), default=0) + 1


@transaction.atomic
def save(assignment: Assignment) -> Assignment:
    """Whether it is new or changed."""
    changed(assignment.classroom_id)
    if assignment.pk is None and assignment.classroom.assignments.count() >= MAX_ASSIGNMENTS:
        raise RefusalError(f"A class can have {MAX_ASSIGNMENTS} assignments. Withdraw some first.", 409)
    kind = kind_of(assignment)
    assignment.out_of = kind.out_of(assignment)
    assignment.occurrence = _occurrence(assignment)
    assignment.save()
    marks.rejudge(assignment)
    kind.assigned(assignment)
    return assignment


def withdraw(assignment: Assignment) -> None:
    kind_of(assignment).withdrawing(assignment)
    assignment.delete()
    changed(assignment.classroom_id)
