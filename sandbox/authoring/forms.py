"""From a posted form to a changed outline. What a form does not touch stays as it was written."""

from dataclasses import replace
from typing import Any

from django.http import QueryDict

from sandbox.authoring.fields import Group, Sheet, Text
from sandbox.authoring.layouts import LAYOUTS, SETTINGS
from sandbox.authoring.outline import Outline
from sandbox.authoring.reworking import BLANK
from sandbox.explaining.sentences import describe
from sandbox.questions.naming import written
from sandbox.questions.pages import commands_of
from sandbox.questions.parts import expand
from sandbox.questions.reading import TEACHING_STEPS
from sandbox.questions.standard import lacking
from sandbox.scenarios.nodes import ScenarioError, node_of
from sandbox.scenarios.reading import step_from
from sandbox.scenarios.values import keyword

MOST_TAKEN = 20  # commands that a new task offers to take as its model answer


class DraftForm:
    """`old` is the value that the form opens with."""

    def __init__(self, outline: Outline, layout: Group, old: dict[str, Any]) -> None:
        self.outline, self.layout, self.old = outline, layout, old
        self.sheet = Sheet.of(layout.post(old, ""))
        self.typed: set[tuple[str, str]] = set()

    def bind(self, data: QueryDict) -> None:
        """The editor's page says that it posts the `whole` form. Release 1.0.0 posted a few fields."""
        posted = {name: list(texts) for name, texts in data.lists()}
        self.sheet = Sheet(posted if "whole" in posted else self.sheet.data | posted)

    def read(self) -> dict[str, Any]:
        new = self.layout.read(self.sheet, "")
        untouched = self.layout.read(Sheet.of(self.layout.post(self.old, "")), "")
        edited = {key for key in (*new, *untouched) if new.get(key) != untouched.get(key)}
        kept = {key: value for key, value in self.old.items() if key in new or key not in edited}
        return kept | {key: value for key, value in new.items() if key in edited or key not in kept}

    def apply(self) -> None:
        """Change the outline, unless the sheet then has errors."""
        raise NotImplementedError


class HeadingForm(DraftForm):
    def __init__(self, outline: Outline) -> None:
        venues: dict[str, Any] = {name: {} for name in outline.lesson.scenario.settings.venues}
        market = {"venues": venues} | (outline.heading.get("market") or {})
        super().__init__(outline, SETTINGS, outline.heading | {"market": market})

    def apply(self) -> None:
        heading = self.read()
        if heading.get("market") == self.old["market"]:
            heading["market"] = self.outline.heading.get("market", "")
        self.outline.heading = heading


class StepForm(DraftForm):
    """Changes the step at `index`, or with a `kind` adds one before it."""

    def __init__(self, outline: Outline, index: int, kind: str = "") -> None:
        self.index, self.adding = index, bool(kind)
        self.kind, value = (kind, {}) if kind else outline.steps[index]
        layout = LAYOUTS[self.kind]
        self.single = not isinstance(layout, Group)
        if isinstance(layout, Group):
            fields = list(layout.fields)
        else:
            fields, value = [replace(layout, required=True)], {self.kind: value} if value else {}
        self.ends = self._ends(outline) if kind == "task" else {}
        if self.ends:
            about = "They move into the task. Leave this empty to enter the model answer below."
            fields.insert(
                2, Text("end", "Take the next commands, up to", about, choices=self.ends, wide=True)
            )
        about = "" if self.single else layout.help
        super().__init__(outline, Group(self.kind, layout.label, about, fields=fields, required=True), value)

    def _ends(self, outline: Outline) -> dict[str, str]:
        ends = range(self.index + 1, outline.run_end(self.index) + 1)[:MOST_TAKEN]
        found = {str(end): outline.commands(end - 1, end) for end in ends}
        return {
            end: describe(each[0], outline.lesson.scenario.settings) for end, each in found.items() if each
        }

    def bind(self, data: QueryDict) -> None:
        super().bind(data)
        if "whole" in data:
            return
        parts = (line.partition("|") for line in data.get("wrong", "").splitlines())
        wrong = {choice.strip(): feedback.strip() for choice, _, feedback in parts if choice.strip()}
        given = {
            "goal": dict.fromkeys(data.getlist("goal"), ""),
            "choices": dict.fromkeys(wrong, ""),
            "wrong": {choice: feedback for choice, feedback in wrong.items() if feedback},
        }
        if self.adding:
            self.sheet.data |= Sheet.of(self.layout.post(given, "")).data

    def apply(self) -> None:
        step, end = self.read(), self.index + (not self.adding)
        if self.kind == "predict":
            self._finish_question(step)
        elif self.kind == "task":
            end = self._finish_task(step, end)
        if self.sheet.errors:
            return
        if self.kind in TEACHING_STEPS:
            whole = {" ".join(hint.split()): hint for hint in self.old.get("hints", ())}
            if "hints" in step:
                step["hints"] = [whole.get(hint, hint) for hint in step["hints"]]
            self._show_enough(step, end)
            self.outline.retitle(self.old.get("title", step["title"]), step["title"])
        self.outline.steps[self.index : end] = [(self.kind, step[self.kind] if self.single else step)]

    def _finish_question(self, step: dict[str, Any]) -> None:
        about = step.get("about", "")
        if not self.sheet.get("concept") and not about:
            self.sheet.errors["about"] = "Point at an order, a trade or a price, or pick a fact."
        elif self.sheet.get("concept") and (about or not {"answer", "choices"} <= step.keys()):
            self.sheet.errors["concept"] = "This needs choices and an answer, and nothing under “Ask about”."
        if "answer" not in step or (
            about != self.old.get("about", "") and step["answer"] == self.old.get("answer")
        ):
            step["answer"] = BLANK
        for value, label in (step.get("choices") or {}).items():
            if label == BLANK:
                step["choices"][value] = written(about, value)

    def _finish_task(self, step: dict[str, Any], end: int) -> int:
        if taken := step.pop("end", None):
            if taken not in self.ends:
                self.sheet.errors["end"] = "Choose one of the commands that follow."
                return end
            end = int(taken)
            step["solution"] += [{kind: value} for kind, value in self.outline.steps[self.index : end]]
        if not step["solution"]:
            self.sheet.errors["solution"] = "Enter what a student should do."
        futures = step.get("futures", ())
        if not step.get("goal") and not (
            all(f.get("goal") for f in futures) if futures else step.get("must")
        ):
            step["goal"] = {BLANK: BLANK}
        self.typed = _conditions(step) - _conditions(self.old)
        return end

    def _show_enough(self, step: dict[str, Any], end: int) -> None:
        """Where the lesson chooses its panels, bring in those that this step needs, for this step alone."""
        if (show := step.get("show", self.outline.shown_at(self.index))) is None:
            return
        shown, settings = expand(map(keyword, show)), self.outline.lesson.scenario.settings
        try:
            model = commands_of([step_from(node_of(each), settings) for each in step.get("solution", ())])
        except ScenarioError:  # it is reported once the whole lesson is read
            return
        needed = lacking(model, shown)
        if (highlight := keyword(step.get("highlight", ""))) not in ("", *expand([*shown, *needed])):
            needed.append(highlight)
        if needed:
            step["show"] = [*show, *needed]
            self.outline.hand_on(end, show)


def _conditions(task: dict[str, Any]) -> set[tuple[str, str]]:
    lists = (task.get("must"), *(holder.get("goal") for holder in (task, *task.get("futures", ()))))
    return {
        (fact, wanted["is"] if isinstance(wanted, dict) else wanted)
        for conditions in lists
        for fact, wanted in (conditions or {}).items()
    }
