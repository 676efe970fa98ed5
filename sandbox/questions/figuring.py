"""What becomes of each figure of a lesson in one of its variants."""

import re

from engine import dollars
from engine.prices import DOLLAR
from sandbox.questions.conditions import number
from sandbox.questions.formulas import MARK, computed, wordings
from sandbox.questions.mirroring import other_name, other_words
from sandbox.questions.naming import PLACEHOLDER
from sandbox.questions.scale import Scale, kind_of_figure, style_of
from sandbox.questions.variation import Variation

MOST_COUNTED = 31  # a number up to this may be a day, or a count of orders

_FIGURE = re.compile(r"(?<![\w.#:/$-])(-?)(\$?)(\d+(?:,\d{3})*(?:\.\d+)?)(?![\w/%]|[.:-]\d|\([a-z]\))")
_NOT_PROSE = re.compile(r"(\]\([^)]*\)|\{[^{}]*\})")
_NAMED_BY = re.compile(r"\b(?:rules?|release|step|lesson)\s$", re.IGNORECASE)
_YEAR = re.compile(r"(19|20)\d\d")
_SPELLED = re.compile(r"\b(?:hundred|thousand)\b(?!\s+times)")
_SHARES = re.compile(r"\**\sshares?\b")
_UNIT = re.compile(
    r"[\s-](?:ms|(?:milli)?seconds?|minutes?|hours?|days?|weeks?|years?|[ap]m"
    r"|cents?|of a cent|per ?cent|times|million"
    r"|January|February|March|April|May|June|July|August|September|October|November|December)\b"
)


def _like(figure: str, units: int) -> str:
    """A figure in the style of another."""
    whole, part = divmod(units, DOLLAR)
    places = len(figure.partition(".")[2]) or (2 if part else 0)
    decimals = f"{part:04}".rstrip("0").ljust(places, "0")
    return f"{'$' * ('$' in figure)}{whole:,}{decimals and '.'}{decimals}"


class Figures:
    """Each method raises ValueError for what cannot follow."""

    def __init__(self, scale: Scale, variation: Variation) -> None:
        self.scale = scale
        self.rise, self.times, self.mirrored, _ = variation

    def price(self, units: int) -> int:
        return self._stated(units, "cents") or self._worth(units, 1)

    def size(self, shares: int) -> int:
        return self._stated(shares * DOLLAR, "count") // DOLLAR or shares * self.times

    def name(self, name: str) -> str:
        return other_name(name) if self.mirrored else name

    def value(self, fact: str, text: str) -> str:
        """A field's value, or a condition on a fact."""
        field, kind = fact.rpartition(".")[2], kind_of_figure(fact)
        if field == "side" and self.mirrored:
            if "short" in text.lower():
                raise ValueError("a short sale has no opposite, so the sides cannot vary")
            return " ".join(map(other_name, text.lower().split()))
        if not kind:
            return text
        turned = self.mirrored and field in ("position", "cash")

        def follow(match: re.Match[str]) -> str:
            if not (units := number(match[3])):
                return match[0]
            sign = "-" * (bool(match[1]) != turned)
            if kind == "size":
                return f"{sign}{self.size(units // DOLLAR)}"
            if kind == "price":
                return dollars(self.price(units)) if self.scale.near(units, 2) or field == fact else match[0]
            if stated := self._stated(units, "dollars") or self._stated(units, "cents"):
                return sign + dollars(stated)
            if kind == "total" and self.scale.near(units, 10):
                return sign + dollars(self.price(units))
            return sign + dollars(self._sum(units, match[0], sure=True))

        text = _FIGURE.sub(follow, text)
        if turned or (self.mirrored and kind == "price"):
            text = re.sub(r"(\S+) to (\S+)", r"\2 to \1", text.translate(str.maketrans("<>", "><")))
        return text

    def prose(self, text: str) -> str:
        pieces = _NOT_PROSE.split(text)
        return "".join(
            self._bracketed(each) if at % 2 else self._words(each) for at, each in enumerate(pieces)
        )

    def _bracketed(self, text: str) -> str:
        """A mark, a fact to be filled in, or a link's address."""
        if not (mark := MARK.fullmatch(text)):
            return PLACEHOLDER.sub(lambda match: f"{{{self.name(match[1])}}}", text)
        if mark[1] == "computed":
            formula = computed(mark[2])
            return _like(formula.figure, formula.at(self.rise, self.times))
        return mark[2] if mark[1] == "fixed" else self._words(wordings(mark[2])[1])

    def _words(self, text: str) -> str:
        if self.times > 1 and (spelled := _SPELLED.search(text.lower())):
            raise ValueError(f"“{spelled[0]}” cannot follow when sizes vary; write the size in figures")
        return _FIGURE.sub(self._in_prose, other_words(text) if self.mirrored else text)

    def _in_prose(self, match: re.Match[str]) -> str:
        sign, currency, digits = match.groups()
        units = number(digits)
        if not units or (not currency and _UNIT.match(match.string, match.end())):
            return match[0]
        style = style_of(match[0])
        moved = self._stated(units, style) or (self._count if style == "count" else self._money)(units, match)
        return match[0] if moved == units else sign + _like(match[0], moved)

    def _money(self, units: int, match: re.Match[str]) -> int:
        if not self.scale.near(units, 10):
            return self._sum(units, match[0], sure="." not in match[0])
        if "." not in match[0] and self.times > 1:
            raise ValueError(
                f"{match[0]} may be a price or a sum; give a price its cents, or compute the sum"
            )
        return self.price(units)

    def _count(self, units: int, match: re.Match[str]) -> int:
        count, digits = units // DOLLAR, match[3]
        if self.times == 1 or _NAMED_BY.search(match.string, max(match.start() - 9, 0), match.start()):
            return units
        round_size = not count % (100 if len(digits) > 3 and "," not in digits else 10)
        if _SHARES.match(match.string, match.end()) or (
            count > 10 and (count in self.scale.sizes or round_size)
        ):
            return units * self.times
        if count > MOST_COUNTED and not _YEAR.fullmatch(digits):
            raise ValueError(
                f"{match[0]} may or may not be a size; add “shares”, or list it among the fixed figures"
            )
        return units

    def _stated(self, units: int, style: str) -> int:
        """What the author says that a figure becomes, or 0."""
        if not (formula := self.scale.formulas.get((style, units))):
            return 0
        if (found := formula.at(self.rise, self.times)) <= 0:
            raise ValueError(f"the formula for {formula.figure} must come to more than nothing")
        return found

    def _worth(self, units: int, shares: int) -> int:
        """What so many shares come to at the variant's prices."""
        turned = shares * (self.scale.low + self.scale.high) - units
        return (turned if self.mirrored else units) + shares * self.rise

    def _sum(self, units: int, written: str, *, sure: bool) -> int:
        """Money that is no price of this market. Unless we are `sure`, it may be a price of another."""
        scale = self.scale
        if units < DOLLAR:  # for each share, unless the market has it as a total
            return units * self.times if self.times > 1 and units in scale.gains else units
        if shares := scale.shares_worth(units):
            return self._worth(units, shares) * self.times
        if scale.is_small(units) and (sure or self.times == 1 or units in scale.gains):
            return units * self.times
        raise ValueError(
            f"{written} cannot follow the other figures, since it is not one price or one total of this "
            "market; reword it, or list it among the fixed or the computed figures"
        )
