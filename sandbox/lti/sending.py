"""Emptying the queue of scores (Assignment and Grade Services, section 3.4)."""

from datetime import datetime, timedelta
from time import monotonic
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.grade import Grade

from sandbox.classes.gradebook.cells import full_marks
from sandbox.lti import services
from sandbox.lti.claims import SCORE_SCOPE
from sandbox.lti.models import Course, Score
from sandbox.lti.outbound import PlatformError

TURN_SECONDS = 10  # for one course, before the others have theirs
MAX_REFUSALS = 12  # which take nearly three days


def after_failures(count: int) -> datetime:
    """When to try a platform again: in 10 seconds at first, and at least every 15 minutes."""
    return timezone.now() + timedelta(seconds=min(5 * 2 ** min(count, 10), 900))


def _grade(score: Score, stamp: datetime) -> Grade:
    """Times go as text, since the library would leave out the fraction that AGS asks for."""
    grade = Grade().set_user_id(score.member.subject).set_timestamp(stamp.isoformat("T", "milliseconds"))
    if score.value is None:
        return grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
    if score.submitted:  # or Canvas would judge lateness by when the score was sent
        grade.set_submitted_at(score.submitted.isoformat("T", "milliseconds"))
    most = full_marks(score.column.assignment)
    grade.set_score_given(round(score.value * most, 4)).set_score_maximum(most)
    grade.set_grading_progress("FullyGraded")  # Moodle drops any other
    return grade.set_activity_progress("Completed")


def _send(course: Course, score: Score) -> None:
    """Moodle wants each stamp a whole second after the last, which may have arrived with no answer."""
    row, now = Score.objects.filter(pk=score.pk), timezone.now()
    stamp = max(now, score.stamp + timedelta(seconds=1)) if score.stamp else now
    row.update(stamp=stamp)
    grade = _grade(score, stamp)
    column: Any = {"scope": [SCORE_SCOPE], "lineitem": score.column.url}
    try:
        with services.connected(course.platform) as connector:
            AssignmentsGradesService(connector, column).put_grade(grade)
    except PlatformError as error:
        if not error.refused:
            raise
        refusals = score.refusals + 1
        again = now + timedelta(minutes=2**refusals) if refusals < MAX_REFUSALS else None
        row.update(fault=str(error), status=error.status, refusals=refusals, due=again)
    else:
        row.update(state=Score.State.SENT, due=None, fault="", status=0)


def _put_off(due: QuerySet[Score], failed: Score, error: PlatformError) -> None:
    """All wait for a platform that is down. The one that failed goes last, in case it was the cause."""
    failures = failed.failures + 1
    again = after_failures(failures)
    due.update(fault=str(error), status=0, failures=failures, due=again)
    Score.objects.filter(pk=failed.pk).update(due=again + timedelta(milliseconds=1))


def send_due(course: Course) -> None:
    due, until = (
        Score.objects.filter(column__course=course, due__lte=timezone.now()),
        monotonic() + TURN_SECONDS,
    )
    batch = due.select_related("member", "column__assignment").defer("column__assignment__source")
    for score in batch.order_by("due", "pk")[:200]:
        try:
            _send(course, score)
        except PlatformError as error:
            _put_off(due, score, error)
            return
        if monotonic() > until:
            return
