"""A class's assignments again, for another term."""

from datetime import date

from django.db import transaction

from sandbox.classes.assignments import setting
from sandbox.classes.assignments.pinning import pin
from sandbox.classes.assignments.schedule import shift
from sandbox.classes.models import Assignment, Classroom


def first_day(classroom: Classroom) -> date | None:
    """The earliest day on which anything opens or is due."""
    times = [time for pair in classroom.assignments.values_list("opens", "deadline") for time in pair if time]
    return min(times).astimezone(classroom.zone).date() if times else None


@transaction.atomic
def copy(classroom: Classroom, owner: int, name: str, days: int) -> Classroom:
    """Lessons take their newest text. A colleague's lesson keeps the text that the class had."""
    new = Classroom.objects.create(owner_id=owner, name=name, time_zone=classroom.time_zone)
    for assignment in classroom.assignments.select_related("draft"):
        if assignment.in_class:
            continue
        assignment.pk, assignment.classroom, assignment.released = None, new, False
        if assignment.draft and assignment.draft.owner_id != owner:
            assignment.draft = None
        if assignment.kind == Assignment.Kind.LESSON:
            pin(assignment)
        setting.save(shift(assignment, days, classroom.zone))
    return new
