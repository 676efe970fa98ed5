"""Where each student is in each assignment."""

from collections import Counter
from typing import Any, NamedTuple

from django.db.models import F

from sandbox.classes.models import Assignment, Classroom
from sandbox.lessons.models import Attempt
from sandbox.trading.spreadsheets import as_csv, as_text


class Column(NamedTuple):
    """`missed` is the question that most students got wrong, and how many did."""

    assignment: Assignment
    title: str
    available: bool
    finished: int
    missed: tuple[str, int] | None


def recorded(classroom: Classroom, **only: Any) -> dict[tuple[int, str], Attempt]:
    """The attempts that hold the marks, by visitor and lesson. Of two browsers' work, the earlier counts."""
    found = Attempt.objects.filter(
        session__owner__enrolments__classroom=classroom,
        slug__in=classroom.assignments.values("slug"),
        practice=False,
        **only,
    )
    newest_first = (
        found.defer("source", "variant").annotate(student=F("session__owner")).order_by("-session__created")
    )
    return {(attempt.student, attempt.slug): attempt for attempt in newest_first}


def standings(classroom: Classroom) -> dict[str, Any]:
    assignments, attempts = list(classroom.assignments.select_related("draft")), recorded(classroom)
    rows = [
        (student, [attempts.get((student.visitor_id, each.slug)) for each in assignments])
        for student in classroom.enrolments.order_by("name")
    ]
    columns = [_column(each, [a for a in attempts.values() if a.slug == each.slug]) for each in assignments]
    return {"classroom": classroom, "columns": columns, "rows": rows}


def _column(assignment: Assignment, attempts: list[Attempt]) -> Column:
    missed = Counter(title for attempt in attempts for title, result in attempt.marks if result.wrong)
    return Column(
        assignment,
        str(assignment),
        assignment.standing([]).lesson is not None,
        sum(attempt.finished for attempt in attempts),
        next(iter(missed.most_common(1)), None),
    )


def gradebook_csv(classroom: Classroom) -> str:
    table = standings(classroom)
    rows = (
        (as_text(student.name), as_text(column.title), column.assignment.due, *_marks(attempt))
        for student, attempts in table["rows"]
        for column, attempt in zip(table["columns"], attempts, strict=True)
    )
    return as_csv("student lesson due status first_try final out_of", rows)


def _marks(attempt: Attempt | None) -> tuple[object, ...]:
    if attempt is None:
        return "not started", "", "", ""
    return "finished" if attempt.finished else "started", *attempt.scores
