"""Who came where by a case's score, in one round and over all of them."""

from collections import defaultdict
from collections.abc import Iterable

from msgspec import Struct

from sandbox.trading.models import Trader, TradingSession
from sandbox.trading.scores import score_of

IN_PUBLIC = 10


class Placing(Struct, frozen=True):
    """Someone who took part in no round has no rank."""

    rank: int | None
    visitor: int | None
    name: str
    points: int
    rounds: int
    mark: float | None = None  # only where staff are shown it


def ranked(results: Iterable[tuple[Trader, int, int]]) -> list[Placing]:
    """From each trader's points, and how many rounds they took part in. Removed students are left out.

    More rounds come first: many scores are costs, so staying away must not pay. Ties are to the cent.
    """
    rows = [(-rounds, -round(points, -2), trader) for trader, points, rounds in results if trader.visitor_id]
    rows.sort(key=lambda row: (row[0], row[0] and row[1], row[2].name.casefold()))
    ranks: dict[tuple[int, int], int] = {}
    return [
        Placing(
            ranks.setdefault((rounds, points), place) if rounds else None,
            trader.visitor_id,
            trader.name,
            -points,
            -rounds,
        )
        for place, (rounds, points, trader) in enumerate(rows, 1)
    ]


def over(sessions: Iterable[TradingSession]) -> list[Placing]:
    """By the stored scores of these rounds, added up."""
    totals: defaultdict[int | None, list[int]] = defaultdict(lambda: [0, 0])
    latest = {}
    for trader in Trader.objects.filter(session__in=list(sessions)).order_by("session__round"):
        if score := score_of(trader):
            latest[trader.visitor_id] = trader
            totals[trader.visitor_id][0] += score.points
            totals[trader.visitor_id][1] += score.took_part
    return ranked((trader, totals[key][0], totals[key][1]) for key, trader in latest.items())


def overall(session: TradingSession) -> list[Placing]:
    """Up to this round. Empty for the first."""
    return over(session.siblings.filter(round__lte=session.round)) if session.round > 1 else []


def top(placings: list[Placing]) -> list[Placing]:
    """Those that the whole class is shown."""
    return [placing for placing in placings[:IN_PUBLIC] if placing.rank]


def own(placings: list[Placing], visitor: int | None) -> tuple[Placing, int] | None:
    """One student's placing, and how many have a rank."""
    found = next((placing for placing in placings if placing.visitor == visitor), None)
    return (found, sum(1 for placing in placings if placing.rank)) if found else None
