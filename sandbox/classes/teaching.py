"""The instructor's side of a class."""

from contextlib import ExitStack
from typing import Any
from uuid import UUID

from django import forms
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from sandbox.classes.gradebook import gradebook_csv, recorded, standings
from sandbox.classes.markets.seating import unseat
from sandbox.classes.models import Classroom, changed, new_code
from sandbox.hosting.announcing import announce
from sandbox.hosting.attachments import CSV, attachment
from sandbox.hosting.refusals import RefusalError
from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.screen.fields import Form, whole_number
from sandbox.screen.session_forms import NameForm
from sandbox.trading import log, revisions
from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import ensure_visitor, visitor_id

MAX_CLASSES = 100


class AssignForm(Form):
    lesson = forms.ChoiceField(help_text="Assign one again to change its date.")
    due = forms.DateField(
        required=False, input_formats=["%Y-%m-%d"], widget=forms.DateInput({"type": "date"})
    )

    def __init__(self, classroom: Classroom, data: Any) -> None:
        super().__init__(data)
        self.drafts = {draft.slug: draft for draft in classroom.owner.drafts.filter(versions__number=1)}
        self.titles = {slug: draft.title for slug, draft in self.drafts.items()}
        groups = {"Your lessons": list(self.titles.items())} if self.drafts else {}
        for slug, source in sources().items():
            lesson = lesson_from(source)
            self.titles[slug] = lesson.scenario.title
            groups.setdefault(lesson.track, []).append((slug, lesson.scenario.title))
        self.fields["lesson"].choices = groups.items()  # type: ignore[attr-defined]


def own_class(request: HttpRequest, pk: UUID) -> Classroom:
    return get_object_or_404(Classroom, pk=pk, owner_id=visitor_id(request))


@login_required
def new(request: HttpRequest) -> HttpResponse:
    form = NameForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        classrooms = ensure_visitor(request).classrooms
        if classrooms.count() >= MAX_CLASSES:
            raise RefusalError(f"You have {MAX_CLASSES} classes, which is the limit. Delete one first.", 409)
        return redirect(classrooms.create(name=form.cleaned_data["name"]))
    return render(request, "form.html", {"form": form, "title": "New class", "action": "Make the class"})


def room(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = own_class(request, pk)
    form = AssignForm(classroom, request.POST if request.method == "POST" else None)
    if form.is_valid():
        slug, due = form.cleaned_data["lesson"], form.cleaned_data["due"]
        classroom.assignments.update_or_create(
            slug=slug, defaults={"draft": form.drafts.get(slug), "title": form.titles[slug], "due": due}
        )
        changed(pk)
        return redirect(classroom)
    context = {
        "form": form,
        "markets": classroom.markets.order_by("-created"),
        "link": request.build_absolute_uri(reverse("classes:join", query={"code": classroom.code})),
    }
    return render(request, "classes/room.html", standings(classroom) | context)


@require_POST
def change(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Rotate the code, remove a student or withdraw an assignment. Students keep their own work."""
    classroom = own_class(request, pk)
    if "rotate" in request.POST:
        classroom.code = new_code()
        classroom.save(update_fields=["code"])
        revisions.revise_all(classroom.markets.all())  # projectors show it
    for enrolment in classroom.enrolments.filter(pk=whole_number(request.POST.get("remove"), 0)):
        enrolment.delete()
        unseat(enrolment.visitor.traders.filter(session__classroom=classroom))
        # Watched screens close.
        revisions.revise_all(enrolment.visitor.sessions.filter(attempt__isnull=False))
    for assignment in classroom.assignments.filter(pk=whole_number(request.POST.get("withdraw"), 0)):
        assignment.delete()
        students = classroom.enrolments.values("visitor")
        revisions.revise_all(TradingSession.objects.filter(owner__in=students, attempt__slug=assignment.slug))
    changed(pk)
    return redirect(classroom)


@require_POST
def delete(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Its markets and gradebook go with it. Students keep their own work."""
    classroom = own_class(request, pk)
    markets = list(classroom.markets.order_by("pk").values_list("pk", flat=True))
    students = list(classroom.enrolments.values_list("visitor", flat=True))
    with ExitStack() as locks:
        for market in markets:
            locks.enter_context(log.locked(market))
        classroom.delete()
    revisions.revise_all(TradingSession.objects.filter(owner__in=students, attempt__isnull=False))
    for subject in (pk, *markets):
        announce(subject)
    return redirect("classes:join")


def student(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    classroom = own_class(request, pk)
    enrolment = get_object_or_404(classroom.enrolments, pk=number)
    attempts = recorded(classroom, session__owner=enrolment.visitor_id)
    work = [(each, attempts.get((enrolment.visitor_id, each.slug))) for each in classroom.assignments.all()]
    return render(
        request, "classes/student.html", {"classroom": classroom, "student": enrolment, "work": work}
    )


def gradebook(request: HttpRequest, pk: UUID) -> HttpResponse:
    return attachment(gradebook_csv(own_class(request, pk)), CSV, "gradebook.csv")
