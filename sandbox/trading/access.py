"""Who may see a session. To anyone else it does not exist."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple
from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from sandbox.hosting.lookups import look_up, one_or_404
from sandbox.trading.models import Trader, TradingSession
from sandbox.trading.viewers import REGULATOR, Viewer, viewer_of
from sandbox.visitors.identity import VISITOR_KEY


class Seat(NamedTuple):
    """A session as its owner, a trader or an onlooker sees it. `base` starts every link on its pages."""

    session: TradingSession
    base: str
    viewer: Viewer = REGULATOR
    owner: bool = False
    trader: Trader | None = None

    @property
    def trades(self) -> bool:
        return (self.owner or self.trader is not None) and not self.session.closed

    @property
    def runs_clock(self) -> bool:
        return self.trades and (self.owner or bool(self.session.challenge))

    @property
    def projector(self) -> bool:
        return not self.viewer.sees_all and self.trader is None


def session_at(pk: UUID) -> TradingSession:
    return one_or_404(TradingSession, pk=pk)


def trader_in(session: TradingSession, column: Literal["visitor_id", "token_hash"], value: object) -> Trader:
    trader = one_or_404(Trader, session=session.pk, **{column: value})
    trader.session = session
    return trader


def owners_seat(session: TradingSession) -> Seat:
    return Seat(session, f"/sessions/{session.pk}/", owner=True)


def traders_seat(trader: Trader) -> Seat:
    return Seat(trader.session, f"/markets/{trader.session_id}/", viewer_of(trader), trader=trader)


def runs(visitor: int, session: TradingSession) -> bool:
    """A class's staff run its markets as its owner does."""
    if session.owner_id == visitor:
        return True
    return session.classroom is not None and session.classroom.staff.filter(visitor_id=visitor).exists()


def _own_seat(visitor: int, pk: UUID) -> Seat:
    session = session_at(pk)
    # A challenge's owner sees what was hidden only once it is over, and for homework never.
    if not runs(visitor, session) or (session.challenge and not session.closed) or session.homework:
        raise Http404
    # While its answers are withheld, a graded lesson's market is reached only by `lessons/sealed_market.py`.
    if not session.listed and look_up(TradingSession, pk=pk, attempt__sealed=True):
        raise Http404
    return owners_seat(session)


def market_seat(visitor: int, market: UUID) -> Seat:
    return traders_seat(trader_in(session_at(market), "visitor_id", visitor))


def shared_seat(visitor: int, token: str) -> Seat:
    return Seat(get_object_or_404(TradingSession, share_token=token), f"/shared/{token}/")


def find_seat(cookies: SessionBase, seat_of: Callable[..., Seat] = _own_seat, **key: Any) -> Seat:
    """A route gives `seat_of`, and `key` is the part of its address that names the session."""
    return seat_of(cookies.get(VISITOR_KEY, 0), **key)


def owned(request: HttpRequest, pk: UUID) -> TradingSession:
    return find_seat(request.session, pk=pk).session
