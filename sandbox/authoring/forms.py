"""Writing a lesson through forms. Expected results come from what the market did."""

from typing import Any

from django import forms

from sandbox.authoring.outline import MAX_LENGTH, Outline
from sandbox.explaining.sentences import describe
from sandbox.questions.naming import YOUR_FACTS, name_of
from sandbox.questions.parts import PANELS, expand
from sandbox.questions.standard import lacking
from sandbox.scenarios.values import keyword
from sandbox.screen.fields import Form


def _long(label: str, help_text: str, rows: int = 3, *, required: bool = False) -> forms.CharField:
    widget = forms.Textarea({"rows": rows})
    return forms.CharField(
        label=label, help_text=help_text, required=required, max_length=MAX_LENGTH, widget=widget
    )


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.splitlines() if line.strip()]


def _tick(label: str, help_text: str) -> forms.BooleanField:
    return forms.BooleanField(label=label, help_text=help_text, required=False)


class DraftForm(Form):
    revision = forms.IntegerField(widget=forms.HiddenInput, min_value=0, max_value=2**31)

    def source(self) -> str:
        raise NotImplementedError

    def reword(self, fields: dict[str, Any], *names: str) -> None:
        """Put in what was edited, and take out what was emptied. The rest stays just as it was written."""
        for name in (name for name in names if name in self.fields):
            typed = self.cleaned_data[name].replace("\r\n", "\n")
            if typed == self.initial.get(name, "").strip():
                continue
            if typed:
                fields[name] = _lines(typed) if name == "hints" else typed + "\n" * ("\n" in typed)
            else:
                del fields[name]


class TextForm(DraftForm):
    text = forms.CharField(
        max_length=MAX_LENGTH, strip=False, widget=forms.Textarea({"rows": 28, "wrap": "off"})
    )

    def source(self) -> str:
        return str(self.cleaned_data["text"]).replace("\r\n", "\n")


class HeadingForm(DraftForm):
    title = forms.CharField(max_length=100)
    aim = forms.CharField(max_length=300, required=False, help_text="What the student will be able to do.")
    recap = _long("Recap", "Shown when the lesson ends. Markdown.", 6)

    def __init__(self, outline: Outline, data: Any) -> None:
        super().__init__(data, initial=dict(outline.heading))
        self.outline = outline

    def source(self) -> str:
        self.reword(self.outline.heading, "title", "aim", "recap")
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
        hints = "\n".join(" ".join(hint.split()) for hint in self.step.get("hints", ()))
        highlight = keyword(self.step.get("highlight", ""))
        super().__init__(data, initial=self.step | {"hints": hints, "highlight": highlight})
        if self.adding and self.kind == "predict":
            self._ask_about()
        elif self.adding and self.kind == "task":
            self._set_goal()
        if self.kind == "predict":
            self.fields["otherwise"] = _long("Feedback", "For a wrong answer that has none of its own.", 2)
        if self.kind != "say":
            least = " This lesson needs two or more." * outline.lesson.strict
            self.fields["hints"] = _long("Hints", f"One on each line. The first only points the way.{least}")
            self.fields["why"] = _long("Explanation", "Shown once the question is settled.")

    def _ask_about(self) -> None:
        self.before = self.outline.facts(self.index, self.index)
        self.after = self.outline.facts(self.index, self.outline.run_end(self.index))
        # What changed comes first.
        ranked = sorted(
            self.after | self.before, key=lambda fact: self.after.get(fact) == self.before.get(fact)
        )
        self.fields["about"] = forms.ChoiceField(
            label="Ask about",
            help_text="The right answer is what happens between here and the next teaching step.",
            choices=[(fact, f"{name_of(fact)} = {self._course_of(fact)}") for fact in ranked],
        )
        self.fields["now"] = _tick(
            "Ask about the book as it stands", "The commands below wait for the next step."
        )
        self.fields["guess"] = _tick("Only a guess", "It carries no mark.")
        self.fields["wrong"] = _long(
            "Wrong choices",
            "One on each line, with its feedback after a bar: 20.00 | That is the bid. "
            "With none, the student types the answer.",
        )

    def _course_of(self, fact: str) -> str:
        before, after = self.before.get(fact), self.after.get(fact, "none")
        return after if before in (None, after) else f"{after} (now {before})"

    def _set_goal(self) -> None:
        ends = range(self.index + 1, self.outline.run_end(self.index) + 1)[:20]
        commands = {end: self.outline.commands(end - 1, end) for end in ends}
        settings = self.outline.lesson.scenario.settings
        self.fields["end"] = forms.TypedChoiceField(
            label="The model answer runs up to",
            coerce=int,
            choices=[(end, describe(found[0], settings)) for end, found in commands.items() if found],
        )
        self.fields["goal"] = forms.MultipleChoiceField(
            label="The student must match the model answer in",
            choices=YOUR_FACTS.items(),
            widget=forms.CheckboxSelectMultiple,
        )
        self.fields["plain"] = _tick("Plain orders may solve it", "Such as a limit or a market order.")

    def clean(self) -> None:
        data = self.cleaned_data
        if "about" in data and data["about"] not in (self.before if data["now"] else self.after):
            self.add_error("about", "That does not exist at the moment that you are asking about.")

    def source(self) -> str:
        data, outline, step = self.cleaned_data, self.outline, self.step.copy()
        self.reword(step, "title", "text", "highlight", "otherwise", "hints", "why")
        step |= {name: True for name in ("now", "guess", "plain") if data.get(name)}
        end = data.get("end", self.index + (not self.adding))
        if "about" in data:
            step |= self._question()
        if "goal" in data:
            known = outline.facts(self.index, end)
            step["goal"] = {fact: known[fact] for fact in data["goal"]}
            step["solution"] = [{kind: value} for kind, value in outline.steps[self.index : end]]
        self._show_enough(step, end)
        outline.retitle(self.step.get("title", step["title"]), step["title"])
        outline.steps[self.index : end] = [(self.kind, step)]
        return outline.text()

    def _question(self) -> dict[str, Any]:
        data = self.cleaned_data
        answer = (self.before if data["now"] else self.after)[data["about"]]
        parts = (line.partition("|") for line in _lines(data["wrong"]))
        wrong = {choice.strip(): feedback.strip() for choice, _, feedback in parts if choice.strip()}
        question = {
            "about": data["about"],
            "answer": answer,
            "choices": {choice: choice for choice in sorted([answer, *wrong]) if wrong},
            "wrong": {choice: text for choice, own in wrong.items() if (text := own or data["otherwise"])},
        }
        return {name: value for name, value in question.items() if value}

    def _show_enough(self, step: dict[str, Any], end: int) -> None:
        """Where the lesson chooses its panels, bring in those that this step needs, for this step alone."""
        if (show := step.get("show", self.outline.shown_at(self.index))) is None:
            return
        shown = expand(map(keyword, show))
        needed = lacking(self.outline.commands(self.index, end), shown) if self.adding else []
        if self.cleaned_data["highlight"] not in ("", *expand([*shown, *needed])):
            needed.append(self.cleaned_data["highlight"])
        if needed:
            step["show"] = [*show, *needed]
            self.outline.hand_on(end, show)
