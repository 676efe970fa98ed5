"""A piece of advice, and which pieces a trader is given."""

from collections.abc import Iterable
from typing import Literal

from msgspec import Struct

FEWEST, GIVEN = 2, 3
TRIFLING = 0.02  # of the largest amount


class Advice(Struct, frozen=True, kw_only=True):
    """It is stored. Its `money` was lost (`cost`), there to be had (`missed`), `luck`, or `earned`.

    A `note` neither blames nor praises. The replay opens at `position`. `lesson` is a bundled one's slug.
    """

    title: str
    tone: Literal["cost", "missed", "luck", "earned", "note"]
    money: int
    happened: str
    next_time: str
    position: int
    lesson: str

    @property
    def praise(self) -> bool:
        return self.tone == "earned"

    @property
    def fault(self) -> bool:
        return self.tone in ("cost", "missed", "luck")


def choose(found: Iterable[Advice]) -> list[Advice]:
    """By the money involved, but a second fault at one moment comes after those at others.

    The last place goes to praise if there is none above it, and the reverse.
    """
    ranked = sorted(found, key=lambda advice: -advice.money)
    largest = {advice.position: advice for advice in reversed(ranked) if advice.fault}
    ranked.sort(key=lambda advice: advice.fault and largest[advice.position] is not advice)
    first, rest = ranked[: GIVEN - 1], ranked[GIVEN - 1 :]
    rest = [advice for advice in rest if advice.praise or not 0 < advice.money < TRIFLING * first[0].money]
    unlike = [advice for advice in rest if all(advice.praise != other.praise for other in first)]
    return first + (unlike or rest)[:1]
