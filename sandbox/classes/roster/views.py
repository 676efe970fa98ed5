"""Importing a roster: send it, see what it would do, and then do it."""

import hashlib
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize

from sandbox.classes.access import taught
from sandbox.classes.models import Classroom
from sandbox.classes.people.joining import MAX_STUDENTS
from sandbox.classes.roster import matching
from sandbox.classes.roster.columns import LABELS
from sandbox.classes.roster.forms import ListForm, ReadingForm, unpacked
from sandbox.classes.roster.reading import IDENTIFIERS, students_in
from sandbox.hosting.refusals import RefusalError, sentence
from sandbox.hosting.workers import begin_long_work


def roster(request: HttpRequest, pk: UUID) -> HttpResponse:
    classroom = taught(request, pk)
    if request.method == "POST":
        begin_long_work()
    if "packed" in request.POST:
        try:
            reading = ReadingForm(unpacked(request.POST["packed"]), request.POST.dict())
        except ValueError as error:
            raise RefusalError(sentence(error), 400) from None
        return _preview(request, classroom, reading)
    form = ListForm(request.POST, request.FILES) if request.method == "POST" else ListForm()
    if form.is_valid():
        return _preview(request, classroom, ReadingForm(form.sent))
    return render(
        request, "classes/roster/send.html", {"classroom": classroom, "tab": "students", "form": form}
    )


def _preview(request: HttpRequest, classroom: Classroom, form: ReadingForm) -> HttpResponse:
    context: dict[str, Any] = {"classroom": classroom, "tab": "students", "form": form}
    if form.is_valid():
        students, left_out = students_in(form.table, form.chosen)
        drop = form.cleaned_data["drop"]
        with transaction.atomic():
            Classroom.objects.select_for_update().get(pk=classroom.pk)
            plan = matching.plan_for(classroom, students, adopt=form.cleaned_data["adopt"])
            seats, seen = plan.seats + len(plan.new) - drop * len(plan.never_came), _digest(plan)
            if plan.new and seats > MAX_STUDENTS:
                form.add_error(None, f"That would make {seats:,} students. A class may have {MAX_STUDENTS}.")
            if accepted := request.POST.get("apply") == seen and not form.errors:
                matching.seat_students(classroom, plan)
        if accepted:
            matching.rename_and_drop(plan, drop=drop)
            messages.success(request, _done(plan, drop=drop))
            return redirect("classes:students", classroom.pk)
        shown = [field for field in (*IDENTIFIERS, "section") if field in form.chosen]
        matches = sorted(plan.matches, key=lambda match: match.unchanged)
        context |= {
            "plan": plan,
            "seen": seen,
            "moved": request.POST.get("apply", seen) != seen,
            "faults": [row for row in left_out if row.fault],
            "skipped": [row for row in left_out if not row.fault],
            "headings": [LABELS[field] for field in shown],
            "rows": [(match, [getattr(match.student, field) for field in shown]) for match in matches],
            "unidentified": not {*IDENTIFIERS} & {*form.chosen},
            "joined": classroom.enrolments.filter(rostered=False).exists(),
        }
    return render(request, "classes/roster/preview.html", context)


def _digest(plan: matching.Plan) -> str:
    """Only the plan that was shown is carried out."""
    matches = [(match.student, match.seat and match.seat.pk, match.changes) for match in plan.matches]
    return hashlib.sha256(repr((matches, [seat.pk for seat in plan.never_came])).encode()).hexdigest()


def _done(plan: matching.Plan, *, drop: bool) -> str:
    added, removed = len(plan.new), f", {len(plan.never_came)} removed" if drop else ""
    return f"Roster imported: {added} student{pluralize(added)} added, {len(plan.updated)} updated{removed}."
