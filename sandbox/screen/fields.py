"""Form fields that take the same spellings as a scenario file."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from django import forms

from engine import CommandError
from sandbox.hosting.refusals import sentence
from sandbox.scenarios import values
from sandbox.scenarios.nodes import Parser
from sandbox.screen.filters import label as label_of
from sandbox.text.typed import as_ascii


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
        text = super().clean(_unless_blank(value))
        try:
            return self.parse(text) if text else None
        except ValueError as error:
            raise forms.ValidationError(sentence(error)) from None


def _unless_blank(value: Any) -> Any:
    """What cannot be seen leaves a field blank."""
    return value if value is not None and as_ascii(str(value)).strip() else None


def _read_number(field: forms.Field, parse: Parser, value: Any) -> Any:
    try:
        return None if _unless_blank(value) is None else parse(str(value))
    except ValueError as error:
        raise forms.ValidationError(f"{sentence(error)} {field.error_messages['invalid']}".strip()) from None


class WholeField(forms.IntegerField):
    """In a text box, since a browser's number box drops what it does not know, and makes 1,5 into 15."""

    widget = forms.TextInput
    default_error_messages = {"invalid": ""}

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        signed = isinstance(self.min_value, int) and self.min_value < 0  # a phone's keypad has no minus
        return {"autocomplete": "off", "inputmode": "text" if signed else "numeric"}

    def to_python(self, value: Any) -> Any:
        return _read_number(self, values.integer, value)


class NumberField(forms.FloatField):
    widget = forms.TextInput
    default_error_messages = {"invalid": ""}

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"autocomplete": "off", "inputmode": "decimal"}

    def to_python(self, value: Any) -> Any:
        return _read_number(self, values.decimal, value)


def select(codes: Iterable[str], blank: str | None = None) -> forms.Select:
    return forms.Select(
        choices=[*([("", blank)] if blank else []), *((code, label_of(code)) for code in codes)]
    )


def whole_number(text: str | None, default: int) -> int:
    with suppress(ValueError):
        if (number := values.count(text or "")) < 10**9:
            return number
    return default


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
