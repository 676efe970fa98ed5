"""Taking a seat in a class with its code."""

import re
import unicodedata

from django import forms
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from sandbox.classes.access import taught_by
from sandbox.classes.models import Classroom, Enrolment, changed
from sandbox.classes.people.fields import NameField
from sandbox.classes.people.links import take_seat
from sandbox.classes.people.namesakes import alike
from sandbox.hosting.guesses import Throttle
from sandbox.screen.fields import Form
from sandbox.text.names import folded
from sandbox.visitors.identity import arrive, same_person, visitor_id
from sandbox.visitors.occupant import Occupant

MAX_STUDENTS = 500
JOIN_CODES = Throttle("wrong class codes", 10, 1000, 1000)  # its target is the browser
STUDENT_IDS = Throttle("wrong student IDs", 5, 500, 10)  # its target is the seat

_NOT_ON_THE_ROSTER = (
    "This class takes only the students on its roster. Open the link that your instructor sent you, "
    "or give your name and student ID as the roster has them."
)


def _bare(text: str) -> str:
    """Letters and digits alone, in one case and width."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", folded(text))).upper()


class JoinForm(Form):
    """It asks for the last two only when a name is not enough."""

    code = forms.CharField(label="Class code", max_length=40)
    name = NameField(label="Your name")
    student_id = forms.CharField(label="Your student ID", max_length=100, required=False)
    namesake = forms.BooleanField(
        label="I am someone else with the same name", required=False, help_text="You get a seat of your own."
    )

    def __init__(self, request: HttpRequest) -> None:
        data = request.POST if request.method == "POST" else None
        super().__init__(data, initial={"code": request.GET.get("code", "")})
        self.request, self.asked = request, {"code", "name"}
        self.stays = True  # whether the browser's occupant is who is joining
        self.seat: Enrolment | None = None  # theirs already, or waiting for them

    def shown(self) -> list[forms.BoundField]:
        return [field for field in self if field.name in self.asked]

    def clean_code(self) -> Classroom:
        with JOIN_CODES.guarding(self.request, self.request.META.get("CSRF_COOKIE", "")):
            if (classroom := Classroom.objects.filter(code=_bare(self.cleaned_data["code"])).first()) is None:
                raise forms.ValidationError(
                    "No class has that code. It may have been changed: ask your instructor."
                )
        return classroom

    def clean(self) -> None:
        if self.errors:
            return
        classroom, name = self.cleaned_data["code"], self.cleaned_data["name"]
        seats, answer = Occupant(self.request).seats, same_person(self.request)
        if answer is None and seats and not any(alike(seat.name, name) for seat in seats):
            raise forms.ValidationError(f"Say whether you are {seats[-1]}, who was last here.")
        self.stays = answer is not False
        self.seat = next((seat for seat in seats if self.stays and seat.classroom == classroom), None)
        if self.seat:
            return
        if not classroom.takes_students:
            cause = "This class takes no new students. If you are in it already, open your personal link."
            raise forms.ValidationError({"code": cause})
        students = list(classroom.enrolments.all())
        similar = [each for each in students if alike(each.name, name)]
        claimable = [each for each in similar if each.student_id and not each.arrived]
        limited = classroom.joining == Classroom.Joining.ROSTER
        if claimable or limited:
            self.asked.add("student_id")
        if claimable and self.cleaned_data["student_id"] and not self.cleaned_data["namesake"]:
            self.seat = self._claim(claimable, limited)
        elif limited:
            raise forms.ValidationError({"student_id": _NOT_ON_THE_ROSTER})
        elif len(students) >= MAX_STUDENTS:
            raise forms.ValidationError({"code": f"This class is full: it has {MAX_STUDENTS} students."})
        elif similar and not self.cleaned_data["namesake"]:
            self.asked.add("namesake")
            ways = "give your student ID, or open" if claimable else "open"
            cause = (
                f"Someone has that name in this class. If it is you, {ways} your personal link. "
                "Your instructor can send you one."
            )
            raise forms.ValidationError({"name": cause})

    def _claim(self, seats: list[Enrolment], limited: bool) -> Enrolment:
        """A spreadsheet may have dropped an ID's leading zeros."""
        given = _bare(self.cleaned_data["student_id"]).lstrip("0")
        with STUDENT_IDS.guarding(self.request, str(min(seat.pk for seat in seats))):
            for seat in seats:
                if given and _bare(seat.student_id).lstrip("0") == given:
                    return seat
            if not limited:
                self.asked.add("namesake")
            cause = _NOT_ON_THE_ROSTER if limited else "The roster has another ID for that name."
            raise forms.ValidationError({"student_id": cause})


def join(request: HttpRequest) -> HttpResponse:
    form = JoinForm(request)
    if not form.is_valid():
        context = {
            "form": form,
            "joining": form.is_bound or "code" in request.GET,
            "taught": taught_by(visitor_id(request)).order_by("archived", "name"),
        }
        return render(request, "classes/join.html", context)
    classroom, visitor = form.cleaned_data["code"], arrive(request, stays=form.stays)
    if form.seat:
        take_seat(form.seat, visitor)
    else:
        with transaction.atomic():
            changed(classroom.pk)
            classroom.enrolments.get_or_create(visitor=visitor, defaults={"name": form.cleaned_data["name"]})
    return redirect("classes:work", classroom.pk)
