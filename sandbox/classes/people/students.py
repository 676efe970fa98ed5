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
from sandbox.classes.people import erasing, mentions, records
from sandbox.classes.people.namesakes import by_surname, unaccented
from sandbox.hosting.attachments import CSV, attachment
from sandbox.screen.fields import Form
from sandbox.screen.session_forms import Card
from sandbox.trading import revisions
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


def _matches(student: Enrolment, words: list[str]) -> bool:
    known = unaccented(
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
    if "reissue" in request.POST:
        records.replace_invitations(classroom)
        messages.success(request, "The old links have ended. Download the file again for the new ones.")
        return redirect("classes:students", pk)
    form = JoiningForm(request.POST if posted else None, initial={"joining": classroom.joining})
    if form.is_valid():
        Classroom.objects.filter(pk=pk).update(joining=form.cleaned_data["joining"])
        revisions.revise_all(classroom.markets.all())  # projectors say whether the code works
        changed(pk)
        messages.success(request, f"Who may join: {_WAYS[form.cleaned_data['joining']].name.lower()}.")
        return redirect("classes:students", pk)
    everyone, words = by_surname(classroom), unaccented(request.GET.get("q", "")).replace(",", " ").split()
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
        "emails": any(each.email for each, _ in everyone),
        "rows": [(each, label) for each, label in rows if not words or _matches(each, words)],
        "removed": sorted(set(erasing.left_behind(classroom).values_list("name", flat=True))),
    }
    return render(request, "classes/people/students.html", context)


def _address(text: str) -> str:
    """One may start with a digit, and a mail merge must have it to the letter."""
    return text if text[:1].isalnum() else as_text(text)


@never_cache
def links(request: HttpRequest, pk: UUID) -> HttpResponse:
    everyone = [each for each, _ in by_surname(taught(request, pk))]
    records.invite(everyone)
    rows = (
        (
            as_text(each.name),
            _address(each.email),
            as_text(each.student_id),
            _address(each.login),
            as_text(each.section),
            request.build_absolute_uri(reverse("classes:carry-on", args=[each.invitation])),
        )
        for each in everyone
    )
    return attachment(as_csv("name email student_id login section link", rows), CSV, "links.csv")


def warn_of_lessons(request: HttpRequest, classroom: Classroom, erased: str) -> None:
    if titles := [f"“{each}”" for each in mentions.lessons_naming(classroom, erased)]:
        cause = f"The name is still in the draft or a published version of {', '.join(titles)}."
        messages.warning(request, f"{cause} Its author can edit a draft, or delete the lesson.")


@require_POST
def erase_removed(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom, name = taught(request, pk, archived_too=True), request.POST.get("name")
    if places := [place for place in erasing.left_behind(classroom) if place.name == name]:
        erasing.erase_places(classroom, places, places[0].name)
        messages.success(request, "The name has been erased.")
        warn_of_lessons(request, classroom, places[0].name)
    return redirect("classes:students", pk)
