"""Who may see a session. To anyone else it does not exist."""

from typing import NamedTuple
from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase
from django.db.models import F
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.urls import reverse

from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import VISITOR_KEY


class Seat(NamedTuple):
    """A session as its owner sees it, or read-only. `base` starts every link on its pages."""

    session: TradingSession
    base: str
    owner: bool


def owners_seat(session: TradingSession) -> Seat:
    return Seat(session, session.get_absolute_url(), owner=True)


def find_seat(
    cookies: SessionBase, pk: UUID | None = None, token: str | None = None, attempt: UUID | None = None
) -> Seat:
    if attempt:  # a student's attempt at a lesson that this instructor has assigned to them
        assigned = TradingSession.objects.filter(
            owner__enrolments__classroom__owner_id=cookies.get(VISITOR_KEY, 0),
            owner__enrolments__classroom__assignments__slug=F("attempt__slug"),
        )
        session = get_object_or_404(assigned.distinct(), pk=attempt)
        return Seat(session, reverse("watched:screen", args=[attempt]), owner=False)
    if token:
        session = get_object_or_404(TradingSession, share_token=token)
        return Seat(session, reverse("shared:screen", args=[token]), owner=False)
    return owners_seat(get_object_or_404(TradingSession, pk=pk, owner_id=cookies.get(VISITOR_KEY, 0)))


def owned(request: HttpRequest, pk: UUID) -> TradingSession:
    return find_seat(request.session, pk).session
