"""Marks as the gradebooks of Canvas and Moodle import them: a row for each student."""

import re
from collections import Counter
from collections.abc import Iterable

from msgspec import Struct

from sandbox.classes.gradebook.book import Book, Row
from sandbox.classes.gradebook.cells import Zeros, figure, full_marks, total
from sandbox.classes.models import Enrolment
from sandbox.pacing import paced
from sandbox.trading.spreadsheets import rows_csv

TOTAL = "Brut Sandbox total"
CANVAS_HEADINGS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
MOODLE_HEADINGS = {"student_id": "ID number", "email": "Email address", "login": "Username"}

# A spreadsheet that splits at semicolons or tabs starts a new cell after each.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[-=+@\uff0d\uff1d\uff0b\uff20])")
# Canvas skips a column, or misreads a row, that has one of these anywhere in its title.
_CANVAS_WORDS = re.compile(r"(Current|Final|Override) (?=Score|Points|Grade|Status)|(Points) (?=Possible)")
_CANVAS_ID = re.compile(r"\((\d+)\)$")  # taken for the number of an assignment that Canvas already has


class Column(Struct):
    """`scores` are parts of full marks, by enrolment. None is no mark."""

    title: str
    out_of: int
    scores: dict[int, float | None]

    def mark(self, row: Row, out_of: int) -> str:
        score = self.scores[row.student.pk]
        return "" if score is None else figure(score * out_of)


def inert(text: str) -> str:
    """Unchanged, unless it would run as a formula. Both platforms match `007` or `'t Hart` to the letter."""
    return _FORMULA.sub(r"\1'", text)


def _usable(identifier: str) -> str:
    """One that had to be changed would match nobody."""
    return identifier if inert(identifier) == identifier else ""


def _for_canvas(text: str) -> str:
    return inert(_CANVAS_WORDS.sub(r"\1\2-", text))


def safe_titles(titles: Iterable[str]) -> list[str]:
    """All different. Each depends only on those before it, so later work never renames a column."""
    taken = {each.casefold() for each in (*CANVAS_HEADINGS, *MOODLE_HEADINGS.values(), TOTAL)}
    safe = []
    for title in titles:
        name = stem = _for_canvas(_CANVAS_ID.sub(r"[\1]", " ".join(title.split())[:200]))
        number = 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem} [{number}]"
        taken.add(name.casefold())
        safe.append(name)
    return safe


def assignment_columns(book: Book, zeros: Zeros) -> dict[int, Column]:
    as_set = sorted(book.assignments, key=lambda each: each.pk)
    titles = dict(zip(as_set, safe_titles(each.heading for each in as_set), strict=True))
    return {
        each.pk: Column(
            titles[each],
            full_marks(each),
            {pk: row.cells[at].counted(zeros) for pk, row in book.rows.items()},
        )
        for at, each in enumerate(book.assignments)
    }


def total_column(book: Book, zeros: Zeros) -> Column:
    return Column(TOTAL, 100, {pk: total(row.cells, book.weights, zeros) for pk, row in book.rows.items()})


def canvas_ids(student: Enrolment) -> list[str]:
    return [_usable(each) for each in (student.canvas_id, student.student_id, student.login)]


def canvas_csv(book: Book, columns: list[Column]) -> str:
    rows: list[list[object]] = [
        [*CANVAS_HEADINGS, *(each.title for each in columns)],
        ["Points Possible", "", "", "", "", *(each.out_of for each in columns)],
    ]
    for row in paced(book.rows.values()):
        ids = canvas_ids(row.student)
        # Matched by name alone, one student's marks could replace a namesake's.
        name = row.student.name if any(ids) else row.label
        marks = (each.mark(row, each.out_of) for each in columns)
        rows.append([_for_canvas(name), *ids, inert(row.student.section), *marks])
    return rows_csv(rows)


def moodle_ids(book: Book, field: str) -> dict[int, str]:
    """By enrolment, for those who have one of their own.

    Moodle gives a row whose identifier is blank or 0 to the student in the row above.
    """
    ids = {pk: _usable(getattr(row.student, field)) for pk, row in book.rows.items()}
    holders = Counter(each.casefold() for each in ids.values())
    return {pk: each for pk, each in ids.items() if each not in ("", "0") and holders[each.casefold()] == 1}


def moodle_csv(book: Book, columns: list[Column], field: str) -> str:
    """In percentages, since a grade item that an import makes is out of 100."""
    rows = [[MOODLE_HEADINGS[field], "Student", *(each.title for each in columns)]]
    for pk, identifier in paced(moodle_ids(book, field).items()):
        row = book.rows[pk]
        rows.append([identifier, inert(row.student.name), *(each.mark(row, 100) for each in columns)])
    return rows_csv(rows)
