"""How one student's copy of a lesson differs from the author's."""

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from engine import LastSale, Order, Quote, Replace, dollars
from engine.prices import CENT, DOLLAR
from sandbox.questions.pages import Lesson, commands_of

TIMES = range(2, 10)  # never 1, or the sizes would be those that anyone can look up
MOST_RISE = 20 * DOLLAR


class Variation(NamedTuple):
    """Prices go up by `rise`, sizes are `times` as large, and a `mirrored` book is upside down.

    `seed` shuffles the names and the choices.
    """

    rise: int = 0
    times: int = 1
    mirrored: bool = False
    seed: int = 0

    def __str__(self) -> str:
        parts = (
            self.rise and f"prices ${dollars(self.rise)} higher",
            self.times > 1 and f"sizes {self.times} times as large",
            self.mirrored and "sides changed over",
        )
        return ", ".join(part for part in parts if part) or "the figures as written"


def terms(lesson: Lesson) -> Iterator[tuple[int | None, int | None]]:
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
    lowest = min((price for price, _ in terms(lesson) if price), default=DOLLAR)
    rises = lesson.rise or range(CENT, max(min(lowest // 2, MOST_RISE), CENT) + 1, CENT)
    turn, place = divmod(seed, len(TIMES))
    return Variation(
        Random(seed).choice(rises) if "prices" in lesson.vary else 0,
        TIMES[place] if "sizes" in lesson.vary else 1,
        "sides" in lesson.vary and (turn + place) % 2 == 1,
        seed,
    )


def sample_of(lesson: Lesson) -> list[Variation]:
    """Each size, on each side."""
    return [variation_of(lesson, seed) for seed in range(len(TIMES) * (1 + ("sides" in lesson.vary)))]
