"""The class that stands for a platform's course."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from sandbox.classes.models import Classroom
from sandbox.hosting.refusals import RefusalError
from sandbox.lti.claims import COLUMNS_SCOPE, READ_COLUMNS_SCOPE, Launch, Role
from sandbox.lti.models import Course, Pick, Platform
from sandbox.visitors.models import Visitor

SYNC_EVERY = timedelta(minutes=15)  # at most, however many launch


def _make(platform: Platform, launch: Launch) -> Course:
    """A copied course may be opened by a student first, so a stand-in owns it until an instructor comes."""
    assert launch.context
    if (
        launch.role != Role.INSTRUCTOR
        and not Pick.objects.filter(platform=platform, key=launch.pick).exists()
    ):
        raise RefusalError(
            "This course has no class here yet. Its instructor must open this link first.", 409
        )
    classroom = Classroom.objects.create(
        owner=Visitor.objects.create(), name=launch.context.name, joining=Classroom.Joining.CLOSED
    )
    return platform.courses.create(context=launch.context.id, classroom=classroom)


def course_of(platform: Platform, launch: Launch) -> Course:
    """It notes where the course's services are, and has its roster read before long."""
    assert launch.context
    known = platform.courses.filter(context=launch.context.id)
    if (course := known.first()) is None:
        with transaction.atomic():
            platform.lock()
            course = known.first() or _make(platform, launch)
    found: dict[str, object] = {}
    if launch.roster and launch.roster.context_memberships_url:
        found["roster_url"] = launch.roster.context_memberships_url
    if (
        (grades := launch.grades)
        and grades.lineitems
        and {COLUMNS_SCOPE, READ_COLUMNS_SCOPE} & {*grades.scope}
    ):
        found |= {"columns_url": grades.lineitems, "may_make_columns": COLUMNS_SCOPE in grades.scope}
    if any(getattr(course, name) != value for name, value in found.items()):
        course.store(**found, sync_due=timezone.now())
    elif course.sync_due is None:
        course.store(sync_due=course.synced + SYNC_EVERY if course.synced else timezone.now())
    return course
