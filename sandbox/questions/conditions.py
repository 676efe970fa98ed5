"""Whether a fact is what an author wrote that it must be."""

import operator
import re
from collections.abc import Callable
from functools import lru_cache

from sandbox.scenarios import values

_COMPARISONS: dict[str, Callable[[int, int], bool]] = {">=": operator.ge, "<=": operator.le}
_FIGURE = re.compile(r"(?<![\w.#])-?\$?\d(?:,?\d){0,14}(?:\.\d+)?(?!\w)")


@lru_cache(maxsize=4096)
def number(text: str) -> int | None:
    """Any figure in units of 0.0001, so that shares and prices compare alike."""
    try:
        return values.money(text)
    except ValueError:
        return None


def figures_in(text: str) -> list[int]:
    return [found for figure in _FIGURE.findall(text) if (found := number(figure)) is not None]


def matches(condition: str, actual: str) -> bool:
    """A value, or a number after `>=` or `<=`. A choice is no more than this, since it may be any words."""
    compare = _COMPARISONS.get(condition[:2])
    found, wanted = number(actual), number(condition[2:] if compare else condition)
    if found is None or wanted is None:
        return not compare and _words(condition) == _words(actual)
    return (compare or operator.eq)(found, wanted)


def holds(condition: str, actual: str) -> bool:
    """Also `> 5`, `< 5`, `5 to 9`, `A or B` and `not A`."""
    if matches(condition, actual):
        return True
    negated = condition.startswith("not ")
    return negated != any(_within(part, actual) for part in condition.removeprefix("not ").split(" or "))


def _within(condition: str, actual: str) -> bool:
    if condition[:1] in ("<", ">") and condition[1:2] != "=":
        return matches(f"{condition[0]}={condition[1:]}", actual) and not matches(condition[1:], actual)
    low, to, high = condition.partition(" to ")
    return matches(f">={low}", actual) and matches(f"<={high}", actual) if to else matches(condition, actual)


def _words(text: str) -> list[str]:
    return [word.strip() for word in text.lower().split(",")]


def direction(condition: str, actual: str) -> int:
    """Of a value that misses: 1 if it is too high, -1 if too low, and 0 if it is neither."""
    found, bounds = number(actual), figures_in(condition)
    if found is None or not bounds or condition.startswith("not "):
        return 0
    if condition[0] in "<>" and " or " not in condition:
        return 1 if condition[0] == "<" else -1
    return (found > max(bounds)) - (found < min(bounds))
