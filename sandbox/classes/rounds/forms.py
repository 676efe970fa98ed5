"""Choosing a case for a class: to run in one book, or as homework."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.db import transaction
from django.utils import timezone

from sandbox.cases.case import Case
from sandbox.cases.catalogue import CASES
from sandbox.cases.writing import write_case
from sandbox.classes import deadlines
from sandbox.classes.assignments import setting
from sandbox.classes.assignments.schedule import ScheduleForm
from sandbox.classes.models import Assignment, Classroom
from sandbox.classes.rounds.kind import secret_of
from sandbox.flows import presets
from sandbox.screen.fields import Form, Parsed
from sandbox.screen.session_forms import Card
from sandbox.trading import rounds
from sandbox.trading.models import TradingSession

MAX_ROUNDS = 10
_REUSE = "In this class a seed always gives the same market. Students never see it."


def _is_over(homework: Assignment) -> bool:
    if homework.deadline is None:
        return homework.released
    past = homework.deadline < timezone.now()
    return past and not (homework.holds_debriefs or deadlines.last_extension(homework))


class CaseForm(Form):
    cases: Mapping[str, Case]
    classroom: Classroom

    case = forms.ChoiceField(widget=forms.RadioSelect, error_messages={"required": "Choose a case."})
    rounds = forms.TypedChoiceField(
        choices=[("", "As the case has it"), *((n, str(n)) for n in range(1, MAX_ROUNDS + 1))],
        coerce=int,
        empty_value=None,
        required=False,
        help_text="A student's mark is the mean of their rounds.",
    )

    def offer(self, cases: Mapping[str, Case]) -> None:
        self.cases, self.by_staff = cases, cases.keys() - CASES.keys()
        self.fields["case"].choices = list(cases.items())  # type: ignore[attr-defined]

    def homework_on(self, seed: int) -> Assignment | None:
        return self.classroom.assignments.filter(kind=Assignment.Kind.CASE, terms__seed=seed).first()

    def assignment(self, in_class: bool, seed: int | None) -> Assignment:
        case = self.cases[slug := self.cleaned_data["case"]]
        terms = {"rounds": self.cleaned_data["rounds"] or case.rounds, "seed": seed, "in_class": in_class}
        return Assignment(
            kind=Assignment.Kind.CASE, slug=slug, title=case.title, source=write_case(case), terms=terms
        )


class RunForm(CaseForm):
    seed = Parsed(presets.seed, "Seed", f"Leave it empty for a new market. {_REUSE}")
    counts = forms.BooleanField(
        label="Put the marks in the gradebook",
        required=False,
        initial=True,
        help_text="Out of 100, against robots that trade the same round.",
    )

    def __init__(self, classroom: Classroom, cases: Mapping[str, Case], data: Any) -> None:
        super().__init__(data)
        self.classroom = classroom
        self.offer(cases)

    def clean_seed(self) -> int | None:
        """The round's debrief would show the true value of homework that is still to be done."""
        seed: int | None = self.cleaned_data["seed"]
        if seed is not None and (homework := self.homework_on(seed)) and not _is_over(homework):
            raise forms.ValidationError(
                f"The homework “{homework}” has this seed, and a debrief would give its market away. "
                "Choose another, or wait until its answers are shown."
            )
        return seed

    @transaction.atomic
    def open(self) -> TradingSession:
        classroom, seed = self.classroom, self.cleaned_data["seed"]
        column = self.assignment(in_class=True, seed=None)
        if self.cleaned_data["counts"]:
            column.classroom, column.title = classroom, f"{column.title} (in class)"
            setting.save(column)
        return rounds.first(
            classroom.owner,
            column.source,
            presets.new_seed() if seed is None else seed,
            rounds=column.terms["rounds"],
            secret=secret_of(classroom),
            classroom_id=classroom.pk,
            assignment_id=column.pk,
        )


_MARKETS = [
    (
        "own",
        Card(
            "Each student their own",
            "nobody can tell a classmate what comes next, so scores show at once",
            "own",
        ),
    ),
    (
        "same",
        Card(
            "The same for everyone",
            "everyone has the same luck, so scores wait for the deadline, and replays until no work is taken",
            "same",
        ),
    ),
]


class HomeworkForm(CaseForm, ScheduleForm):
    market = forms.ChoiceField(choices=_MARKETS, initial="own", widget=forms.RadioSelect)
    seed = Parsed(presets.seed, "Seed", f"Leave it empty to have one drawn. {_REUSE}")

    def __init__(self, classroom: Classroom, cases: Mapping[str, Case], data: Any) -> None:
        super().__init__(classroom, data)
        self.offer(cases)

    def clean_seed(self) -> int | None:
        seed: int | None = self.cleaned_data["seed"]
        if seed is None or self.cleaned_data.get("market") != "same":
            return seed
        if (
            used := self.homework_on(seed)
            or self.classroom.markets.exclude(case="").filter(seed=seed).first()
        ):
            raise forms.ValidationError(
                f"“{used}” has this seed, and its debrief would give this market away. Choose another."
            )
        return seed

    def save(self) -> Assignment:
        same, seed = self.cleaned_data["market"] == "same", self.cleaned_data["seed"]
        shared = presets.new_seed() if seed is None else seed
        homework = self.apply(self.assignment(in_class=False, seed=shared if same else None))
        homework.graded = same  # which is what holds its answers back
        return setting.save(homework)
