"""A class's marks in memory, read in three queries and kept current with one."""

from datetime import datetime

from django.db.models import BooleanField, Case, ExpressionWrapper, F, Q, QuerySet, When
from django.db.models.functions import Coalesce
from django.utils import timezone
from msgspec import Struct

from sandbox.classes.gradebook.cells import Cell, total
from sandbox.classes.models import BY_DEADLINE, Assignment, Classroom, Enrolment, Submission
from sandbox.classes.people.namesakes import by_surname
from sandbox.pacing import paced

# A cell's fields after the first two, in order.
_WORK = (
    Coalesce("by_hand", "score"),
    Case(When(first_try__lt=F("final"), questions__gt=0, then=F("first_try") * 1.0 / F("questions"))),
    ExpressionWrapper(Q(by_hand__isnull=False), BooleanField()),
    ExpressionWrapper(Q(started__isnull=False), BooleanField()),
    *("finished", "late", "step", "steps"),
)


class Row(Struct):
    """`label` is the student's name, told apart from a namesake's."""

    student: Enrolment
    label: str
    cells: list[Cell]
    total: float | None = None


class Book:
    """`rows` are by enrolment, in order of surname. With `only`, that student alone has their marks read."""

    def __init__(self, classroom: Classroom, only: Enrolment | None = None) -> None:
        self.classroom, self.revision, self.time = classroom, classroom.revision, timezone.now()
        self.assignments = list(classroom.assignments.defer("source").order_by(*BY_DEADLINE))
        self.weights = [each.weight for each in self.assignments]
        self._turns: set[datetime] = {
            time for each in self.assignments for time in (each.opens, each.deadline) if time
        }
        blank = [Cell(overdue=self._overdue(each, each.deadline)) for each in self.assignments]
        self.rows = {each.pk: Row(each, label, blank.copy()) for each, label in by_surname(classroom)}
        self._read(Submission.objects.filter(enrolment=only) if only else Submission.objects.all())
        for row in self.rows.values():
            row.total = total(row.cells, self.weights)

    @property
    def expires(self) -> datetime | None:
        """When the clock alone will next change what the table shows."""
        return min((time for time in self._turns if time >= self.time), default=None)

    @property
    def version(self) -> str:
        """Equal for two books that show the same."""
        return f"{self.revision}-{self.expires.timestamp() if self.expires else 0:.0f}"

    def can_follow(self, classroom: Classroom) -> bool:
        """Whether nothing but marks has changed since it was read."""
        return classroom.reshaped <= self.revision and not (self.expires and self.expires < timezone.now())

    def follow(self, classroom: Classroom) -> list[tuple[Row, int]]:
        """Read the marks that have changed. Gives the row and column of each."""
        changes = self._read(Submission.objects.filter(revision__gt=self.revision))
        self.revision = classroom.revision
        for row, _ in changes:
            row.total = total(row.cells, self.weights)
        return changes

    def _overdue(self, assignment: Assignment, deadline: datetime | None) -> bool:
        return assignment.played or bool(deadline and deadline < self.time)

    def _read(self, submissions: QuerySet[Submission]) -> list[tuple[Row, int]]:
        """As plain values: making a model of each would take most of the page's time."""
        columns = {each.pk: column for column, each in enumerate(self.assignments)}
        found = submissions.filter(assignment__in=columns).values_list(
            "enrolment", "assignment", "extension", *_WORK
        )
        read = []
        for student, assignment, extension, *work in paced(found):
            if row := self.rows.get(student):  # one who has just joined is in the next book
                column = columns[assignment]
                deadline = self.assignments[column].deadline
                if extended := bool(deadline and extension and extension > deadline):
                    deadline = extension
                    self._turns.add(extension)
                row.cells[column] = Cell(self._overdue(self.assignments[column], deadline), extended, *work)
                read.append((row, column))
        return read
