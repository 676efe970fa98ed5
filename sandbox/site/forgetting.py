"""Deleting a visitor, and leaving whole what others need."""

from django.db import transaction

from sandbox.classes.models import Classroom, Staff, changed
from sandbox.classes.people import erasing
from sandbox.classes.people.staff import dismiss
from sandbox.hosting.announcing import announce
from sandbox.lti import privacy
from sandbox.trading import log, revisions
from sandbox.visitors.models import Visitor


def heir_of(classroom: Classroom) -> Staff | None:
    """The co-instructor who was invited first."""
    return classroom.staff.filter(role=Staff.Role.INSTRUCTOR).exclude(visitor=None).order_by("pk").first()


def _pass_on(classroom: Classroom, heir: Staff) -> None:
    """With its markets and the lessons and cases written for it."""
    slugs = set(classroom.assignments.values_list("slug", flat=True))
    used = [each.pk for each in classroom.owner.cases.all() if each.slug in slugs]
    with transaction.atomic():
        classroom.owner.cases.filter(pk__in=used).update(owner=heir.visitor)
        classroom.owner.drafts.filter(assignment__classroom=classroom).update(owner=heir.visitor)
        Classroom.objects.filter(pk=classroom.pk).update(owner=heir.visitor)
        heir.delete()
        changed(classroom.pk)
    revisions.revise_all(classroom.markets.all(), owner=heir.visitor, token_hash="")


def forget(visitor: Visitor) -> None:
    """Each step can be done twice, so one that fails can be tried again."""
    privacy.forget(visitor)
    for enrolment in visitor.enrolments.all():
        erasing.erase(enrolment, by_student=True)
    for classroom in Classroom.objects.filter(markets__traders__removed=visitor).distinct():
        places = list(visitor.lost_places.filter(session__classroom=classroom))
        erasing.erase_places(classroom, places, places[0].name)
    for post in visitor.posts.all():
        dismiss(post)
    for classroom in visitor.classrooms.all():
        if heir := heir_of(classroom):
            _pass_on(classroom, heir)
    for pk in list(visitor.sessions.values_list("pk", flat=True)):
        with log.locked(pk):
            visitor.sessions.filter(pk=pk).delete()
        announce(pk)
    (visitor.user or visitor).delete()
