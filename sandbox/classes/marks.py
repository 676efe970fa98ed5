"""The one writer of submissions and their answers.

Each write first takes the class's next revision. That locks the class's row, so writers take turns and a live
page that has seen one revision has seen all before it.
"""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from sandbox.classes import deadlines
from sandbox.classes.models import Answer, Assignment, Enrolment, Submission, changed
from sandbox.hosting.lookups import one_or_none


def _next_revision(assignment: Assignment) -> int:
    return changed(assignment.classroom_id, only_marks=True)


def submission_of(assignment: Assignment, enrolment: Enrolment) -> Submission:
    """It is not saved if the student has neither work nor an extension."""
    found = one_or_none(Submission, assignment=assignment.pk, enrolment=enrolment.pk) or Submission()
    found.assignment, found.enrolment = assignment, enrolment
    return found


@transaction.atomic(savepoint=False)
def record(
    assignment: Assignment, enrolment: Enrolment, answers: Sequence[Answer] = (), **progress: Any
) -> Submission | None:
    """`progress` names the fields of `Submission` to set; `answers` are the new ones, unsaved.

    Gives None, and stores nothing, if the assignment takes no work from this student now.
    Practice that is done before it opens counts.
    """
    revision, now = _next_revision(assignment), timezone.now()
    submission = submission_of(assignment, enrolment)
    if deadlines.closed(submission) or (assignment.graded and not deadlines.has_opened(assignment)):
        return None
    score, finished = submission.score, submission.finished
    for field, value in progress.items():
        setattr(submission, field, value)
    # Work that was in on time is not made late by a page turn, or by an answer that earns nothing.
    if submission.score != score or (
        not submission.submitted and (answers or submission.finished > finished)
    ):
        submission.submitted, submission.late = now, deadlines.overdue(submission)
    submission.started, submission.revision = submission.started or now, revision
    submission.save()
    for answer in answers:
        answer.submission, answer.time = submission, answer.time or now
        answer.late = submission.deadline is not None and answer.time > submission.deadline
    Answer.objects.bulk_create(answers)
    return submission


@transaction.atomic
def adopt(assignment: Assignment, work: Sequence[tuple[Submission, Sequence[Answer]]]) -> None:
    """Count work that students did before it was theirs to do. It is never late, and replaces none.

    Each submission is unsaved, and names its enrolment.
    """
    revision, now = _next_revision(assignment), timezone.now()
    theirs = assignment.submissions.filter(enrolment__in=[each.enrolment_id for each, _ in work])
    begun = set(theirs.exclude(started=None).values_list("enrolment", flat=True))
    granted = {each.enrolment_id: each for each in theirs.filter(started=None)}
    theirs.filter(started=None).delete()
    work = [(submission, answers) for submission, answers in work if submission.enrolment_id not in begun]
    for submission, answers in work:
        submission.assignment, submission.revision = assignment, revision
        submission.started = submission.started or now
        if old := granted.get(submission.enrolment_id):
            submission.extension, submission.by_hand, submission.note = old.extension, old.by_hand, old.note
        for answer in answers:
            answer.submission = submission
    Submission.objects.bulk_create(submission for submission, _ in work)
    Answer.objects.bulk_create(answer for _, answers in work for answer in answers)


@transaction.atomic
def set_by_hand(assignment: Assignment, enrolment: Enrolment, score: float | None, note: str) -> None:
    """With None, what the student earned counts again."""
    given = {"by_hand": score, "note": note, "revision": _next_revision(assignment)}
    assignment.submissions.update_or_create(enrolment=enrolment, defaults=given)


@transaction.atomic
def extend(assignment: Assignment, enrolment: Enrolment, until: datetime | None) -> None:
    """Give one student their own deadline, or with None take it back."""
    revision = _next_revision(assignment)
    submission, _ = assignment.submissions.update_or_create(
        enrolment=enrolment, defaults={"extension": until}
    )
    _judge(assignment.submissions.filter(pk=submission.pk), assignment.deadline, revision)


@transaction.atomic
def rejudge(assignment: Assignment) -> None:
    """After its deadline has moved. Work that has no time is never late."""
    _judge(assignment.submissions.all(), assignment.deadline, _next_revision(assignment))


def _judge(submissions: QuerySet[Submission], deadline: datetime | None, revision: int) -> None:
    answers = Answer.objects.filter(submission__in=submissions)
    submissions.update(late=False, revision=revision)
    answers.filter(late=True).update(late=False)
    if deadline:
        submissions.filter(_after(deadline, "submitted", "extension")).update(late=True)
        answers.filter(_after(deadline, "time", "submission__extension")).update(late=True)


def _after(deadline: datetime, time: str, extension: str) -> Q:
    return Q((f"{time}__gt", deadline)) & (Q((extension, None)) | Q((f"{time}__gt", F(extension))))
