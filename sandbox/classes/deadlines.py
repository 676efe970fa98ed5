"""When a student may work, whether that is late, and when they may see the answers."""

from datetime import datetime

from django.db.models import Max
from django.utils import dateformat, timezone

from sandbox.classes.models import Assignment, Classroom, Submission
from sandbox.hosting.refusals import RefusalError


def in_words(time: datetime, classroom: Classroom) -> str:
    """Such as "Fri 6 Mar 2026, 23:59 EST"."""
    local = time.astimezone(classroom.zone)
    name = local.tzname() or ""
    return f"{dateformat.format(local, 'D j M Y, H:i')} {name if name.isalpha() else f'UTC{name}'}"


def has_opened(assignment: Assignment) -> bool:
    return assignment.opens is None or assignment.opens <= timezone.now()


def overdue(submission: Submission) -> bool:
    """Whether the student's own deadline has passed."""
    return submission.deadline is not None and submission.deadline < timezone.now()


def closed(submission: Submission) -> bool:
    """Whether the time for work is over."""
    assignment = submission.assignment
    return assignment.classroom.archived or (
        assignment.late == Assignment.Late.REFUSED and overdue(submission)
    )


def why_refused(submission: Submission) -> str:
    """Why work would not count now, for the student. Empty if it would."""
    assignment, classroom = submission.assignment, submission.assignment.classroom
    if classroom.archived:
        return "This class has been archived, so it takes no more work."
    if assignment.opens and not has_opened(assignment):
        return f"This opens on {in_words(assignment.opens, classroom)}."
    if submission.deadline and closed(submission):
        return f"This was due on {in_words(submission.deadline, classroom)}, and late work is not taken."
    return ""


def require_open(submission: Submission) -> None:
    if cause := why_refused(submission):
        raise RefusalError(cause, 409)


def why_withheld(submission: Submission) -> str:
    """Why the student may not see the answers yet. Empty if they may.

    Graded answers wait for the student's own deadline, and for as long as their own work could still count.
    Until the instructor releases them, they also wait for any classmate who is still at work on an extension,
    and for good if there is no deadline.
    """
    assignment = submission.assignment
    if not assignment.graded:
        return ""
    if submission.deadline and not overdue(submission):
        return f"Answers are shown after {in_words(submission.deadline, assignment.classroom)}."
    if not (submission.finished or closed(submission)):
        return "Answers are not shown while your work can still count."
    if assignment.released:
        return ""
    if submission.deadline is None:
        return "Answers are shown when your instructor releases them."
    if last := last_extension(assignment):
        return f"Answers are shown by {in_words(last, assignment.classroom)}, when everyone's time is up."
    return ""


def answers_shown(submission: Submission) -> bool:
    return not why_withheld(submission)


def last_extension(assignment: Assignment) -> datetime | None:
    """When the last student who is still at work on an extension runs out of time."""
    running = assignment.submissions.filter(finished=False, extension__gt=timezone.now())
    last: datetime | None = running.aggregate(last=Max("extension"))["last"]
    return last
