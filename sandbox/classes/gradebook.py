"""Where each student is in each assignment."""

from collections import Counter
from typing import Any

from sandbox.classes.models import Classroom
from sandbox.lessons.models import Attempt
from sandbox.trading.spreadsheets import as_csv, as_text


def standings(classroom: Classroom) -> dict[str, Any]:
    assignments = list(classroom.assignments.select_related("draft"))
    students = classroom.enrolments.order_by("name")
    found = Attempt.objects.filter(
        session__owner__enrolments__classroom=classroom, slug__in=[each.slug for each in assignments]
    )
    # Where two browsers' work was merged, the earlier attempt counts.
    attempts = {
        (a.session.owner_id, a.slug): a for a in found.select_related("session").order_by("-session__created")
    }
    rows = [
        (student, [attempts.get((student.visitor_id, each.slug)) for each in assignments])
        for student in students
    ]
    missed = {each.slug: Counter[str]() for each in assignments}
    for attempt in attempts.values():
        lesson = attempt.lesson
        missed[attempt.slug].update(
            lesson.pages[n].title for n in lesson.questions if attempt.result(n)["wrong"]
        )
    columns = [(each, next(iter(missed[each.slug].most_common(1)), None)) for each in assignments]
    return {"classroom": classroom, "columns": columns, "rows": rows}


def gradebook_csv(classroom: Classroom) -> str:
    table = standings(classroom)
    rows = (
        (as_text(student.name), as_text(str(assignment)), assignment.due, *_marks(attempt))
        for student, attempts in table["rows"]
        for (assignment, _), attempt in zip(table["columns"], attempts, strict=True)
    )
    return as_csv("student lesson due status first_try final out_of", rows)


def _marks(attempt: Attempt | None) -> tuple[object, ...]:
    if attempt is None:
        return "not started", "", "", ""
    return "finished" if attempt.finished else "started", *attempt.scores
