"""The seats that an instructor has by teaching a class."""

from uuid import UUID

from django.db.models import F
from django.shortcuts import get_object_or_404
from django.urls import reverse

from sandbox.trading.access import Seat
from sandbox.trading.models import TradingSession
from sandbox.trading.viewers import TraderViewer


def projector_seat(visitor: int, pk: UUID) -> Seat:
    session = get_object_or_404(TradingSession, pk=pk, owner_id=visitor, classroom__isnull=False)
    return Seat(session, reverse("projector", args=[pk]), TraderViewer())


def watching_seat(visitor: int, attempt: UUID) -> Seat:
    """A student's attempt at a lesson that this instructor has assigned to them."""
    assigned = TradingSession.objects.filter(
        owner__enrolments__classroom__owner_id=visitor,
        owner__enrolments__classroom__assignments__slug=F("attempt__slug"),
    )
    return Seat(get_object_or_404(assigned.distinct(), pk=attempt), reverse("watched:screen", args=[attempt]))
