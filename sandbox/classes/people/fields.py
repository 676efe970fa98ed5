from typing import Any

from django import forms

from sandbox.scenarios.values import MAX_NAME
from sandbox.text.names import tidy


class NameField(forms.CharField):
    """A person's name. One that cannot be seen is none."""

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=MAX_NAME, error_messages={"required": "Type a name."}, **options)

    def to_python(self, value: Any) -> str:
        return tidy(super().to_python(value) or "")
