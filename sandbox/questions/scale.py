"""Telling a price from a size or a sum of money, by its fact or by the lesson's own figures."""

import re
from functools import cached_property, lru_cache
from math import gcd

from sandbox.questions.conditions import number
from sandbox.questions.naming import is_name
from sandbox.questions.pages import Lesson
from sandbox.questions.playing import facts_between
from sandbox.questions.variation import terms

_KINDS = {
    "size": r"qty|shares|shown|most_shown|reserve|hidden|open|away|ahead|filled|routed|bought|sold|took"
    r"|provided|display|position|discretion_qty|(bid|ask)_(size|hidden)",
    "price": r"price|bid|ask|mid|vwap|last|last_sale|short_floor|discretion|(average_)?(paid|received)",
    "gain": r"fees|(gross_)?profit|(vwap_)?slippage",
    "total": r"cost|proceeds|cash",
}


@lru_cache(maxsize=1024)
def kind_of_figure(fact: str) -> str:
    field = "" if is_name(fact) else fact.rpartition(".")[2]
    return next((kind for kind, fields in _KINDS.items() if re.fullmatch(fields, field)), "")


def style_of(figure: str) -> str:
    """$20.00, $20 and 20 are three figures to a formula, since they tend to be a price, a sum and a size."""
    return "cents" if "." in figure else "dollars" if "$" in figure else "count"


class Scale:
    """What a lesson's own prices, sizes and sums are, by which a figure is told for one of them."""

    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        prices = [price for price, _ in terms(lesson) if price] or [0]
        self.low, self.high = min(prices), max(prices)
        self.sizes = {qty for _, qty in terms(lesson) if qty}
        self.formulas = {(style_of(each.figure), each.units): each for each in lesson.formulas}

    def near(self, units: int, part: int) -> bool:
        """Whether a figure is among the lesson's prices, give or take this part of them."""
        return self.low - self.low // part <= units <= self.high + self.high // part

    def is_small(self, units: int) -> bool:
        """Too small to be what the shares of any order are worth."""
        return 2 * units < self.low * gcd(*self.sizes)

    def shares_worth(self, units: int) -> int | None:
        """The one round number of shares that is worth this at the lesson's prices, allowing for fees."""
        if not self.low or not (lot := gcd(*self.sizes)):
            return None
        dearest, cheapest = lot * (self.high + self.high // 500), lot * (self.low - self.low // 500)
        most = units // cheapest
        return most * lot if most == -(-units // dearest) else None

    @cached_property
    def gains(self) -> set[int | None]:
        """Each fee, profit and slippage that the market has at some step."""
        spans = {(page.position, page.end) for page in self.lesson.pages}
        known = (each for span in spans for each in facts_between(self.lesson, *span).items())
        return {number(value.removeprefix("-")) for fact, value in known if kind_of_figure(fact) == "gain"}
