"""Making a class and deleting it, and what is posted to its own address."""

from contextlib import ExitStack
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from sandbox.classes.access import Rank, taught
from sandbox.classes.assignments import by_date, setting
from sandbox.classes.assignments.zones import ZoneField
from sandbox.classes.gradebook import progress
from sandbox.classes.people import records
from sandbox.hosting.announcing import announce
from sandbox.hosting.refusals import RefusalError
from sandbox.screen.fields import whole_number
from sandbox.screen.session_forms import NameForm
from sandbox.trading import log, revisions
from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import ensure_visitor

MAX_CLASSES = 100


class ClassForm(NameForm):
    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request.POST if request.method == "POST" else None)
        self.fields["time_zone"] = ZoneField(chosen=self.is_bound)


@login_required
def new(request: HttpRequest) -> HttpResponse:
    form = ClassForm(request)
    if form.is_valid():
        classrooms = ensure_visitor(request).classrooms
        if classrooms.count() >= MAX_CLASSES:
            raise RefusalError(f"You have {MAX_CLASSES} classes, which is the limit. Delete one first.", 409)
        return redirect(classrooms.create(**form.cleaned_data))
    return render(
        request, "classes/new.html", {"form": form, "title": "New class", "action": "Make the class"}
    )


def room(request: HttpRequest, pk: UUID) -> HttpResponse:
    if request.method == "POST":
        return by_date.assign(request, taught(request, pk))
    return progress.page(request, taught(request, pk, Rank.ASSISTANT))


@require_POST
def change(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Rotate the code, remove a student or withdraw an assignment. Students keep their own work."""
    classroom = taught(request, pk)
    if "rotate" in request.POST:
        records.rotate_code(classroom)
    for enrolment in classroom.enrolments.filter(pk=whole_number(request.POST.get("remove"), 0)):
        records.remove(enrolment)
    for assignment in classroom.assignments.filter(pk=whole_number(request.POST.get("withdraw"), 0)):
        setting.withdraw(assignment)
    return redirect(classroom)


@require_POST
def delete(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Its markets and gradebook go with it. Students keep their own work."""
    classroom = taught(request, pk, Rank.OWNER, archived_too=True)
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
