"""How the traders of a class market stand."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from msgspec import Struct

from sandbox.trading import holdings, results, revisions, valuing
from sandbox.trading.cache import Live
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession


class Standing(Struct, frozen=True):
    """The stored form. `profit` is after fees."""

    name: str
    profit: int
    position: int
    volume: int
    suspended: bool


class Ranking(NamedTuple):
    """The `idle`, who never traded, have no rank, nor have removed students.

    It is `partial` if it comes from a replay that stops short.
    """

    places: list[tuple[int | None, Standing]]
    idle: set[str]
    partial: bool


def _work_out(
    session: TradingSession, history: History, names: Iterable[str], past: bool = False
) -> list[Standing]:
    mark, suspended = valuing.mark(session, history, past).price or 0, history.market.suspended
    return [
        Standing(name, account.profit(mark), account.position, account.volume, name in suspended)
        for name, account in holdings.accounts(session, history, names).items()
    ]


def _seats(session: TradingSession) -> dict[str, int | None]:
    return dict(session.traders.order_by("name").values_list("name", "visitor"))


def keep(live: Live) -> None:
    """At the close, and on a change afterwards. A student who came after it has no place."""
    session, history = live.session, live.history
    if history.fault:
        return
    if session.rules and session.flow and not session.set_prices:  # a later release's flow may differ
        closing = valuing.fair_at(session, history, history.position)
        revisions.revise(live, set_prices=valuing.with_price(session, history, closing))
    before = results.stored(session, list[Standing])
    names = _seats(session) if before is None else [standing.name for standing in before]
    results.keep(live, _work_out(session, history, names))


def ranks(scores: Mapping[str, float]) -> dict[str, int]:
    """The highest is first. Equals share a rank, and the next is skipped: 1, 1, 3."""
    first: dict[float, int] = {}
    for rank, score in enumerate(sorted(scores.values(), reverse=True), 1):
        first.setdefault(score, rank)
    return {name: first[score] for name, score in scores.items()}


def ranking(session: TradingSession, history: History, past: bool = False) -> Ranking:
    """By profit; then the idle; then removed students. A closed market's figures are the stored ones."""
    seats, final = _seats(session), None
    if session.closed and not past:
        final = results.of_closed(
            session, history, list[Standing], lambda: _work_out(session, history, seats)
        )
    rows = _work_out(session, history, seats, past) if final is None else final
    rows.sort(key=lambda row: -row.profit)
    seated = [row for row in rows if seats.get(row.name)]
    if session.rules is None:  # as release 1.0.0 ranked them
        idle, ranked = set[str](), {row.name: rank for rank, row in enumerate(seated, 1)}
    else:
        idle = {row.name for row in seated if not row.volume}
        ranked = ranks({row.name: round(row.profit, -2) for row in seated if row.volume})  # as it is shown
    rows.sort(key=lambda row: (row.name not in ranked, row.name not in idle))
    return Ranking([(ranked.get(row.name), row) for row in rows], idle, final is None and bool(history.fault))
