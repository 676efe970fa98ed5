"""A mark from 0 to 1, by where a score lies among those of robots that had the same luck."""

from collections.abc import Iterable
from functools import cache, partial
from itertools import pairwise
from operator import attrgetter

from msgspec import Struct

from engine.prices import CENT
from sandbox.cases import dealing
from sandbox.cases.playing import play
from sandbox.cases.robots import ROBOTS, idle
from sandbox.cases.round import Round
from sandbox.cases.scoring import Score

NAIVE_MARK = 0.4
FOLLOWERS_ONE_IN = 3


class Benchmarks(Struct, frozen=True):
    """The stored form. A gap of less than `least` between two of the scores is taken for luck."""

    nothing: Score
    naive: Score
    sensible: Score
    least: int


def benchmarks(round_: Round, traders: Iterable[int]) -> dict[int, Benchmarks]:
    """By `Round.hand`. It plays the round several times, so work it out once and store it."""
    hands = {round_.hand(trader) for trader in traders}
    if round_.case.scoring.kind != "discovery":  # only its robots read their estimates
        count, once = dealing.hands(round_.case), cache(partial(alone, round_))
        return {hand: once((hand - 1) % count + 1) for hand in hands}
    if round_.crowd == 1:
        return {hand: alone(round_, hand) for hand in hands}
    # Those who came late sit in a further class, so that no market holds more than it was sized for.
    once_each = cache(partial(_as_a_class, round_))
    return {hand: once_each(hand - (hand - 1) % round_.crowd)[hand] for hand in hands}


def _least(round_: Round, trader: int) -> int:
    return round_.role(trader).limit * CENT // 2


def alone(round_: Round, trader: int) -> Benchmarks:
    """Each robot has a market to itself, of the size for one: what a class's market is for each head."""
    own = Round(round_.case, round_.seed, round_.number, secret=round_.secret)
    naive, sensible = ROBOTS[round_.case.scoring.kind]
    nothing, poor, good = (play(own, {trader: robot})[0] for robot in (idle, naive.act, sensible.act))
    return Benchmarks(nothing, poor, good, _least(round_, trader))


def _as_a_class(round_: Round, first: int) -> dict[int, Benchmarks]:
    """Robots in every seat from `first`, so that any number of estimates takes three plays.

    What a follower makes is mostly luck, so the naive score is the middle one of its role's.
    """
    seats, roles = range(first, first + round_.crowd), len(round_.case.roles)
    naive, sensible = ROBOTS["discovery"]
    followers = [seat for seat in seats if (seat - first) // roles % FOLLOWERS_ONE_IN == 0]
    nothing, mixed, good = (
        dict(zip(seats, play(round_, robots), strict=True))
        for robots in (
            dict.fromkeys(seats, idle),
            {seat: (naive if seat in followers else sensible).act for seat in seats},
            dict.fromkeys(seats, sensible.act),
        )
    )
    poor: dict[int, Score] = {}
    for role in {seat % roles for seat in seats}:
        ranked = sorted((mixed[seat] for seat in followers if seat % roles == role), key=attrgetter("points"))
        poor[role] = ranked[len(ranked) // 2]
    return {
        seat: Benchmarks(nothing[seat], poor[seat % roles], good[seat], _least(round_, seat))
        for seat in seats
    }


def scale(against: Benchmarks) -> list[tuple[int, float]]:
    """Scores and the marks that they earn, from 0 to 1. Between two of them, marks rise evenly."""
    nothing = against.nothing.points
    top = max(against.sensible.points - nothing, against.least)
    bend = max(min(against.naive.points - nothing, top - against.least), 0)
    middle = [(nothing + bend, min(bend / top, NAIVE_MARK))] if bend else []
    return [(nothing, 0), *middle, (nothing + top, 1)]


def mark(score: Score, against: Benchmarks) -> float:
    if not score.took_part or score.points <= against.nothing.points:
        return 0
    for (low, from_mark), (high, to_mark) in pairwise(scale(against)):
        if score.points < high:
            return from_mark + (to_mark - from_mark) * (score.points - low) / (high - low)
    return 1
