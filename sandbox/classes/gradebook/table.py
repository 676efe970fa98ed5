"""The page of the progress table that a reader asked for, whole or cell by cell.

Cells are written here and not in a template, which would take ten times as long over two thousand of them.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from django.http import HttpRequest
from django.utils.html import escape
from django.utils.safestring import SafeString

from sandbox.classes.gradebook.book import Book, Row
from sandbox.classes.gradebook.cells import full_marks, mean, percent, points
from sandbox.classes.people.namesakes import unaccented
from sandbox.hosting.paging import page_of

ROWS = 50
MOST_CELLS = 2400  # on a page, which keeps it quick to draw and far below a socket's 1 MiB
PUSHED = ' hx-swap-oob="morph"'


class Table:
    """Rows keep their places as marks change, so that none moves from under the pointer."""

    def __init__(self, book: Book, request: HttpRequest) -> None:
        self.book = book
        self.search, self.section, self.sort = (request.GET.get(key, "") for key in ("q", "section", "sort"))
        self.rows = [row for row in book.rows.values() if self._wanted(row)]
        self.order = {"lowest": "ascending", "highest": "descending"}.get(self.sort)  # of totals
        if self.order:
            way = 1 if self.sort == "lowest" else -1
            self.rows.sort(key=lambda row: (row.total is None, way * (row.total or 0)))
        self.page = page_of(request, self.rows, max(1, min(ROWS, MOST_CELLS // (len(book.assignments) + 1))))

    def _wanted(self, row: Row) -> bool:
        student = row.student
        if self.section and student.section != self.section:
            return False
        known_by = (row.label, student.student_id, student.login, student.email)
        words = unaccented(self.search).replace(",", " ").split()
        return all(any(word in unaccented(each) for each in known_by) for word in words)

    def context(self) -> dict[str, Any]:
        book, columns = self.book, range(len(self.book.assignments))
        lines = (
            (row, _cells([self._total(row), *(self._mark(row, column) for column in columns)]))
            for row in self.page
        )
        return {
            "table": self,
            "classroom": book.classroom,
            "home": book.classroom.get_absolute_url(),
            "page": self.page,
            "headings": [
                (each, full_marks(each), self._dates(column)) for column, each in enumerate(book.assignments)
            ],
            "lines": list(lines),
            "averages": _cells([self._average_total(), *map(self._average, columns)]),
        }

    def _dates(self, column: int) -> str:
        assignment, zone = self.book.assignments[column], self.book.classroom.zone
        waiting = assignment.opens and assignment.opens > self.book.time
        word, time = ("opens", assignment.opens) if waiting else ("due", assignment.deadline)
        return f"{word} {(local := time.astimezone(zone)).day} {local:%b}" if time else ""

    def patches(self, changes: list[tuple[Row, int]]) -> Iterator[str]:
        """What brings the reader's page up to date with these cells."""
        on_page = {row.student.pk for row in self.page}
        shown = [(row, column) for row, column in changes if row.student.pk in on_page]
        yield from (self._mark(row, column, PUSHED) for row, column in shown)
        yield from {self._total(row, PUSHED) for row, _ in shown}
        if changes and self.rows:
            yield from (self._average(column, PUSHED) for column in {column for _, column in changes})
            yield self._average_total(PUSHED)

    def _mark(self, row: Row, column: int, swap: str = "") -> str:
        cell, assignment, student = row.cells[column], self.book.assignments[column], row.student.pk
        return (
            f'<a id="mark-{student}-{assignment.pk}" class="{cell.state}" '
            f'href="students/{student}/marks/{assignment.pk}/"{swap}>'
            f"{_lines(cell.headline(assignment), cell.remarks(assignment))}</a>"
        )

    def _total(self, row: Row, swap: str = "") -> str:
        missing = sum(cell.missing for cell in row.cells)
        said = _lines(percent(row.total), f"{missing} missing" if missing else "")
        return f'<div id="total-{row.student.pk}"{swap}>{said}</div>'

    def _average(self, column: int, swap: str = "") -> str:
        assignment, cells = self.book.assignments[column], [row.cells[column] for row in self.rows]
        score = mean(cell.counted() for cell in cells)
        finished = f"{sum(cell.finished for cell in cells)} finished"
        said = _lines("None yet" if score is None else points(score, assignment), finished)
        return f'<div id="average-{assignment.pk}"{swap}>{said}</div>'

    def _average_total(self, swap: str = "") -> str:
        return f'<div id="average"{swap}>{percent(mean(row.total for row in self.rows))}</div>'


def _lines(headline: str, remarks: str) -> str:
    return f"{escape(headline)} <small>{escape(remarks)}</small>" if remarks else escape(headline)


def _cells(contents: Iterable[str]) -> SafeString:
    return SafeString("".join(f"<td>{each}</td>" for each in contents))
