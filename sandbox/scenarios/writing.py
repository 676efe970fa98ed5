"""Writing a scenario file that reads back to the same commands."""

import json
import re
from collections.abc import Iterable

from engine import Command, Settings
from sandbox.pacing import paced
from sandbox.scenarios.steps import market_of, step_of

VERSION = 2

_BARE = re.compile(r"-?\w(?:[\w.()-]|[ :](?=\w))*")
_UNPRINTABLE = re.compile("[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]")


def inline(value: object) -> str:
    """YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(key)}: {inline(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    if value is None or isinstance(value, bool):
        return str(value).lower()
    text = str(value)
    if _BARE.fullmatch(text):
        return text
    return _UNPRINTABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(text, ensure_ascii=False))


def write_scenario(title: str, settings: Settings, commands: Iterable[Command]) -> str:
    steps = [
        f"  - {kind}: {inline(value)}"
        for command in paced(commands)
        for kind, value in step_of(command).items()
    ]
    market = [f"  {field}: {inline(value)}" for field, value in market_of(settings).items()]
    lines = [
        f"version: {VERSION}",
        f"title: {inline(title)}",
        "market:",
        *market,
        "steps:" if steps else "steps: []",
    ]
    return "\n".join([*lines, *steps, ""])
