"""Filling the queue of scores from the gradebook.

The courier finds what is new by the class's revision, so a student's request does nothing for a platform.
"""

from datetime import datetime

from django.db.models import Min, QuerySet
from django.utils import timezone

from sandbox.classes import deadlines
from sandbox.classes.models import Classroom, Submission
from sandbox.lti.models import Column, Course, Member, Score
from sandbox.lti.privacy import digest

State = Score.State


def requeue(scores: QuerySet[Score]) -> int:
    return scores.update(state=State.WAITING, due=timezone.now(), failures=0, refusals=0)


def _mark(work: Submission) -> float | None:
    """As in our own gradebook, except that what a missing piece of work is worth is left to the platform."""
    counts = work.finished or work.by_hand is not None or (work.started and deadlines.overdue(work))
    return work.counted if counts else None


def _state(work: Submission, member: Member, erased: set[str]) -> State:
    if _mark(work) is None:
        return State.WAITING
    if work.started and not deadlines.answers_shown(work):
        return State.HELD
    if work.by_hand is None and erased and digest(member.course_id, member.subject) in erased:
        return State.RETAKEN
    return State.WAITING


def _queue(column: Column, members: list[Member]) -> None:
    assignment = column.assignment
    done = {each.enrolment_id: each for each in assignment.submissions.all()}
    queued = {each.member_id: each for each in column.scores.all()}
    erased = {each.subject.split()[0] for each in members if each.erased and each.seat_id in done}
    for member in members:
        work, score = done.get(member.seat_id) or Submission(assignment=assignment), queued.get(member.pk)
        mark = _mark(work)
        if member.erased or (score and score.state == State.SENT and score.value == mark):
            continue
        if mark is None and not (score and score.stamp):  # the platform has nothing of ours to clear
            if score:
                score.delete()
            continue
        state = _state(work, member, erased)
        if score is None or (score.value, score.state) != (mark, state):
            due, submitted = (
                timezone.now() if state == State.WAITING else None,
                work.submitted or work.started,
            )
            fresh = Score(column=column, member=member, value=mark, submitted=submitted, state=state, due=due)
            if score:
                fresh.pk, fresh.stamp = score.pk, score.stamp
            fresh.save()


def _next_deadline(classroom: Classroom, after: datetime) -> datetime | None:
    """When the clock alone may next make a mark count, or let it be seen."""
    deadline = classroom.assignments.filter(deadline__gte=after).aggregate(first=Min("deadline"))
    extended = Submission.objects.filter(assignment__classroom=classroom, extension__gte=after)
    extension = extended.aggregate(first=Min("extension"))
    return min(filter(None, (deadline["first"], extension["first"])), default=None)


def refresh(course: Course) -> None:
    """Queue each mark that differs from what the platform was last sent."""
    now, classroom = timezone.now(), Classroom.objects.get(pk=course.classroom_id)
    asked = Course.objects.filter(pk=course.pk, review_due__lte=now)
    columns = course.columns.select_related("assignment__classroom").defer("assignment__source")
    if asked.update(review_due=None, seen=0):  # so that a stop halfway begins again
        course.seen = 0
    if classroom.revision == course.seen:
        return
    if course.seen and classroom.reshaped <= course.seen:
        touched = Submission.objects.filter(assignment__classroom=classroom, revision__gt=course.seen)
        columns = columns.filter(assignment__in=touched.values("assignment"))
    members = list(course.members.all())
    for column in columns:
        _queue(column, members)
    not_asked = Course.objects.filter(pk=course.pk).exclude(review_due__lte=timezone.now())
    not_asked.update(review_due=_next_deadline(classroom, now))
    course.store(seen=classroom.revision)
