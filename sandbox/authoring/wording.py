"""A fault in the words of the forms, which have no lines or keys."""

import re
from collections.abc import Callable

from sandbox.authoring.layouts import part_name
from sandbox.questions.naming import name_of, written


def _parts(names: str) -> str:
    return ", ".join(f"“{part_name(name)}”" for name in names.split(", "))


def _mismatch(match: re.Match[str]) -> str:
    fact = re.sub(r"\[(\d+)\]", r".\1", match[1])
    return f"{name_of(fact)} is {written(fact, match[3])}, and this step has {written(fact, match[2])}"


_REWORDED: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"(\S+): expected (.+), actual (.+)": _mismatch,
    r"there is no fact '(.+)' at this point;.*": lambda match: (
        f"“{name_of(match[1])}” does not exist at this point. Point at something else, or move the step"
    ),
    r"add it under wrong": "give it some under “Choices and wrong answers”",
    r"add wrong or otherwise": "give some under “Choices and wrong answers”",
    r"is listed under wrong, but": "has feedback as a wrong answer, but",
    r"say so with plain": "tick them under “Rules”",
    r"list one under also": "add one under “Further solutions”",
    r"the feedback on line \d+; tell them apart with when": (
        "an earlier one's feedback; tell them apart under “For any failed try where”"
    ),
    r"or keep the sides": "or untick “Sides” under “Lesson settings”",
    r"say why in differs": "fill in “Why they differ”",
    r"differs is given": "“Why they differ” is filled in",
    r"^step must be": "“At the step titled” must be",
    r"highlight is (\w+)": lambda match: f"the room goes to {_parts(match[1])}",
    r"answer needs (.+), which": lambda match: f"answer needs {_parts(match[1])}, which",
    r"takes no then; put these steps": "has nothing under “After the try”; put those commands",
    r"takes no before": "can have nothing under “Before the try”",
}


def in_form_words(cause: str) -> str:
    for pattern, words in _REWORDED.items():
        cause = re.sub(pattern, words, cause)
    return cause
