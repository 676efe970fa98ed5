"""A launch gives its person the place in the class that they have in the course."""

from typing import Any

from django.db import transaction
from django.dispatch import receiver
from django.utils import timezone

from sandbox.classes.models import Enrolment, changed
from sandbox.classes.people import records
from sandbox.classes.people.duplicates import merging_records
from sandbox.classes.people.joining import MAX_STUDENTS
from sandbox.classes.people.links import take_seat
from sandbox.classes.people.moving import discard, move_seat
from sandbox.classes.people.staff import dismiss
from sandbox.hosting.refusals import RefusalError
from sandbox.lti import scores
from sandbox.lti.claims import Launch, Role, Somebody
from sandbox.lti.models import Colleague, Course, Member
from sandbox.visitors.models import Visitor


def admit(course: Course, launch: Launch, visitor: Visitor) -> Enrolment | None:
    """Gives a student's seat. The owner stays the owner, whatever the platform calls them."""
    if course.classroom.owner_id == visitor.pk:
        return None
    if launch.role != Role.STUDENT:
        _appoint(course, launch, visitor)
        return None
    for post in course.classroom.staff.filter(visitor=visitor):
        dismiss(post)
    return _seat(course, launch, visitor)


@transaction.atomic
def _appoint(course: Course, launch: Launch, visitor: Visitor) -> None:
    course.platform.lock()
    classroom = course.classroom
    classroom.refresh_from_db()
    if launch.role == Role.INSTRUCTOR and (stand_in := classroom.owner).user_id is None:
        classroom.owner = visitor
        classroom.save(update_fields=["owner"])
        classroom.markets.update(owner=visitor)
        classroom.staff.filter(visitor=visitor).delete()
        discard(stand_in)
    elif classroom.owner != visitor:
        given = {"name": launch.called, "role": launch.role}
        post, _ = classroom.staff.update_or_create(visitor=visitor, defaults=given)
        Colleague.objects.update_or_create(post=post, defaults={"subject": launch.subject})


def enrol(course: Course, student: Somebody, visitor: Visitor | None = None) -> Member:
    """With no visitor, the seat waits for its student. A seat that they took with the code is kept."""
    classroom = course.classroom
    with transaction.atomic():
        changed(classroom.pk)  # a launch and the roster take turns here
        if member := course.members.filter(subject=student.subject).first():
            return member
        if classroom.archived:
            raise RefusalError("This class has been archived, so it takes no new students.", 409)
        held = classroom.enrolments.filter(visitor=visitor).first()
        if held is None or held.members.exists():
            if classroom.enrolments.count() >= MAX_STUDENTS:
                raise RefusalError(f"This class is full: it has {MAX_STUDENTS} students.", 409)
            held = classroom.enrolments.create(
                visitor=Visitor.objects.create(), name=student.called, arrived=False, **student.details
            )
        return course.members.create(subject=student.subject, seat=held, name=held.name)


def bring_up_to_date(member: Member, student: Somebody) -> None:
    """A name that the instructor has changed stands until the platform changes its own."""
    seat, details = member.seat, {"rostered": True, **student.details}
    if any(getattr(seat, name) != value for name, value in details.items()):
        Enrolment.objects.filter(pk=seat.pk).update(**details)
    name = student.shared_name or member.name
    if name != member.name:
        records.rename(seat, name)
    if name != member.name or member.left:
        Member.objects.filter(pk=member.pk).update(name=name, left=False)


def _seat(course: Course, launch: Launch, visitor: Visitor) -> Enrolment:
    """It comes back to them with its work, wherever a link or a merge has moved it."""
    member = course.members.filter(subject=launch.subject).first() or enrol(course, launch, visitor)
    for other in course.classroom.enrolments.filter(visitor=visitor).exclude(pk=member.seat_id):
        move_seat(other, Visitor.objects.create())  # for the instructor to merge
    take_seat(member.seat, visitor)
    bring_up_to_date(member, launch)
    scores.requeue(member.scores.filter(state=scores.State.WAITING, due=None))
    return member.seat


@receiver(merging_records)
def follow_merge(kept: Enrolment, other: Enrolment, **_: Any) -> None:
    other.members.update(seat=kept)
    if kept.members.filter(erased=False).exists():
        kept.members.filter(erased=True).delete()
    Course.objects.filter(classroom=kept.classroom_id).update(review_due=timezone.now())
