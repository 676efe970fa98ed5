"""How the traders of a class market stand."""

from collections.abc import Iterable
from typing import NamedTuple

from msgspec import Struct

from sandbox.scenarios.observing import mark_of
from sandbox.trading import results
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
    """A removed student has no rank. It is `partial` if it comes from a replay that stops short."""

    places: list[tuple[int | None, Standing]]
    partial: bool


def _work_out(history: History, names: Iterable[str]) -> list[Standing]:
    market, mark = history.market, mark_of(history.market) or 0
    accounts = ((name, market.account(name)) for name in names)
    return [
        Standing(name, account.profit(mark), account.position, account.volume, name in market.suspended)
        for name, account in accounts
    ]


def _seats(session: TradingSession) -> dict[str, int | None]:
    return dict(session.traders.order_by("name").values_list("name", "visitor"))


def keep(live: Live) -> None:
    """At the close, and when a trade is broken afterwards. A student who came after it has no place."""
    if not live.history.fault:
        before = results.stored(live.session, list[Standing])
        names = _seats(live.session) if before is None else [standing.name for standing in before]
        results.keep(live, _work_out(live.history, names))


def ranking(session: TradingSession, history: History, past: bool = False) -> Ranking:
    """By profit, with removed students last. A closed market's figures are the stored ones."""
    seats, final = _seats(session), None
    if session.closed and not past:
        final = results.of_closed(session, history, list[Standing], lambda: _work_out(history, seats))
    rows = _work_out(history, seats) if final is None else final
    rows.sort(key=lambda row: (seats.get(row.name) is None, -row.profit))
    places = [(rank if seats.get(row.name) else None, row) for rank, row in enumerate(rows, 1)]
    return Ranking(places, final is None and bool(history.fault))
