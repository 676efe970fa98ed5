"""What an instructor can do with one student's record."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from sandbox.classes.access import taught
from sandbox.classes.people import duplicates, erasing, records
from sandbox.classes.people.fields import NameField
from sandbox.classes.people.moving import discard
from sandbox.classes.people.namesakes import alike, by_surname
from sandbox.classes.people.students import warn_of_lessons
from sandbox.hosting.refusals import RefusalError
from sandbox.screen.fields import Form, whole_number


class RenameForm(Form):
    name = NameField(help_text="It changes in the gradebook, and in every market and its standings.")


@never_cache
def manage(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    classroom = taught(request, pk, archived_too="erase" in request.POST)
    student = get_object_or_404(classroom.enrolments, pk=number)
    if "erase" in request.POST:
        erasing.erase(student)
        discard(student.visitor)
        messages.success(request, "The student has been erased.")
        warn_of_lessons(request, classroom, student.name)
        return redirect("classes:students", pk)
    if "remove" in request.POST:
        records.remove(student)
        messages.success(request, f"{student} has been removed.")
        return redirect("classes:students", pk)
    if "reissue" in request.POST:
        records.reissue(student)
        messages.success(request, f"The old links have ended. Send {student} the new one below.")
        return redirect(request.path)
    form = RenameForm(request.POST if request.method == "POST" else None, initial={"name": student.name})
    if form.is_valid():
        student.surname = student.surname if student.surname in form.cleaned_data["name"] else ""
        student.roster_name = student.roster_name or (student.name if student.rostered else "")
        student.save(update_fields=["surname", "roster_name"])
        records.rename(student, form.cleaned_data["name"])
        messages.success(request, "The name has been changed.")
        return redirect(request.path)
    records.invite([student])
    everyone = dict(by_surname(classroom))
    context = {
        "classroom": classroom,
        "tab": "students",
        "student": student,
        "label": everyone.pop(student),
        "others": sorted(everyone.items(), key=lambda row: not alike(row[0].name, student.name)),
        "form": form,
        "link": reverse("classes:carry-on", args=[student.invitation]),
    }
    return render(request, "classes/people/manage.html", context)


def merge(request: HttpRequest, pk: UUID, number: int) -> HttpResponse:
    """It shows which marks would go before it does anything."""
    classroom = taught(request, pk)
    kept = get_object_or_404(classroom.enrolments, pk=number)
    other = (
        classroom.enrolments.exclude(pk=number).filter(pk=whole_number(request.GET.get("with"), 0)).first()
    )
    if other is None:
        raise RefusalError("Choose another student of this class to merge with.", 404)
    if request.method == "POST":
        duplicates.merge_records(kept, other)
        messages.success(request, f"The two records are now one, under {kept}.")
        return redirect("classes:manage-student", pk, number)
    named = dict(by_surname(classroom))
    context = {
        "classroom": classroom,
        "tab": "students",
        "kept": kept,
        "other": other,
        "kept_label": named[kept],
        "other_label": named[other],
        "overlaps": [
            [(each, named[each.enrolment]) for each in pair]
            for pair in duplicates.overlaps(kept, other)
            if pair.goes.started
        ],
    }
    return render(request, "classes/people/merge.html", context)
