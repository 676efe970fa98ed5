"""The Settings tab: a class's name and time zone, archiving it, and copying it to another term."""

from typing import Any
from uuid import UUID
from zoneinfo import ZoneInfo

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from sandbox.classes import marks
from sandbox.classes.access import Rank, taught
from sandbox.classes.assignments import copying, setting, zones
from sandbox.classes.assignments.listing import posted
from sandbox.classes.assignments.schedule import DayField, shift
from sandbox.classes.models import Classroom, Submission, changed
from sandbox.classes.teaching import MAX_CLASSES
from sandbox.screen.fields import Form
from sandbox.text.names import tidy
from sandbox.trading import clocks, revisions
from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import visitor_id


class NamedForm(Form):
    name = forms.CharField(max_length=100, error_messages={"required": "Give the class a name."})

    def clean_name(self) -> str:
        if name := tidy(self.cleaned_data["name"]):
            return name
        raise forms.ValidationError("Give the class a name.")


class SettingsForm(NamedForm):
    time_zone = zones.ZoneField(chosen=True)
    keep_clock = forms.BooleanField(
        label="Keep the clock times if the zone changes",
        required=False,
        initial=True,
        help_text="Work due at 23:59 is then due at 23:59 in the new zone. Untick it to move nothing.",
    )


class CopyForm(NamedForm):
    starts = DayField("Move that day to", required=True, error_messages={"required": "Give the new day."})

    def __init__(self, classroom: Classroom, data: Any) -> None:
        super().__init__(data, auto_id="copy_%s", initial={"name": f"{classroom.name[:93]} (copy)"})
        self.fields["name"].label = "The copy's name"
        self.first = copying.first_day(classroom)
        if self.first is None:
            del self.fields["starts"]

    @property
    def days(self) -> int:
        return (self.cleaned_data["starts"] - self.first).days if self.first else 0


def _page(request: HttpRequest, classroom: Classroom, **bound: Form) -> HttpResponse:
    context = {
        "classroom": classroom,
        "form": SettingsForm(initial={"name": classroom.name, "time_zone": classroom.time_zone}),
        "copy": CopyForm(classroom, None),
        "tab": "settings",
        "running": classroom.markets.exclude(state=TradingSession.State.CLOSED).count(),
        "may_manage": classroom.rank >= Rank.INSTRUCTOR,
        "may_delete": classroom.rank == Rank.OWNER,
    }
    return render(request, "classes/assignments/settings.html", context | bound)


def settings(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk, Rank.INSTRUCTOR if request.method == "POST" else Rank.ASSISTANT)
    form = SettingsForm(posted(request))
    if not form.is_valid():
        return _page(request, classroom, form=form) if form.is_bound else _page(request, classroom)
    before = classroom.zone
    classroom.name, classroom.time_zone = form.cleaned_data["name"], form.cleaned_data["time_zone"]
    with transaction.atomic():
        classroom.save(update_fields=["name", "time_zone"])
        changed(pk)
        if form.cleaned_data["keep_clock"] and classroom.time_zone != before.key:
            _keep_clock_times(classroom, before)
    revisions.revise_all(classroom.markets.all())  # their screens name the class
    messages.success(request, "Saved.")
    return redirect("classes:settings", pk)


def _keep_clock_times(classroom: Classroom, before: ZoneInfo) -> None:
    for assignment in classroom.assignments.all():
        setting.save(shift(assignment, 0, before, classroom.zone))
    for each in Submission.objects.filter(assignment__classroom=classroom).exclude(extension=None):
        until = each.extension and zones.closing(*zones.moved(each.extension, 0, before), classroom.zone)
        marks.extend(each.assignment, each.enrolment, until)


@require_POST
def archive(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Or with `restore`, bring it back."""
    classroom = taught(request, pk, archived_too=True)
    classroom.archived = "restore" not in request.POST
    classroom.save(update_fields=["archived"])
    changed(pk)
    if classroom.archived:
        for market in classroom.markets.exclude(state=TradingSession.State.CLOSED):
            clocks.set_state(market.pk, TradingSession.State.CLOSED)
    messages.success(request, "The class is archived." if classroom.archived else "The class is restored.")
    return redirect("classes:settings", pk)


@require_POST
@login_required
def copy(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom, owner = taught(request, pk, archived_too=True), visitor_id(request)
    form = CopyForm(classroom, request.POST)
    if form.is_valid() and Classroom.objects.filter(owner_id=owner).count() >= MAX_CLASSES:
        form.add_error(None, f"You have {MAX_CLASSES} classes, which is the limit. Delete one first.")
    if not form.is_valid():
        return _page(request, classroom, copy=form)
    new = copying.copy(classroom, owner, form.cleaned_data["name"], form.days)
    messages.success(
        request, "This is the copy. Check its dates against the term's holidays, then add its students."
    )
    return redirect("classes:assignments", new.pk)
