"""Form fields that take the same spellings as a scenario file."""

from collections.abc import Iterable
from typing import Any

from django import forms

from engine import CommandError
from sandbox.hosting.refusals import sentence
from sandbox.scenarios.nodes import Parser
from sandbox.screen.filters import label as label_of


class Parsed(forms.CharField):
    """`when` tells the page which other choices make this field apply."""

    def __init__(
        self, parse: Parser, label: str, help_text: str = "", when: str = "", **options: Any
    ) -> None:
        options.setdefault("required", False)
        options.setdefault("widget", forms.TextInput({"autocomplete": "off"}))
        super().__init__(label=label, help_text=help_text, **options)
        self.parse, self.when = parse, when

    def clean(self, value: Any) -> Any:
        text = super().clean(value)
        try:
            return self.parse(text) if text else None
        except ValueError as error:
            raise forms.ValidationError(sentence(error)) from None


def select(codes: Iterable[str], blank: str | None = None) -> forms.Select:
    return forms.Select(
        choices=[*([("", blank)] if blank else []), *((code, label_of(code)) for code in codes)]
    )


def whole_number(text: str | None, default: int) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 10 else default


class Form(forms.Form):
    use_required_attribute = False  # the server's message is clearer than the browser's

    def insist(self) -> dict[str, Any]:
        """For a form with no page on which to show its mistakes."""
        if not self.is_valid():
            raise CommandError(
                "", " ".join(str(error) for errors in self.errors.values() for error in errors)
            )
        return self.cleaned_data

    def given(self) -> dict[str, Any]:
        return {name: value for name, value in self.cleaned_data.items() if value is not None}
