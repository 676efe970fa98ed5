"""Robots playing a case on a few seeds, and what their scores say of it."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from math import ceil

from msgspec import Struct

from engine.prices import DOLLAR
from engine.settings import RulebookName
from sandbox.cases.case import Case
from sandbox.cases.marking import Benchmarks, alone, mark
from sandbox.cases.round import Round
from sandbox.pacing import OutOfTimeError, time_limit

SEEDS = range(1, 6)
MAX_SECONDS = 20
LEEWAY = 0.1  # the part of a limit, or of the shares to provide, by which the sensible robot may miss


class Seat(Struct, frozen=True):
    """One role under one rulebook, with the robots' scores on each seed that there was time for."""

    role: int
    rulebook: RulebookName
    played: list[Benchmarks]

    @property
    def wins(self) -> int:
        return sum(each.sensible.points > max(each.naive.points, each.nothing.points) for each in self.played)


def trial(case: Case) -> list[Seat]:
    """Seed by seed, so that every seat has had its turn if time runs out."""
    rulebooks = case.rulebooks or (case.market.rulebook,)
    seats = [Seat(role, book, []) for role in range(len(case.roles)) for book in dict.fromkeys(rulebooks)]
    with suppress(OutOfTimeError), time_limit(MAX_SECONDS):
        for seed, seat in product(SEEDS, seats):
            seat.played.append(alone(Round(case, seed, rulebooks.index(seat.rulebook) + 1), seat.role + 1))
    return seats


def warnings(case: Case, seat: Seat) -> Iterator[str]:
    if not seat.played:
        yield "There was no time to play this. Check it in a copy with fewer roles or a shorter round."
        return
    yield from _of_skill(seat)
    yield from _of_reach(case, seat)


def _of_skill(seat: Seat) -> Iterator[str]:
    count = len(seat.played)
    rivals = {
        "doing nothing": [each.sensible.points - each.nothing.points for each in seat.played],
        "the naive robot": [each.sensible.points - each.naive.points for each in seat.played],
    }
    for rival, leads in rivals.items():
        wins = sum(lead > 0 for lead in leads)
        if 2 * wins <= count or sum(leads) <= 0:
            yield (
                f"The score does not reward skill: the sensible robot beat {rival} in {wins} of {count} "
                f"markets{', and did no better on average' * (sum(leads) <= 0)}. Marks would be mostly luck."
            )
            return
    if (earned := sum(mark(each.sensible, each) for each in seat.played) / count) < 1 - LEEWAY:
        yield (
            f"Even the sensible robot would get only {earned:.0%}. Full marks need half a cent for each "
            f"share of the limit, which is ${seat.played[0].least / DOLLAR:,.0f} more than doing nothing. "
            "Lower the limit."
        )


def _of_reach(case: Case, seat: Seat) -> Iterator[str]:
    role, scores = case.roles[seat.role], [each.sensible for each in seat.played]
    if role.target is not None:
        missed = sum(abs(score.position - role.target) for score in scores) // len(scores)
        if missed > LEEWAY * (abs(role.target - role.holding) or role.limit):
            yield (
                f"The target looks out of reach: the sensible robot missed it by {missed:,} shares on "
                "average. Ask for less, or give a longer round or a deeper market."
            )
    if (provided := sum(score.provided for score in scores) // len(scores)) < (1 - LEEWAY) * role.to_provide:
        yield (
            f"Providing {role.to_provide:,} shares looks out of reach: the sensible robot provided "
            f"{provided:,} on average. Ask for less, or give a longer round or a higher limit."
        )
    traded = sum(score.traded for score in scores) // len(scores)
    if role.pace and traded > role.pace * ceil(case.length.total_seconds() / 60):
        yield (
            f"A pace of {role.pace:,} shares a minute looks too slow: the sensible robot traded {traded:,} "
            "in all, and in a class would be penalised. Raise the pace, or give a longer round."
        )
