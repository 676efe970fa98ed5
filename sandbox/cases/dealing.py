"""What a seed decides: the size of the news, a client's blocks, and private estimates."""

from collections.abc import Callable
from datetime import timedelta
from math import lcm
from random import Random

from msgspec import Struct

from engine.events import Direction
from engine.prices import CENT, dollars
from sandbox.cases.case import Blocks, Case, Clue, Estimates, News
from sandbox.flows.turn import in_lots


class Headline(Struct, frozen=True):
    """News as everyone reads it. `says` is the move that its text names, or the least that it implies."""

    at: timedelta
    text: str
    says: int
    resumes: timedelta | None


class Block(Struct, frozen=True):
    """`side` is the trader's: on `buy`, the client is selling."""

    number: int
    at: timedelta
    expires: timedelta
    side: Direction
    qty: int
    price: int

    @property
    def shares(self) -> int:
        return self.qty if self.side == "buy" else -self.qty


class Estimate(Struct, frozen=True):
    at: timedelta
    value: int
    within: int


def hands(case: Case) -> int:
    """How many traders are dealt to before one gets the role and blocks that the first did."""
    return lcm(len(case.roles), 2 if case.blocks else 1)


def _cents(units: float) -> int:
    return CENT * round(units / CENT)


def _either_way(rng: Random, most: int) -> int:
    return CENT * rng.randint(-(most // CENT), most // CENT)


def news(item: News, rng: Random) -> tuple[Headline, int]:
    """The headline, and the move in the value."""
    move, text = item.move + _either_way(rng, item.give_or_take), item.text
    if item.or_else and rng.random() < 0.5:
        move, text = -move, item.or_else
    least = max(abs(item.move) - item.give_or_take, 0)
    says = move if "{move}" in text else max(min(move, least), -least)
    text = text.replace("{move}", f"${dollars(abs(move))}")
    return Headline(item.at, text, says, item.at + item.halt if item.halt else None), move


def blocks(
    terms: Blocks, value: Callable[[timedelta], int], rng: Random, sign: int, most: int
) -> list[Block]:
    """The good ones change side in turn, so that unwinding them does not push the price ever further."""
    poor = rng.sample(range(terms.count), terms.poor)
    sign *= rng.choice((1, -1))
    dealt = []
    for n in range(terms.count):
        at = terms.first + n * terms.every
        qty = min(in_lots(terms.size * rng.uniform(0.6, 1.4)), most)
        edge = terms.edge * (rng.uniform(-0.6, 0) if n in poor else rng.uniform(0.8, 1.2))
        side = sign * rng.choice((1, -1)) if n in poor else (sign := -sign)
        price = max(_cents(value(at) - side * edge), CENT)
        dealt.append(Block(n + 1, at, at + terms.open_for, "buy" if side > 0 else "sell", qty, price))
    return dealt


def offset(terms: Estimates, rng: Random) -> int:
    """Of the final value from the opening price. Never near nothing, which would leave nothing to find."""
    return rng.choice((1, -1)) * _cents(terms.spread * rng.uniform(0.4, 1))


def estimate(clue: Clue, final: int, rng: Random) -> Estimate:
    return Estimate(clue.at, max(final + _either_way(rng, clue.within), CENT), clue.within)
