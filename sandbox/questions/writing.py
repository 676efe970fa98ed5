"""A lesson as plain data, and as text again."""

from typing import Any

from sandbox.questions.reading import TEACHING_STEPS
from sandbox.scenarios.nodes import Node
from sandbox.scenarios.values import keyword
from sandbox.scenarios.writing import inline

WIDTH = 110
# The keys of these are the author's own.
_NAMED = ("goal", "must", "when", "choices", "wrong", "venues", "participants", "orders", "accounts")


def plain(node: Node, under: str = "") -> Any:
    """With our own keys in their one spelling."""
    if isinstance(node.value, dict):
        if under in _NAMED:
            return {key: plain(value) for key, value in node.value.items()}
        return {keyword(key): plain(value, keyword(key)) for key, value in node.value.items()}
    return [plain(item) for item in node.value] if isinstance(node.value, list) else node.value


def _field(key: str, value: Any, indent: str) -> list[str]:
    """Paragraphs and long lists go on lines of their own, so that the text stays readable."""
    short = f"{indent}{key}: {inline(value)}"
    if isinstance(value, str) and value == value.strip() + "\n" != "\n":
        lines = value[:-1].split("\n")
        if all(line.isprintable() for line in lines):
            return [f"{indent}{key}: |", *(line and f"{indent}  {line}" for line in lines)]
    if len(short) > WIDTH and isinstance(value, list):
        return [f"{indent}{key}:", *(f"{indent}  - {inline(item)}" for item in value)]
    if len(short) > WIDTH and isinstance(value, dict):
        return [f"{indent}{key}:", *(f"{indent}  {inline(k)}: {inline(v)}" for k, v in value.items())]
    return [short]


def write_lesson(fields: dict[str, Any]) -> str:
    heading = {key: value for key, value in fields.items() if key != "steps" and value != ""}
    lines = [line for key, value in heading.items() for line in _field(key, value, "")]
    lines.append("steps:" if fields["steps"] else "steps: []")
    for step in fields["steps"]:
        ((kind, value),) = step.items()
        if kind in TEACHING_STEPS:
            lines.append(f"  - {kind}:")
            lines += [line for key, inner in value.items() for line in _field(key, inner, " " * 6)]
        else:
            lines.append(f"  - {kind}: {inline(value)}")
    return "\n".join([*lines, ""])
