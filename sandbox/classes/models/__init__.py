"""What is stored of a class."""

from sandbox.classes.models.classroom import Classroom, changed, new_code
from sandbox.classes.models.people import Enrolment, Staff, new_key
from sandbox.classes.models.work import BY_DEADLINE, Answer, Assignment, Submission

__all__ = [
    "BY_DEADLINE",
    "Answer",
    "Assignment",
    "Classroom",
    "Enrolment",
    "Staff",
    "Submission",
    "changed",
    "new_code",
    "new_key",
]
