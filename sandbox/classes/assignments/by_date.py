"""Release 1.0.0's way to assign: one lesson and a day, posted to the class's own address."""

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from sandbox.classes.assignments import offers, setting, zones
from sandbox.classes.assignments.schedule import DayField
from sandbox.classes.models import Assignment, Classroom
from sandbox.screen.fields import Form
from sandbox.visitors.identity import visitor_id


class ByDateForm(Form):
    lesson = forms.ChoiceField(help_text="Assign one again to change its date.")
    due = DayField("Due")


def assign(request: HttpRequest, classroom: Classroom) -> HttpResponse:
    offered = {
        each.assignment.slug: each.assignment for each in offers.lessons(classroom, visitor_id(request))
    }
    form = ByDateForm(request.POST)
    form.fields["lesson"].choices = [(slug, str(each)) for slug, each in offered.items()]  # type: ignore[attr-defined]
    if not form.is_valid():
        return render(request, "form.html", {"form": form, "title": "Assign a lesson", "action": "Assign"})
    slug, due = form.cleaned_data["lesson"], form.cleaned_data["due"]
    already = classroom.assignments.filter(kind=Assignment.Kind.LESSON, slug=slug, graded=False).first()
    assignment = already or offered[slug]
    assignment.deadline = due and zones.closing(due, zones.DAY_ENDS, classroom.zone)
    setting.save(assignment)
    return redirect(classroom)
