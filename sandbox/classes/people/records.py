"""Changes to a class's list of students."""

from sandbox.classes.markets.seating import unseat
from sandbox.classes.models import Classroom, Enrolment, changed, new_code
from sandbox.trading import revisions


def rotate_code(classroom: Classroom) -> None:
    classroom.code = new_code()
    classroom.save(update_fields=["code"])
    revisions.revise_all(classroom.markets.all())  # projectors show it
    changed(classroom.pk)


def remove(enrolment: Enrolment) -> None:
    """Their marks go. They keep their own lessons, and their trades stand."""
    enrolment.delete()
    unseat(enrolment.visitor.traders.filter(session__classroom=enrolment.classroom_id))
    revisions.revise_all(enrolment.visitor.sessions.filter(attempt__isnull=False))  # watched screens close
    changed(enrolment.classroom_id)
