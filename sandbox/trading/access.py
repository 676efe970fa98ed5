"""Who may see a session. To anyone else it does not exist."""

from typing import Any, Literal, NamedTuple
from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase
from django.db.models import F
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.urls import reverse

from sandbox.trading.models import Trader, TradingSession
from sandbox.trading.viewers import REGULATOR, TraderViewer, Viewer, viewer_of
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


# These two are asked with every order, and a raw query takes half the time.
def session_at(pk: UUID) -> TradingSession:
    for session in TradingSession.objects.raw("SELECT * FROM trading_tradingsession WHERE id = %s", [pk.hex]):
        return session
    raise Http404


def trader_in(session: TradingSession, column: Literal["visitor_id", "token_hash"], value: object) -> Trader:
    query = f"SELECT * FROM trading_trader WHERE session_id = %s AND {column} = %s"
    for trader in Trader.objects.raw(query, [session.pk.hex, value]):
        trader.session = session
        return trader
    raise Http404


def owners_seat(session: TradingSession) -> Seat:
    return Seat(session, f"/sessions/{session.pk}/", owner=True)


def traders_seat(trader: Trader) -> Seat:
    return Seat(trader.session, f"/markets/{trader.session_id}/", viewer_of(trader), trader=trader)


def find_seat(cookies: SessionBase, **key: Any) -> Seat:
    """`key` is the part of the address that names the session. Its name says which seat is asked for."""
    visitor = cookies.get(VISITOR_KEY, 0)
    sessions = TradingSession.objects
    match key:
        case {"market": market}:
            return traders_seat(trader_in(session_at(market), "visitor_id", visitor))
        case {"projected": pk}:
            session = get_object_or_404(sessions, pk=pk, owner_id=visitor, classroom__isnull=False)
            return Seat(session, reverse("projector", args=[pk]), TraderViewer())
        case {"attempt": pk}:  # a student's attempt at a lesson that this instructor has assigned to them
            assigned = sessions.filter(
                owner__enrolments__classroom__owner_id=visitor,
                owner__enrolments__classroom__assignments__slug=F("attempt__slug"),
            )
            return Seat(get_object_or_404(assigned.distinct(), pk=pk), reverse("watched:screen", args=[pk]))
        case {"token": token}:
            return Seat(
                get_object_or_404(sessions, share_token=token), reverse("shared:screen", args=[token])
            )
    session = session_at(key["pk"])
    # A challenge's owner sees what was hidden only once it is over.
    if session.owner_id != visitor or (session.challenge and not session.closed):
        raise Http404
    return owners_seat(session)


def owned(request: HttpRequest, pk: UUID) -> TradingSession:
    return find_seat(request.session, pk=pk).session
