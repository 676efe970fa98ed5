"""Taking a seat in a class, by its code or by a personal link."""

from django import forms
from django.contrib.auth import logout
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from sandbox.classes.models import Classroom, Enrolment, changed
from sandbox.hosting.guesses import Throttle
from sandbox.screen.fields import Form
from sandbox.visitors.identity import become, current_visitor, ensure_visitor, visitor_id

MAX_STUDENTS = 500
JOIN_CODES = Throttle("wrong class codes", 10, 1000, 1000)  # its target is the browser


class JoinForm(Form):
    code = forms.CharField(label="Class code", max_length=20)
    name = forms.CharField(label="Your name", max_length=60)

    def __init__(self, request: HttpRequest) -> None:
        data = request.POST if request.method == "POST" else None
        super().__init__(data, initial={"code": request.GET.get("code", "")})
        self.request, self.visitor = request, visitor_id(request)

    def clean_code(self) -> Classroom:
        code = "".join(self.cleaned_data["code"].split()).upper()
        with JOIN_CODES.guarding(self.request, self.request.META.get("CSRF_COOKIE", "")):
            if (classroom := Classroom.objects.filter(code=code).first()) is None:
                raise forms.ValidationError(
                    "No class has that code. It may have been changed: ask your instructor."
                )
        return classroom

    def clean_name(self) -> str:
        return " ".join(self.cleaned_data["name"].split())

    def clean(self) -> None:
        classroom, name = self.cleaned_data.get("code"), self.cleaned_data.get("name", "")
        others = classroom.enrolments.exclude(visitor_id=self.visitor) if classroom else []
        if len(others) >= MAX_STUDENTS:
            self.add_error("code", f"This class is full: it has {MAX_STUDENTS} students.")
        if name.casefold() in {other.name.casefold() for other in others}:
            self.add_error(
                "name",
                "Someone has that name. If it is you, open your personal link; if not, add an initial.",
            )


def join(request: HttpRequest) -> HttpResponse:
    form = JoinForm(request)
    if form.is_valid():
        classroom = form.cleaned_data["code"]
        classroom.enrolments.get_or_create(
            visitor=ensure_visitor(request), defaults={"name": form.cleaned_data["name"]}
        )
        changed(classroom.pk)
        return redirect("classes:work", classroom.pk)
    joined = Enrolment.objects.filter(visitor_id=visitor_id(request)).select_related("classroom")
    taught = Classroom.objects.filter(owner_id=visitor_id(request))
    context = {"form": form, "joined": joined, "taught": taught}
    return render(request, "classes/join.html", context)


def carry_on(request: HttpRequest, key: str) -> HttpResponse:
    """A personal link opens an anonymous student's work. One with an account must sign in."""
    enrolment = get_object_or_404(Enrolment, key=key)
    if enrolment.visitor.user_id:
        return redirect_to_login(reverse("classes:work", args=[enrolment.classroom_id]))
    if request.method != "POST":
        return render(
            request, "form.html", {"title": f"Carry on as {enrolment.name}", "action": "Carry on here"}
        )
    here = current_visitor(request)
    logout(request)
    # On a shared computer, another student's work stays theirs.
    become(request, enrolment.visitor, None if here and here.enrolments.exists() else here)
    return redirect("classes:work", enrolment.classroom_id)
