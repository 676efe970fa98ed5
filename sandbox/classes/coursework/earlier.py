"""Work that a student brings with them: on joining a class, or when two visitors become one."""

from typing import Any

from django.db.models.signals import post_save
from django.dispatch import receiver

from sandbox.classes.coursework.lessons import LESSON
from sandbox.classes.coursework.practice import PROBLEMS, SKILL
from sandbox.classes.coursework.work import Coursework
from sandbox.classes.models import Assignment, Enrolment

COURSEWORK: dict[str, Coursework] = {
    Assignment.Kind.LESSON: LESSON,
    Assignment.Kind.SKILL: SKILL,
    Assignment.Kind.PROBLEMS: PROBLEMS,
}


def count_earlier_work(enrolment: Enrolment) -> None:
    visitor = enrolment.visitor
    if not (visitor.sessions.exists() or visitor.turns.exists()):
        return
    begun = set(enrolment.submissions.exclude(started=None).values_list("assignment", flat=True))
    for assignment in enrolment.classroom.assignments.filter(kind__in=COURSEWORK).defer("source"):
        if assignment.pk not in begun:
            COURSEWORK[assignment.kind].take_in(assignment, [enrolment])
        elif not assignment.graded:
            COURSEWORK[assignment.kind].record(assignment, enrolment)


@receiver(post_save, sender=Enrolment)
def on_joining(instance: Enrolment, created: bool, **_: Any) -> None:
    if created:
        count_earlier_work(instance)
