"""A piece of advice, and which pieces a trader is given."""

from collections.abc import Iterable
from typing import Literal

from msgspec import Struct

GIVEN = 3
TRIFLING = 0.02  # of the largest amount


class Advice(Struct, frozen=True, kw_only=True):
    """It is stored. Its `money` was lost (`cost`), there to be had (`missed`), `luck`, or `earned`.

    The replay opens at `position`, and `lesson` is a bundled lesson's slug.
    """

    title: str
    tone: Literal["cost", "missed", "luck", "earned"]
    money: int
    happened: str
    next_time: str
    position: int
    lesson: str

    @property
    def praise(self) -> bool:
        return self.tone == "earned"


def choose(found: Iterable[Advice]) -> list[Advice]:
    """By the money involved. The last place goes to praise if there is none above it, and the reverse."""
    ranked = sorted(found, key=lambda advice: -advice.money)
    first, rest = ranked[: GIVEN - 1], ranked[GIVEN - 1 :]
    rest = [advice for advice in rest if advice.praise or not 0 < advice.money < TRIFLING * first[0].money]
    unlike = [advice for advice in rest if all(advice.praise != other.praise for other in first)]
    return first + (unlike or rest)[:1]
