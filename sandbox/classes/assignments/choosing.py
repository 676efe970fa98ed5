"""The forms that choose lessons, skills and problem sets."""

from typing import Any

from django import forms

from sandbox.classes.assignments import offers
from sandbox.classes.assignments.offers import Offer
from sandbox.classes.assignments.schedule import ModeForm, ScheduleForm, shift
from sandbox.classes.models import Assignment, Classroom
from sandbox.practice.models import MAX_TITLE, TOP
from sandbox.practice.sheets import MAX_PROBLEMS
from sandbox.problems import LEVELS
from sandbox.screen.fields import WholeField

SPACINGS = {
    0: "The same for all",
    1: "One a day",
    2: "One every two days",
    7: "One a week",
    14: "One a fortnight",
}


class TicksForm(ScheduleForm):
    """A tick on a track stands for all that is in it."""

    ticked = forms.MultipleChoiceField(required=False)
    tracks = forms.MultipleChoiceField(required=False)
    noun = "skill"

    def __init__(self, classroom: Classroom, data: Any, offered: list[Offer]) -> None:
        super().__init__(classroom, data)
        self.offered = offered
        self.fields["ticked"].choices = [(o.assignment.slug, "") for o in offered]  # type: ignore[attr-defined]
        self.fields["tracks"].choices = [(o.track, "") for o in offered]  # type: ignore[attr-defined]

    @property
    def chosen(self) -> list[Offer]:
        ticked, tracks = self.cleaned_data.get("ticked", ()), self.cleaned_data.get("tracks", ())
        return [each for each in self.offered if each.assignment.slug in ticked or each.track in tracks]

    def clean(self) -> None:
        super().clean()
        if not self.chosen:
            self.add_error(None, f"Tick at least one {self.noun}, or a whole track.")


class SpacedForm(TicksForm):
    """Each tick becomes an assignment of its own."""

    every = forms.TypedChoiceField(
        label="Space the dates",
        choices=SPACINGS,
        coerce=int,
        required=False,
        help_text="The dates above are the first one's. The rest follow in the list's order.",
    )

    def clean(self) -> None:
        super().clean()
        data = self.cleaned_data
        if data.get("every") and not (data["opens"] or data["deadline"] or self.errors):
            self.add_error("due_day", "Give the first date, to space the others from.")

    def assignments(self) -> list[Assignment]:
        every = self.cleaned_data["every"] or 0
        return [
            shift(self.apply(each.assignment), at * every, self.zone) for at, each in enumerate(self.chosen)
        ]


class LessonsForm(SpacedForm, ModeForm):
    noun = "lesson"


class SkillsForm(SpacedForm):
    level = forms.TypedChoiceField(
        label="How far to get",
        choices=[(n, f"Master it: pass all {TOP} levels" if n == TOP else f"Pass level {n}") for n in LEVELS],
        coerce=int,
        initial=TOP,
    )

    def assignments(self) -> list[Assignment]:
        for each in self.chosen:
            each.assignment.terms = {"level": self.cleaned_data["level"]}
        return super().assignments()


class ProblemsForm(TicksForm, ModeForm):
    title = forms.CharField(max_length=MAX_TITLE, error_messages={"required": "Give the set a title."})
    count = WholeField(
        label="Problems",
        min_value=1,
        max_value=MAX_PROBLEMS,
        initial=8,
        error_messages=dict.fromkeys(
            ("required", "invalid", "min_value", "max_value"), f"A set has 1 to {MAX_PROBLEMS} problems."
        ),
    )
    level = forms.TypedChoiceField(choices=[(n, f"{n} of {TOP}") for n in LEVELS], coerce=int)

    def __init__(self, classroom: Classroom, data: Any) -> None:
        super().__init__(classroom, data, offers.skills())
        earlier = classroom.assignments.filter(kind=Assignment.Kind.PROBLEMS).count()
        self.initial["title"] = f"Problem set {earlier + 1}"

    def clean(self) -> None:
        super().clean()
        skills = len(self.chosen)
        if self.cleaned_data.get("count", skills) < skills:
            self.add_error("count", f"{skills} skills need at least {skills} problems.")

    def assignments(self) -> list[Assignment]:
        data, skills = self.cleaned_data, [each.assignment.slug for each in self.chosen]
        terms = {"skills": skills, "level": data["level"], "count": data["count"]}
        kind = Assignment.Kind.PROBLEMS
        return [self.apply(Assignment(kind=kind, slug="problems", title=data["title"], terms=terms))]
