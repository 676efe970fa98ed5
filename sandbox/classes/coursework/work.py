"""What the three kinds share: the work is stored elsewhere, and its submission is brought up to it."""

from abc import abstractmethod
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from django.db import transaction

from sandbox.classes import deadlines, marks
from sandbox.classes.kind import Kind
from sandbox.classes.models import Answer, Assignment, Enrolment, Submission
from sandbox.hosting.lookups import look_up, one_or_404
from sandbox.hosting.refusals import RefusalError


class Work(NamedTuple):
    """`progress` names fields of `Submission`. `answers` are all that there have been, unsaved."""

    progress: dict[str, Any]
    answers: list[Answer]


def set_for(visitor_id: int, **terms: object) -> list[tuple[Assignment, Enrolment]]:
    """The assignments on these terms in the visitor's classes, each with their seat there."""
    return [
        (assignment, seat)
        for seat in look_up(Enrolment, visitor=visitor_id)
        for assignment in look_up(Assignment, "classroom", classroom=seat.classroom_id, **terms)
    ]


def seated_at(assignment_id: int | None, visitor_id: int) -> tuple[Assignment, Enrolment]:
    assignment = one_or_404(Assignment, "classroom", pk=assignment_id)
    return assignment, one_or_404(Enrolment, classroom=assignment.classroom_id, visitor=visitor_id)


class Coursework(Kind):
    @abstractmethod
    def work(self, assignment: Assignment, visitors: Collection[int]) -> dict[int, Work]:
        """Of those of these visitors who have any that counts."""

    def work_of(self, assignment: Assignment, visitor_id: int) -> Work | None:
        return self.work(assignment, [visitor_id]).get(visitor_id)

    def assigned(self, assignment: Assignment) -> None:
        begun = assignment.submissions.exclude(started=None).values("enrolment")
        self.take_in(assignment, list(assignment.classroom.enrolments.exclude(pk__in=begun)))

    def take_in(self, assignment: Assignment, enrolments: Sequence[Enrolment]) -> None:
        """Count work that has no submission yet. It is on time unless its answers say otherwise."""
        found = self.work(assignment, [enrolment.visitor_id for enrolment in enrolments])
        on_time, deadline = [], assignment.deadline
        for enrolment in enrolments:
            if work := found.get(enrolment.visitor_id):
                if deadline and any(answer.time and answer.time > deadline for answer in work.answers):
                    self.record(assignment, enrolment)
                else:
                    last = max((answer.time for answer in work.answers if answer.time), default=None)
                    on_time.append(
                        (Submission(enrolment=enrolment, submitted=last, **work.progress), work.answers)
                    )
        if on_time:
            marks.adopt(assignment, on_time)

    @transaction.atomic(savepoint=False)
    def record(self, assignment: Assignment, enrolment: Enrolment) -> bool:
        """Whether the assignment takes this student's work now. A finished submission stands."""
        submission = marks.submission_of(assignment, enrolment)
        work = None if submission.finished else self.work_of(assignment, enrolment.visitor_id)
        if not work:
            return True
        progress, answers = work
        held = Counter(submission.answers.values_list("question", "given", "right") if submission.pk else ())
        new = []
        for answer in answers:
            held[key := (answer.question, answer.given, answer.right)] -= 1
            if held[key] < 0:
                new.append(answer)
        return marks.record(assignment, enrolment, new, **progress) is not None

    def record_or_refuse(self, assignment_id: int, visitor_id: int) -> None:
        """Graded work is stored with its mark or not at all: the refusal undoes the caller's transaction."""
        assignment, enrolment = seated_at(assignment_id, visitor_id)
        if not self.record(assignment, enrolment) and assignment.graded:
            raise RefusalError(deadlines.why_refused(marks.submission_of(assignment, enrolment)), 409)

    def record_ungraded(self, visitor_id: int, kind: str, slug: str) -> None:
        """One piece of work counts in every class that has set it."""
        for assignment, enrolment in set_for(visitor_id, kind=kind, slug=slug, graded=False):
            self.record(assignment, enrolment)
