"""The export page, and the files that it gives."""

from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from sandbox.classes.access import Rank, taught
from sandbox.classes.gradebook import platforms
from sandbox.classes.gradebook.book import Book, Row
from sandbox.classes.gradebook.cells import Zeros
from sandbox.classes.models import Submission
from sandbox.hosting.attachments import CSV, attachment
from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.workers import begin_long_work
from sandbox.screen.fields import Form
from sandbox.trading.spreadsheets import as_csv, as_text

ZEROS = {
    Zeros.NEVER: (
        "Leave it blank",
        "No grade for work that was never begun, and it is left out of the total.",
    ),
    Zeros.OVERDUE: (
        "Zero, once it is due",
        "As in the progress table. Work that is not yet due stays blank.",
    ),
    Zeros.ALWAYS: ("Zero, due or not", "For the end of term. Unfinished work has its mark so far."),
}


class ExportForm(Form):
    """Every field has a default, so a file's bare address works."""

    marks = forms.ChoiceField(required=False)
    zeros = forms.ChoiceField(required=False, choices=[(each, each) for each in Zeros])
    by = forms.ChoiceField(required=False, choices=platforms.MOODLE_HEADINGS)

    def __init__(self, book: Book, data: Any = None) -> None:
        super().__init__(data)
        self.book = book
        single = platforms.assignment_columns(book, Zeros.OVERDUE)
        self.fields["marks"].choices = {  # type: ignore[attr-defined]
            "": "A column for each assignment",
            "total": "The weighted total alone",
            "One assignment": {pk: each.title for pk, each in single.items()},
        }

    def columns(self) -> list[platforms.Column]:
        """Never the total beside its parts, which a platform would add up again."""
        if not self.is_valid():
            name, (cause, *_) = next(iter(self.errors.items()))
            raise RefusalError(f"{name}: {cause}", 400)
        chosen, zeros = self.cleaned_data["marks"], Zeros(self.cleaned_data["zeros"] or Zeros.OVERDUE)
        if chosen == "total":
            return [platforms.total_column(self.book, zeros)]
        if not (columns := platforms.assignment_columns(self.book, zeros)):
            raise RefusalError("Nothing is assigned yet, so there are no marks to export.", 409)
        return [columns[int(chosen)]] if chosen else list(columns.values())


def _book(request: HttpRequest, pk: UUID) -> Book:
    classroom = taught(request, pk, Rank.ASSISTANT)
    begin_long_work()
    return Book(classroom)


def _moodle_ways(book: Book) -> list[tuple[str, str, list[Row]]]:
    """Each identifier that some student has, with its heading and the rows that it leaves out. Best first."""
    ways = [
        (field, heading, [row for pk, row in book.rows.items() if pk not in ids])
        for field, heading in platforms.MOODLE_HEADINGS.items()
        if (ids := platforms.moodle_ids(book, field))
    ]
    return sorted(ways, key=lambda way: len(way[2]))


def page(request: HttpRequest, pk: UUID) -> HttpResponse:
    book = _book(request, pk)
    context = {
        "classroom": book.classroom,
        "book": book,
        "form": ExportForm(book),
        "zeros": ZEROS,
        "unknown": [row for row in book.rows.values() if not any(platforms.canvas_ids(row.student))],
        "ways": _moodle_ways(book),
    }
    return render(request, "classes/gradebook/export.html", context)


def canvas(request: HttpRequest, pk: UUID) -> HttpResponse:
    book = _book(request, pk)
    return attachment(platforms.canvas_csv(book, ExportForm(book, request.GET).columns()), CSV, "canvas.csv")


def moodle(request: HttpRequest, pk: UUID) -> HttpResponse:
    book = _book(request, pk)
    form = ExportForm(book, request.GET)
    columns, fields = form.columns(), [field for field, *_ in _moodle_ways(book)]
    if not fields:
        raise RefusalError(
            "No student has an ID number, email address or username. Import a roster first.", 409
        )
    return attachment(
        platforms.moodle_csv(book, columns, form.cleaned_data["by"] or fields[0]), CSV, "moodle.csv"
    )


def gradebook(request: HttpRequest, pk: UUID) -> HttpResponse:
    """A row for each student and assignment, with what the student's own answers earned."""
    classroom = taught(request, pk, Rank.ASSISTANT)
    begin_long_work()
    begun = Submission.objects.filter(assignment__classroom=classroom, started__isnull=False)
    work = {
        (student, assignment): ("finished" if finished else "started", *scores)
        for student, assignment, finished, *scores in begun.values_list(
            "enrolment", "assignment", "finished", "first_try", "final", "questions"
        )
    }
    columns = [(each.pk, as_text(str(each)), each.due) for each in classroom.assignments.defer("source")]
    rows = (
        (as_text(student.name), title, due, *work.get((student.pk, assignment), ("not started", "", "", "")))
        for student in classroom.enrolments.order_by("name", "pk")
        for assignment, title, due in columns
    )
    return attachment(as_csv("student lesson due status first_try final out_of", rows), CSV, "gradebook.csv")
