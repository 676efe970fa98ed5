"""Background work for platforms. Every process does it, and a lease gives each course to one at a time."""

import asyncio
import logging
from datetime import timedelta
from functools import partial

from django.db.models import F, Q
from django.utils import timezone

from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.workers import in_worker
from sandbox.lti import columns, roster, scores, sending
from sandbox.lti.models import Course, Score
from sandbox.lti.outbound import PlatformError

EVERY_SECONDS = 3
LEASE = timedelta(minutes=2)  # longer than any one step, and how long a killed process holds a course up
MAX_SYNC_FAILURES = 12  # after which it waits for a launch

logger = logging.getLogger(__name__)


def courses_due() -> list[int]:
    now = timezone.now()
    due = (
        Q(sync_due__lte=now)
        | Q(review_due__lte=now)
        | Q(classroom__revision__gt=F("seen"))
        | Q(pk__in=Score.objects.filter(due__lte=now).values("column__course"))
    )
    return list(Course.objects.filter(due, leased__lte=now).values_list("pk", flat=True))


def _renew(course: Course) -> bool:
    """False if another process has taken the course."""
    was, course.leased = course.leased, timezone.now() + LEASE
    return bool(Course.objects.filter(pk=course.pk, leased=was).update(leased=course.leased))


def _sync(course: Course) -> None:
    faults = []
    for what, sync in (("columns", columns.sync), ("roster", roster.sync)):
        if not _renew(course):
            return
        try:
            sync(course)
        except (PlatformError, RefusalError) as error:
            faults.append(f"The {what} could not be brought up to date. {error}")
    failures = course.sync_failures + 1 if faults else 0
    again = sending.after_failures(failures) if 0 < failures < MAX_SYNC_FAILURES else None
    # One that was asked for meanwhile stays due.
    Course.objects.filter(pk=course.pk, sync_due=course.sync_due).update(sync_due=again)
    course.store(sync_fault=" ".join(faults), sync_failures=failures, synced=timezone.now())


def serve(pk: int) -> None:
    """After a fault of our own the lease runs out, so that the course is not tried without pause."""
    course = Course.objects.filter(pk=pk, leased__lte=timezone.now()).first()
    if course is None or not _renew(course):
        return
    scores.refresh(course)
    if _renew(course):
        sending.send_due(course)
    if course.sync_due and course.sync_due <= timezone.now():
        _sync(course)
    Course.objects.filter(pk=pk, leased=course.leased).update(leased=timezone.now())


async def deliver() -> None:
    """Runs for as long as the process does."""
    while True:
        await asyncio.sleep(EVERY_SECONDS)
        try:
            for pk in await in_worker(courses_due):
                await in_worker(partial(serve, pk))
        except Exception:
            logger.exception("The work for a learning platform failed")
