"""What becomes of each figure of a lesson in one of its variants."""

import re
from collections.abc import Iterator
from functools import cached_property
from random import Random
from typing import NamedTuple

from msgspec.structs import replace

from engine import Command, CommandError, LastSale, Order, Quote, QuoteSide, Replace, dollars
from engine.prices import CENT, DOLLAR
from sandbox.questions.conditions import figures_in, number
from sandbox.questions.mirroring import other_name, other_words
from sandbox.questions.naming import PLACEHOLDER, is_money, is_name
from sandbox.questions.pages import Lesson, commands_of
from sandbox.questions.playing import facts_between
from sandbox.scenarios.expecting import Expect

MOST_TIMES = 5
MOST_COUNTED = 31  # a number up to this may be a day, or a count of orders
MOST_SHIFT = 20 * DOLLAR

_SHARES = re.compile(
    r"qty|shares|shown|most_shown|reserve|hidden|open|away|ahead|filled|routed|bought|sold|took|provided"
    r"|display|position|discretion_qty|(bid|ask)_(size|hidden)"
)
_PRICES = re.compile(
    r"price|bid|ask|mid|vwap|last|last_sale|short_floor|discretion|(average_)?(paid|received)"
)
_BY_SIZE = re.compile(r"fees|(gross_)?profit|(vwap_)?slippage")
_TOTALS = ("cost", "proceeds", "cash")
_FIGURE = re.compile(r"(?<![\w.#:/$-])(-?)(\$?)(\d+(?:,\d{3})*(?:\.\d+)?)(?![\w:/%]|[.-]\d|\([a-z]\))")
_NOT_PROSE = re.compile(rf"(\]\([^)]*\)|{PLACEHOLDER.pattern.replace('(', '(?:')})")
_NAMED_BY = re.compile(r"\b(?:rules?|release|step|lesson) $", re.IGNORECASE)
_YEAR = re.compile(r"(19|20)\d\d")
_SPELLED = re.compile(r"\b(?:hundred|thousand)\b", re.IGNORECASE)
_UNIT = re.compile(
    r"[ -](?:ms|(?:milli)?seconds?|minutes?|hours?|days?|years?|cents?|per ?cent|times|[ap]m"
    r"|January|February|March|April|May|June|July|August|September|October|November|December)\b"
)


class Variation(NamedTuple):
    """Prices move up by `shift`, sizes are `times` as large, and a `mirrored` book is upside down."""

    shift: int = 0
    times: int = 1
    mirrored: bool = False

    def __str__(self) -> str:
        parts = (
            self.shift and f"prices ${dollars(self.shift)} higher",
            self.times > 1 and f"sizes {self.times} times as large",
            self.mirrored and "sides changed over",
        )
        return ", ".join(part for part in parts if part) or "the figures as written"


def _terms(lesson: Lesson) -> Iterator[tuple[int | None, int | None]]:
    """The prices and sizes of a lesson's commands."""
    futures = [step for page in lesson.pages for f in page.futures for step in (*f.before, *f.then)]
    for command in (*lesson.scenario.commands, *commands_of(futures)):
        if isinstance(command, Order | Replace):
            yield command.price, command.qty
        elif isinstance(command, Quote):
            yield from ((side.price, side.size) for side in (command.bid, command.ask) if side)
        elif isinstance(command, LastSale):
            yield command.price, None


