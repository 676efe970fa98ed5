"""A mark from 0 to 1, by where a score lies among those of robots that had the same luck."""

from msgspec import Struct

from engine.prices import CENT
from sandbox.cases.playing import play
from sandbox.cases.robots import ROBOTS, idle
from sandbox.cases.round import Round
from sandbox.cases.scoring import Score

NAIVE_MARK = 0.4


class Benchmarks(Struct, frozen=True):
    """The stored form. A gap of less than `least` between two of the scores is taken for luck."""

    nothing: Score
    naive: Score
    sensible: Score
    least: int


def benchmarks(round_: Round, trader: int) -> Benchmarks:
    """It plays the round three times, so work it out once for each `Round.hand` and store it.

    Each robot has a market to itself, of the size for one: what a class's market is for each head.
    """
    alone = Round(round_.case, round_.seed, round_.number, secret=round_.secret)
    naive, sensible = ROBOTS[round_.case.scoring.kind]
    nothing, poor, good = (play(alone, {trader: robot})[0] for robot in (idle, naive.act, sensible.act))
    return Benchmarks(nothing, poor, good, round_.role(trader).limit * CENT // 2)


def mark(score: Score, against: Benchmarks) -> float:
    """Doing nothing earns 0, the naive robot's score at most `NAIVE_MARK`, and the sensible one's 1."""
    gain = score.points - against.nothing.points
    if not score.took_part or gain <= 0:
        return 0
    top = max(against.sensible.points - against.nothing.points, against.least)
    bend = max(min(against.naive.points - against.nothing.points, top - against.least), 0)
    at_bend = min(bend / top, NAIVE_MARK)
    if gain < bend:
        return at_bend * gain / bend
    return 1 - (1 - at_bend) * max(top - gain, 0) / (top - bend)
