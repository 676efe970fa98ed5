"""What an author may say of a figure that does not follow the usual rules in a variant."""

import ast
import operator
import re
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from engine.prices import CENT, DOLLAR
from sandbox.scenarios import values

MAX_FORMULA = 120
MAX_RISE = 1000 * DOLLAR
MARK = re.compile(r"\{(fixed|computed|either)\s+([^{}]*)\}")

_OPERATORS: dict[type, Callable[[Fraction, Fraction], Fraction]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_GRAMMAR = "a formula is made of plain numbers, rise, times, brackets and + - * /"


class Formula(NamedTuple):
    """`figure` is as the author wrote it, and `units` its value. With no `tree` it never changes."""

    figure: str
    units: int
    tree: ast.expr | None = None

    def at(self, rise: int, times: int) -> int:
        if self.tree is None:
            return self.units
        try:
            return round(
                _value(self.tree, {"rise": Fraction(rise, DOLLAR), "times": Fraction(times)}) * DOLLAR
            )
        except ZeroDivisionError:
            raise ValueError(f"the formula for {self.figure} divides by zero") from None


def _value(node: ast.expr, names: dict[str, Fraction]) -> Fraction:
    match node:
        case ast.Constant(int() | float() as number):
            return Fraction(str(number))
        case ast.Name(name) if name in names:
            return names[name]
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(left, names), _value(right, names))
    raise ValueError(_GRAMMAR)


def fixed(text: str) -> Formula:
    """A figure's sign is no part of it: a loss of $3 and a gain of $3 go alike."""
    return Formula(text.strip(), abs(values.money(text)))


@lru_cache(maxsize=1024)
def computed(text: str) -> Formula:
    """Such as `$135 = 120 + 15 * times`, which must be true of the lesson as written."""
    figure, equals, formula = (part.strip() for part in " ".join(text.split()).partition("="))
    if not equals:
        raise ValueError(f"{values.quoted(text)} needs a figure and its formula, such as $30 = 30 * times")
    if len(formula) > MAX_FORMULA:
        raise ValueError(f"a formula may have at most {MAX_FORMULA} characters")
    if not re.fullmatch(r"(?:[0-9.+*/() -]|rise|times)+", formula):
        raise ValueError(_GRAMMAR)
    try:
        found = fixed(figure)._replace(tree=ast.parse(formula, mode="eval").body)
    except SyntaxError:
        raise ValueError(_GRAMMAR) from None
    if found.at(0, 1) != found.units:
        raise ValueError(f"{formula} does not make {figure} when rise is 0 and times is 1")
    return found


def rises(text: str) -> range:
    """`0.20 to 3.00` is each multiple of 20 cents up to $3."""
    least, to, most = text.partition(" to ")
    if not to:
        raise ValueError(f"{values.quoted(text)} needs the least and the most, such as 0.01 to 0.40")
    step, top = values.price(least), values.price(most)
    if step % CENT or not step <= top <= MAX_RISE:
        raise ValueError(f"the least must be whole cents, and the most from that to ${MAX_RISE // DOLLAR:,}")
    return range(step, top + 1, step)


def wordings(text: str) -> tuple[str, str]:
    """The two halves of an `either` mark."""
    if text.count("|") != 1:
        raise ValueError("either takes the words as written, then |, then the words for a variant")
    first, _, second = text.partition("|")
    return first, second


def as_written(text: str) -> str:
    """An author's words without their marks."""

    def unmarked(match: re.Match[str]) -> str:
        kind, inner = match.groups()
        return (
            inner if kind == "fixed" else computed(inner).figure if kind == "computed" else wordings(inner)[0]
        )

    return MARK.sub(unmarked, text).strip()