def variation_of(lesson: Lesson, seed: int) -> Variation:
    """Consecutive seeds take each size and side in turn, so that a small sample meets them all."""
    lowest = min((price for price, _ in _terms(lesson) if price), default=DOLLAR)
    cents = Random(seed).randint(1, max(min(lowest // 2, MOST_SHIFT) // CENT, 1))
    return Variation(
        cents * CENT * ("prices" in lesson.vary),
        1 + seed % MOST_TIMES * ("sizes" in lesson.vary),
        "sides" in lesson.vary and seed % 2 == 1,
    )


class Figures:
    """Each method raises ValueError for what cannot follow."""

    def __init__(self, lesson: Lesson, variation: Variation) -> None:
        self.lesson = lesson
        self.shift, self.times, self.mirrored = variation
        prices = [price for price, _ in _terms(lesson) if price] or [0]
        self.low, self.high = min(prices), max(prices)
        self.sizes = {qty for _, qty in _terms(lesson) if qty}
        self.fixed = {figure for text in lesson.fixed for figure in figures_in(text)}

    def price(self, units: int) -> int:
        return (self.low + self.high - units if self.mirrored else units) + self.shift

    def name(self, name: str) -> str:
        return other_name(name) if self.mirrored else name

    def value(self, fact: str, text: str) -> str:
        """A field's value, or a condition on a fact."""
        field = fact.rpartition(".")[2]
        if field == "side" and self.mirrored:
            if "short" in text.lower():
                raise ValueError("a short sale has no opposite, so the sides cannot vary")
            return " ".join(map(other_name, text.lower().split()))
        if is_name(fact) or not (is_money(fact) or _PRICES.fullmatch(field) or _SHARES.fullmatch(field)):
            return text

        def follow(match: re.Match[str]) -> str:
            if (units := number(match[0])) is None:
                return match[0]
            if _SHARES.fullmatch(field):
                return str(
                    units // DOLLAR * self.times * (-1 if self.mirrored and field == "position" else 1)
                )
            if _PRICES.fullmatch(field):
                return dollars(self.price(units)) if self._near(units, 2) or field == fact else match[0]
            if field in _TOTALS and units and abs(units) not in self.fixed:
                sign = -1 if (units < 0) != (self.mirrored and field == "cash") else 1
                return dollars(sign * self._total(abs(units), match[0]))
            return dollars(units * self.times) if _BY_SIZE.fullmatch(field) else match[0]

        text = _FIGURE.sub(follow, text)
        if self.mirrored and (_PRICES.fullmatch(field) or field in ("position", "cash")):
            text = re.sub(r"(\S+) to (\S+)", r"\2 to \1", text.translate(str.maketrans("<>", "><")))
        return text

    def prose(self, text: str) -> str:
        if self.times > 1 and (spelled := _SPELLED.search(text)):
            raise ValueError(f"“{spelled[0]}” cannot follow when sizes vary; write the size in figures")
        pieces = _NOT_PROSE.split(text)
        for at, piece in enumerate(pieces):
            if at % 2:
                pieces[at] = PLACEHOLDER.sub(lambda match: f"{{{self.name(match[1])}}}", piece)
            else:
                pieces[at] = _FIGURE.sub(self._in_prose, other_words(piece) if self.mirrored else piece)
        return "".join(pieces)

    def _in_prose(self, match: re.Match[str]) -> str:
        sign, currency, digits = match.groups()
        units, after = number(digits), match.string[match.end() :]
        if not units or units in self.fixed or _UNIT.match(after):
            return match[0]
        if currency or "." in digits:
            moved = self.price(units) if self._near(units, 10) else self._sum(units, match[0])
            whole, _, part = dollars(moved).partition(".")
            cents = "" if "." not in digits and not moved % DOLLAR else f".{part}"
            return match[0] if moved == units else f"{sign}{currency}{int(whole):,}{cents}"
        count = units // DOLLAR
        if self.times == 1 or _NAMED_BY.search(match.string[: match.start()]):
            return match[0]
        round_size = not count % (100 if len(digits) > 3 and "," not in digits else 10)
        if re.match(r"\** shares?\b", after) or (count > 10 and (count in self.sizes or round_size)):
            return f"{sign}{count * self.times:,}"
        if count > MOST_COUNTED and not _YEAR.fullmatch(digits):
            raise ValueError(
                f"{match[0]} may or may not be a size; add “shares”, or list it among the fixed figures"
            )
        return match[0]

    def _near(self, units: int, part: int) -> bool:
        """Whether a figure is among the lesson's prices, give or take this part of them."""
        return self.low - self.low // part <= units <= self.high + self.high // part

    def _sum(self, units: int, written: str) -> int:
        """Under a dollar is a sum for each share, unless the market has it as a total."""
        if (units < self.low and self.times == 1) or (units < DOLLAR and units not in self._totals):
            return units
        return self._total(units, written)

    def _total(self, units: int, written: str) -> int:
        if len(found := self._totals.get(units, set())) != 1:
            raise ValueError(
                f"{written} cannot follow the other figures, since it is not one price or one total of this "
                "market; reword it, or list it among the fixed figures"
            )
        return next(iter(found))

    @cached_property
    def _totals(self) -> dict[int, set[int]]:
        """Each sum of money at any step, and what the engine makes of it in this variant."""
        lesson, found = self.lesson, dict[int, set[int]]()
        steps = [
            step if isinstance(step.action, Expect) else step._replace(action=self._command(step.action))
            for step in lesson.scenario.steps
        ]
        other = replace(lesson, scenario=lesson.scenario._replace(steps=steps), played=None)
        for span in {(page.position, page.end) for page in lesson.pages}:
            try:
                theirs = facts_between(other, *span)
            except CommandError as error:
                raise ValueError(str(error)) from None
            for fact, value in facts_between(lesson, *span).items():
                field = fact.rpartition(".")[2]
                if field in (*_TOTALS, "spread") or _BY_SIZE.fullmatch(field):
                    old, new = number(value), number(theirs.get(self.name(fact), ""))
                    if old and new is not None:
                        found.setdefault(abs(old), set()).add(abs(new))
        return found

    def _command(self, command: Command) -> Command:
        if isinstance(command, Quote):
            bid, ask = (
                side
                and QuoteSide(
                    side.price and self.price(side.price), *(n * self.times for n in (side.size, side.hidden))
                )
                for side in (command.bid, command.ask)
            )
            return Quote(command.venue, *((ask, bid) if self.mirrored else (bid, ask)))
        changes: dict[str, object] = {}
        for field in command.__struct_fields__:
            if isinstance(value := getattr(command, field), int) and _PRICES.fullmatch(field):
                changes[field] = self.price(value)
            elif isinstance(value, int) and _SHARES.fullmatch(field):
                changes[field] = value * self.times
            elif field == "side":
                changes[field] = self.name(value)
        return replace(command, **changes)
