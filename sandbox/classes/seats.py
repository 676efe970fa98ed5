"""The seats that staff have by teaching a class."""

from uuid import UUID

from django.db.models import F, Q
from django.shortcuts import get_object_or_404
from django.urls import reverse

from sandbox.classes.access import taught_by
from sandbox.trading.access import Seat
from sandbox.trading.models import TradingSession
from sandbox.trading.viewers import TraderViewer


def projector_seat(visitor: int, pk: UUID) -> Seat:
    session = get_object_or_404(TradingSession, pk=pk, classroom__in=taught_by(visitor))
    return Seat(session, reverse("projector", args=[pk]), TraderViewer())


def watching_seat(visitor: int, attempt: UUID) -> Seat:
    """A student's attempt at a lesson that is assigned to them in a class which this visitor teaches."""
    in_class = Q(owner__enrolments__classroom__in=taught_by(visitor))
    ungraded = Q(attempt__assignment=None, owner__enrolments__classroom__assignments__slug=F("attempt__slug"))
    # Only for its own class, or a student could watch theirs from a class that they made.
    graded = Q(attempt__assignment__classroom=F("owner__enrolments__classroom"))
    assigned = TradingSession.objects.filter(in_class & (ungraded | graded))
    return Seat(get_object_or_404(assigned.distinct(), pk=attempt), reverse("watched:screen", args=[attempt]))
