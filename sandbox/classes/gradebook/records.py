"""One student's record, and the answers behind each of their marks."""

from itertools import groupby
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from sandbox.classes import marks
from sandbox.classes.access import Rank, taught
from sandbox.classes.gradebook.book import Book
from sandbox.classes.gradebook.cells import Cell, full_marks, percent, points
from sandbox.classes.kind import Key
from sandbox.classes.kinds import kind_of
from sandbox.classes.models import Answer, Assignment, Submission
from sandbox.hosting.refusals import RefusalError
from sandbox.practice.sheets import on_paper
from sandbox.problems.beliefs import BELIEFS
from sandbox.problems.variants import Belief
from sandbox.screen.fields import Form, NumberField


class MarkForm(Form):
    mark = NumberField()
    note = forms.CharField(
        max_length=200, required=False, help_text="Why you changed it. The student sees this."
    )

    def __init__(self, submission: Submission, data: Any) -> None:
        given = submission.by_hand
        mark = None if given is None else points(given, submission.assignment)
        super().__init__(data, initial={"mark": mark, "note": submission.note})
        self.out_of = full_marks(submission.assignment)
        self.fields["mark"].label = f"Mark, out of {self.out_of}"

    def clean_mark(self) -> float:
        """As a part of full marks."""
        mark: float = self.cleaned_data["mark"]
        if not 0 <= mark <= self.out_of:
            raise forms.ValidationError(f"Give a mark from 0 to {self.out_of}.")
        return abs(mark) / self.out_of  # or "-0" would reach a spreadsheet


def _standing(cell: Cell, assignment: Assignment) -> str:
    marked = cell.counted() is not None and not cell.missing
    headline = cell.headline(assignment) + (f" out of {full_marks(assignment)}" if marked else "")
    return ", ".join(filter(None, (headline, cell.remarks(assignment))))


def student(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    classroom = taught(request, pk, Rank.ASSISTANT)
    enrolment = get_object_or_404(classroom.enrolments, pk=number)
    book = Book(classroom, only=enrolment)
    row, found = book.rows[number], {each.assignment_id: each for each in enrolment.submissions.all()}
    work = []
    for assignment, cell in zip(book.assignments, row.cells, strict=True):
        submission = found.get(assignment.pk) or Submission()
        submission.assignment = assignment
        work.append((submission, cell, _standing(cell, assignment)))
    context = {
        "classroom": classroom,
        "student": enrolment,
        "label": row.label,
        "total": percent(row.total),
        "work": work,
        "known_by": {
            "Seat": "From the roster" if enrolment.rostered else "Joined with the code",
            "Student ID": enrolment.student_id,
            "Login": enrolment.login,
            "Email": enrolment.email,
            "Section": enrolment.section,
        },
    }
    return render(request, "classes/gradebook/student.html", context)


def mark(request: HttpRequest, pk: UUID, number: int, assigned: int) -> HttpResponse:
    """A post sets the mark by hand, or with `undo` gives back the one that was earned."""
    posted = request.method == "POST"
    classroom = taught(request, pk, Rank.INSTRUCTOR if posted else Rank.ASSISTANT)
    enrolment = get_object_or_404(classroom.enrolments, pk=number)
    assignment = get_object_or_404(classroom.assignments, pk=assigned)
    submission = marks.submission_of(assignment, enrolment)
    form = MarkForm(submission, request.POST if posted else None)
    if "undo" in request.POST:
        marks.set_by_hand(assignment, enrolment, None, "")
        messages.success(request, "The mark that they earned counts again.")
        return redirect(request.path)
    if form.is_valid():
        marks.set_by_hand(assignment, enrolment, form.cleaned_data["mark"], form.cleaned_data["note"])
        messages.success(request, "The mark is set.")
        return redirect(request.path)
    book = Book(classroom, only=enrolment)
    cell = book.rows[number].cells[book.assignments.index(assignment)]
    questions = _questions(submission) if cell.begun else []
    answered = {tries[0][0].number for *_, tries in questions}
    context = {
        "classroom": classroom,
        "student": enrolment,
        "label": book.rows[number].label,
        "assignment": assignment,
        "submission": submission,
        "cell": cell,
        "standing": _standing(cell, assignment),
        "earned": f"{points(submission.score, assignment)} out of {full_marks(assignment)}",
        "questions": questions,
        "unanswered": assignment.kind != Assignment.Kind.SKILL
        and max(submission.questions - len(answered), 0),
        "watch": cell.begun and kind_of(assignment).watch_url(submission),
        "form": form,
    }
    return render(request, "classes/gradebook/mark.html", context)


def _questions(submission: Submission) -> list[tuple[str, Key | None, list[tuple[Answer, Belief | None]]]]:
    """Each question with its key and its tries, and the misconception that explains a try, if one does."""
    answers = list(submission.answers.order_by("number", "pk"))
    keyed = zip(answers, kind_of(submission.assignment).keys(submission, answers), strict=True)
    return [
        (question, key, [(each, BELIEFS.get(each.misconception)) for each, _ in tries])
        for (_, question, key), tries in groupby(
            keyed, lambda pair: (pair[0].number, pair[0].question, pair[1])
        )
    ]


def problem(request: HttpRequest, pk: UUID, answered: int) -> HttpResponse:
    """The problem behind one answer, with its book as the student saw it."""
    classroom = taught(request, pk, Rank.ASSISTANT)
    answer = get_object_or_404(Answer, pk=answered, submission__assignment__classroom=classroom)
    submission = answer.submission
    (key,) = kind_of(submission.assignment).keys(submission, [answer])
    if not (key and key.problem):
        raise RefusalError("No problem is stored for that answer.", 404)
    context = {
        "classroom": classroom,
        "submission": submission,
        "answer": answer,
        "key": key,
        "panels": on_paper(key.problem)["panels"],
    }
    return render(request, "classes/gradebook/problem.html", context)
