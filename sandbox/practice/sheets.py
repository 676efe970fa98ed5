"""Problem sheets and their keys, for printing. Only the instructor who made one can open it."""

import re
from string import ascii_uppercase
from typing import Any
from uuid import UUID

from django import forms
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import SafeString
from django.views.decorators.http import require_POST

from sandbox.practice.models import BY_SLUG, MAX_TITLE, Sheet
from sandbox.practice.staging import Stage
from sandbox.practice.turns import fresh_problem
from sandbox.problems import LEVELS, SKILLS, Problem, decode
from sandbox.screen.fields import Form, WholeField
from sandbox.visitors.identity import ensure_visitor, visitor_id

MAX_SHEETS = 50
MAX_PROBLEMS = 40
MAX_VERSIONS = 4
_PRINTED = ("clock", "ladder", "routing", "orders", "tape", "account")
_ID = re.compile(r' id="[^"]*"')


def _how_many(what: str, most: int, usual: int) -> WholeField:
    faults = dict.fromkeys(
        ("required", "invalid", "min_value", "max_value"), f"A sheet has 1 to {most} {what}."
    )
    return WholeField(label=what.title(), min_value=1, max_value=most, initial=usual, error_messages=faults)


class SheetForm(Form):
    title = forms.CharField(
        max_length=MAX_TITLE, initial="Problem sheet", error_messages={"required": "Give the sheet a title."}
    )
    count = _how_many("problems", MAX_PROBLEMS, 8)
    versions = _how_many("versions", MAX_VERSIONS, 2)
    levels = forms.TypedMultipleChoiceField(
        choices=[(level, f"Level {level}") for level in LEVELS],
        coerce=int,
        initial=list(LEVELS),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Choose at least one level."},
    )
    skills = forms.MultipleChoiceField(
        choices=[(skill.slug, skill.name) for skill in SKILLS],
        error_messages={"required": "Choose at least one skill."},
    )

    def clean(self) -> None:
        skills = len(set(self.cleaned_data.get("skills", ())))
        if self.cleaned_data.get("count", skills) < skills:
            self.add_error("count", f"{skills} skills need at least {skills} problems.")

    def plan(self) -> list[tuple[str, int]]:
        """The skills take turns, and the levels rise down the sheet."""
        skills = [slug for slug in BY_SLUG if slug in self.cleaned_data["skills"]]
        levels, count = sorted(set(self.cleaned_data["levels"])), self.cleaned_data["count"]
        return [(skills[at % len(skills)], levels[at * len(levels) // count]) for at in range(count)]


@login_required
def desk(request: HttpRequest) -> HttpResponse:
    owner = ensure_visitor(request)
    form = SheetForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        if owner.sheets.count() < MAX_SHEETS:
            plan, versions = form.plan(), range(form.cleaned_data["versions"])
            drawn = [[fresh_problem(skill, level) for skill, level in plan] for _ in versions]
            return redirect(owner.sheets.create(title=form.cleaned_data["title"], versions=drawn))
        form.add_error(None, f"You have {MAX_SHEETS} sheets, which is the limit. Delete one first.")
    context = {
        "form": form,
        "skills": SKILLS,
        "chosen": request.POST.getlist("skills"),
        "sheets": owner.sheets.defer("versions").order_by("-created"),
    }
    return render(request, "practice/sheets.html", context)


def _own_sheet(request: HttpRequest, pk: UUID) -> Sheet:
    return get_object_or_404(Sheet, pk=pk, owner_id=visitor_id(request))


def _versions(sheet: Sheet) -> dict[str, list[Problem]]:
    lettered = zip(ascii_uppercase, sheet.versions, strict=False)
    return {letter: [decode(stored) for stored in problems] for letter, problems in lettered}


def on_paper(problem: Problem) -> dict[str, Any]:
    """A page holds many books, so they give up their ids."""
    drawn = Stage(problem).panels
    panels = {name: SafeString(_ID.sub("", drawn[name])) for name in _PRINTED if name in drawn}
    return {"kind": problem.kind, "text": problem.text, "choices": problem.choices, "panels": panels}


def sheet(request: HttpRequest, pk: UUID) -> HttpResponse:
    own = _own_sheet(request, pk)
    versions = {letter: list(map(on_paper, problems)) for letter, problems in _versions(own).items()}
    return render(request, "practice/sheet.html", {"sheet": own, "versions": versions})


def key(request: HttpRequest, pk: UUID) -> HttpResponse:
    own = _own_sheet(request, pk)
    versions = {
        letter: [(problem, BY_SLUG.get(problem.skill)) for problem in problems]
        for letter, problems in _versions(own).items()
    }
    return render(request, "practice/key.html", {"sheet": own, "versions": versions})


@require_POST
def delete(request: HttpRequest, pk: UUID) -> HttpResponse:
    _own_sheet(request, pk).delete()
    return redirect("practice:sheets")
