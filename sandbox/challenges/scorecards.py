"""A stored score as its page shows it: beside the robots', and beside other rounds'."""

from collections.abc import Callable, Mapping, Sequence
from statistics import mean
from typing import Any, NamedTuple

from sandbox.cases.case import Case
from sandbox.cases.marking import Benchmarks, scale
from sandbox.cases.scoring import Score
from sandbox.challenges.filters import rulebook_name
from sandbox.screen.debriefs.timelines import flow_comes_again
from sandbox.screen.filters import cents, price, shares
from sandbox.trading import scores
from sandbox.trading.models import Trader, TradingSession


class Table(NamedTuple):
    headings: list[str]
    rows: list[tuple[str, list[str]]]


_Line = tuple[str, Callable[[Score], int | None], Callable[[int], str]]


def _lines(case: Case) -> list[_Line]:
    earned: list[_Line] = [("Profit after fees", lambda score: score.profit, cents)]
    if case.scoring.kind == "execution":
        earned = [
            ("Cost against arrival", lambda score: score.against_arrival, cents),
            ("Cost against VWAP", lambda score: score.against_vwap, cents),
            ("Average price", lambda score: score.average, lambda units: price(round(units, -2))),
        ]
    blocks: list[_Line] = [("Blocks accepted", lambda score: score.blocks, shares)] if case.blocks else []
    return [
        ("Score", lambda score: score.points, cents),
        *earned,
        ("Penalties", lambda score: score.earned - score.points, cents),
        ("Fees", lambda score: score.fees, cents),
        *blocks,
        ("Traded", lambda score: score.traded, shares),
        ("Provided", lambda score: score.provided, shares),
        ("Routed", lambda score: score.routed, shares),
        ("Final position", lambda score: score.position, shares),
    ]


def table(case: Case, columns: Mapping[str, Sequence[Score]]) -> Table:
    """Each column is the mean of its scores."""

    def cell(line: _Line, column: Sequence[Score]) -> str:
        figures = [figure for figure in map(line[1], column) if figure is not None]
        return line[2](round(mean(figures))) if figures else price(None)

    rows = [(line[0], [cell(line, column) for column in columns.values()]) for line in _lines(case)]
    return Table(list(columns), rows)


def _scale(robots: Benchmarks) -> list[tuple[int, float, str]]:
    """Each score on it, with its mark and whose it is. Where luck left the robots close, it is nobody's."""
    whose = {
        robots.naive.points: "the naive robot",
        robots.sensible.points: "the sensible robot",
        robots.nothing.points: "doing nothing",
    }
    return [(points, mark, whose.get(points, "")) for points, mark in scale(robots)]


def scorecard(trader: Trader) -> dict[str, Any]:
    """For `challenges/scorecard.html` and `comparison.html`. Empty if the trader has no score."""
    session, score = trader.session, scores.score_of(trader)
    if not score or not (round_ := session.playing):
        return {}
    marker, columns = scores.Marker(session), {"You": [score]}
    if robots := marker.robots(trader):
        columns |= {
            "Doing nothing": [robots.nothing],
            "Naive robot": [robots.naive],
            "Sensible robot": [robots.sensible],
        }
    return {
        "score": score,
        "mark": marker.mark(trader),
        "scale": _scale(robots) if robots else [],
        "figures": table(round_.case, columns),
        "withheld": flow_comes_again(session),
    }


def side_by_side(case: Case, rounds: Sequence[TradingSession], **whose: Any) -> Table | None:
    """One trader's rounds, or with no `whose` the mean of all who took part. None until two have closed."""
    columns = {}
    for session in rounds:
        if session.closed:
            rulebook = f": {rulebook_name(session.settings.rulebook)}" if case.rulebooks else ""
            found = filter(None, map(scores.score_of, session.traders.filter(**whose)))
            columns[f"Round {session.round}{rulebook}"] = [
                score for score in found if whose or score.took_part
            ]
    return table(case, columns) if len(columns) > 1 else None
