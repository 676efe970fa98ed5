"""The Progress tab."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from sandbox.classes.gradebook.book import Book
from sandbox.classes.gradebook.table import Table
from sandbox.classes.models import Classroom


def sections_of(classroom: Classroom) -> list[str]:
    return sorted(classroom.enrolments.exclude(section="").values_list("section", flat=True).distinct())


def page(request: HttpRequest, classroom: Classroom) -> HttpResponse:
    book = Book(classroom)
    context = {
        "under_way": bool(book.rows and book.assignments),
        "sections": sections_of(classroom),
        "join_path": reverse("classes:join", query={"code": classroom.code}),
    }
    return render(request, "classes/gradebook/progress.html", Table(book, request).context() | context)
