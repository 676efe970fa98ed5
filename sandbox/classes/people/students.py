"""The Students tab: who is in a class, and how others get in."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from sandbox.classes.access import Rank, taught
from sandbox.classes.models import Classroom, Enrolment, changed
from sandbox.classes.people import erasing, records
from sandbox.classes.people.namesakes import labels
from sandbox.hosting.attachments import CSV, attachment
from sandbox.screen.fields import Form
from sandbox.screen.session_forms import Card
from sandbox.text.names import folded
from sandbox.trading.spreadsheets import as_csv, as_text

_WAYS = {
    "open": Card("Anyone with the code", "a name is enough, so one person could join twice"),
    "roster": Card(
        "Only the roster", "by the link that you send, or once with the code, their name and their student ID"
    ),
    "closed": Card("Nobody", "the code does nothing; the links that students have still work"),
}


class JoiningForm(Form):
    joining = forms.ChoiceField(label="Who may join", choices=list(_WAYS.items()), widget=forms.RadioSelect)


def by_name(classroom: Classroom) -> list[tuple[Enrolment, str]]:
    """Each student, with a label that tells namesakes apart."""
    students = sorted(classroom.enrolments.all(), key=lambda each: (folded(each.name), each.pk))
    named = labels(students)
    return [(each, named[each.pk]) for each in students]


def _matches(student: Enrolment, words: list[str]) -> bool:
    known = folded(
        " ".join((student.name, student.student_id, student.email, student.login, student.section))
    )
    return all(word in known for word in words)


def students(request: HttpRequest, pk: UUID) -> HttpResponse:
    posted = request.method == "POST"
    classroom = taught(request, pk, Rank.INSTRUCTOR if posted else Rank.ASSISTANT)
    if "rotate" in request.POST:
        records.rotate_code(classroom)
        messages.success(request, "The class has a new code. Those who have joined are not affected.")
        return redirect("classes:students", pk)
    form = JoiningForm(request.POST if posted else None, initial={"joining": classroom.joining})
    if form.is_valid():
        Classroom.objects.filter(pk=pk).update(joining=form.cleaned_data["joining"])
        changed(pk)
        messages.success(request, f"Who may join: {_WAYS[form.cleaned_data['joining']].name.lower()}.")
        return redirect("classes:students", pk)
    everyone, words = by_name(classroom), folded(request.GET.get("q", "")).split()
    waiting = [(each, label) for each, label in everyone if not each.arrived]
    rows = waiting if "waiting" in request.GET else everyone
    context = {
        "classroom": classroom,
        "tab": "students",
        "form": form,
        "way": _WAYS[classroom.joining],
        "link": reverse("classes:join", query={"code": classroom.code}),
        "count": len(everyone),
        "waiting": len(waiting),
        "rostered": any(each.rostered for each, _ in everyone),
        "rows": [(each, label) for each, label in rows if not words or _matches(each, words)],
        "removed": sorted(set(erasing.left_behind(classroom).values_list("name", flat=True))),
    }
    return render(request, "classes/people/students.html", context)


@never_cache
def links(request: HttpRequest, pk: UUID) -> HttpResponse:
    everyone = [each for each, _ in by_name(taught(request, pk))]
    records.invite(everyone)
    rows = (
        (
            as_text(each.name),
            each.email
            if each.email[:1].isalnum()
            else as_text(each.email),  # an address may start with a digit
            *map(as_text, (each.student_id, each.section)),
            request.build_absolute_uri(reverse("classes:carry-on", args=[each.invitation])),
        )
        for each in everyone
    )
    return attachment(as_csv("name email student_id section link", rows), CSV, "links.csv")


@require_POST
def erase_removed(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom, name = taught(request, pk, archived_too=True), request.POST.get("name")
    if places := [place for place in erasing.left_behind(classroom) if place.name == name]:
        erasing.erase_places(classroom, places, places[0].name)
        messages.success(request, "The name has been erased.")
    return redirect("classes:students", pk)
