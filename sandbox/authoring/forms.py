"""Writing a lesson through forms. Expected results come from what the market did."""

from typing import Any

from django import forms

from sandbox.authoring.outline import MAX_LENGTH, Outline
from sandbox.explaining.sentences import describe
from sandbox.lessons.facts import YOUR_FACTS, name_of
from sandbox.lessons.reading import PANELS
from sandbox.screen.fields import Form


def _long(label: str, help_text: str, rows: int = 3, *, required: bool = False) -> forms.CharField:
    widget = forms.Textarea({"rows": rows})
    return forms.CharField(
        label=label, help_text=help_text, required=required, max_length=5000, widget=widget
    )


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.splitlines() if line.strip()]


class DraftForm(Form):
    revision = forms.IntegerField(widget=forms.HiddenInput, min_value=0, max_value=2**31)

    def source(self) -> str:
        raise NotImplementedError


class TextForm(DraftForm):
    text = forms.CharField(
        max_length=MAX_LENGTH, strip=False, widget=forms.Textarea({"rows": 28, "wrap": "off"})
    )

    def source(self) -> str:
        return str(self.cleaned_data["text"]).replace("\r\n", "\n")


class HeadingForm(DraftForm):
    title = forms.CharField(max_length=100)
    aim = forms.CharField(max_length=300, required=False, help_text="What the student will be able to do.")

    def __init__(self, outline: Outline, data: Any) -> None:
        super().__init__(data, initial=dict(outline.heading))
        self.outline = outline

    def source(self) -> str:
        self.outline.heading |= {name: self.cleaned_data[name] for name in ("title", "aim")}
        return self.outline.text()


class StepForm(DraftForm):
    """Adds a step of some `kind` before `index`, or with no kind rewords the one that is there."""

    title = forms.CharField(max_length=100)
    text = _long("Text", "Markdown: **bold**, lists and tables.", 6, required=True)
    highlight = forms.ChoiceField(
        choices=[("", "No panel"), *((name, name) for name in PANELS)], required=False
    )

    def __init__(self, outline: Outline, data: Any, index: int, kind: str | None) -> None:
        self.outline, self.index, self.adding = outline, index, kind is not None
        self.step: dict[str, Any]
        self.kind, self.step = (kind, {}) if kind else outline.steps[index]
        super().__init__(data, initial=self.step | {"hints": "\n".join(self.step.get("hints", ()))})
        if self.adding and self.kind == "predict":
            self._ask_about()
        elif self.adding and self.kind == "task":
            self._set_goal()
        if self.kind != "say":
            self.fields["hints"] = _long("Hints", "One on each line. Each wrong try unlocks the next.")
            self.fields["why"] = _long("Explanation", "Shown once the student has it right.")

    def _ask_about(self) -> None:
        before = self.outline.facts(self.index, self.index)
        self.known = self.outline.facts(self.index, self.outline.run_end(self.index))
        # What changed comes first.
        ranked = sorted(self.known, key=lambda fact: self.known[fact] == before.get(fact))
        self.fields["about"] = forms.ChoiceField(
            label="Ask about",
            help_text="The right answer is what happens between here and the next teaching step.",
            choices=[(fact, f"{name_of(fact)} = {self.known[fact]}") for fact in ranked],
        )
        self.fields["wrong"] = _long(
            "Wrong choices", "One on each line. With none, the student types the answer."
        )

    def _set_goal(self) -> None:
        ends = range(self.index + 1, self.outline.run_end(self.index) + 1)[:20]
        commands = {end: self.outline.commands(end - 1, end) for end in ends}
        self.fields["end"] = forms.TypedChoiceField(
            label="The model answer runs up to",
            coerce=int,
            choices=[(end, describe(found[0])) for end, found in commands.items() if found],
        )
        self.fields["goal"] = forms.MultipleChoiceField(
            label="The student must match the model answer in",
            choices=YOUR_FACTS.items(),
            widget=forms.CheckboxSelectMultiple,
        )

    def source(self) -> str:
        data, steps = self.cleaned_data, self.outline.steps
        step = self.step | {
            name: data[name] for name in ("title", "text", "highlight", "why") if name in data
        }
        step["hints"] = _lines(data.get("hints", ""))
        end = data.get("end", self.index + (not self.adding))
        if "about" in data:
            answer, wrong = self.known[data["about"]], _lines(data["wrong"])
            choices = {choice: choice for choice in sorted([answer, *wrong])} if wrong else {}
            step |= {"about": data["about"], "answer": answer, "choices": choices}
        if "goal" in data:
            known = self.outline.facts(self.index, end)
            step["goal"] = {fact: known[fact] for fact in data["goal"]}
            step["solution"] = [{kind: value} for kind, value in steps[self.index : end]]
        steps[self.index : end] = [(self.kind, step)]
        return self.outline.text()
