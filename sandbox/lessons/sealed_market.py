"""All that a student can do with a sealed attempt's market.

Such a session has no owner's seat (`trading/access.py`), so any route that is not listed here is closed.
"""

from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.urls import path, re_path

from engine import Market
from engine.views import OrderView
from sandbox.hosting.lookups import one, one_or_404
from sandbox.hosting.refusals import RefusalError
from sandbox.lessons.guide import sealed_parts
from sandbox.lessons.models import Attempt
from sandbox.screen.consumers import ScreenConsumer
from sandbox.screen.drawing import Screen
from sandbox.screen.panels.scene import Scene
from sandbox.screen.views import commands
from sandbox.trading.access import Seat
from sandbox.trading.viewers import Viewer
from sandbox.visitors.identity import visitor_id


@dataclass(frozen=True)
class _OwnOrders(Viewer):
    """The form for changing an order states its size, which for another firm's may be hidden."""

    def order(self, market: Market, stored_id: str) -> OrderView | None:
        found = super().order(market, stored_id)
        return found if found and found.by == self.name else None


def _sealed(visitor: int, pk: UUID) -> Attempt:
    return one_or_404(Attempt, "session", pk=pk, session__owner=visitor, sealed=True)


def seat_at(attempt: Attempt) -> Seat:
    return Seat(attempt.session, f"{attempt.get_absolute_url()}market/", owner=True)


def _trading_seat(visitor: int, pk: UUID) -> Seat:
    attempt = _sealed(visitor, pk)
    if attempt.terms.refusal:
        raise RefusalError(attempt.terms.refusal, 409)
    if not attempt.at_open_task:
        raise RefusalError("In a graded lesson the market takes orders only during a task.", 409)
    return seat_at(attempt)._replace(viewer=_OwnOrders())


def _closed(request: HttpRequest, pk: UUID, **_: Any) -> HttpResponse:
    _sealed(visitor_id(request), pk)
    raise RefusalError("This lesson is graded, so that page is closed until its answers are shown.", 403)


_TRADER = {"seat_of": _trading_seat}
urlpatterns = [
    path("place/", commands.order, _TRADER),
    path("change/", commands.change, _TRADER),
    path("cancel/", commands.cancel, _TRADER),
    path("do/<slug:name>/", commands.command, _TRADER),
    path("next/", commands.next_event, _TRADER),
    path("play/", commands.play, _TRADER),
    re_path("", _closed),
]


class SealedConsumer(ScreenConsumer):
    """It draws no more than the step that is open shows, whatever its address asks for."""

    def draw(self, scene: Scene) -> list[str]:
        allowed = sealed_parts(one(Attempt, "session", pk=self.seat.session.pk))
        show = allowed & (self._show() or allowed)
        if self.screen is None or self.screen.show != show:
            self.screen = Screen(show)
        return super().draw(scene)


def sealed_seat(visitor: int, pk: UUID) -> Seat:
    return seat_at(_sealed(visitor, pk))
