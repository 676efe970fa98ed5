"""Demo mode: saying when sessions expire, and a sample class to try the instructor's side on."""

from datetime import timedelta
from functools import cache
from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from engine import Advance, Order
from engine.commands import Side
from engine.prices import CENT
from sandbox.classes.markets.seating import seat
from sandbox.classes.models import Classroom
from sandbox.flows.presets import new_seed
from sandbox.flows.traders import OPENING_VALUE
from sandbox.lessons import progress
from sandbox.lessons.catalogue import sources
from sandbox.site.housekeeping import temporary_visitors
from sandbox.trading import store
from sandbox.trading.opening import USUAL_MARKET
from sandbox.visitors.identity import ensure_visitor, visitor_id
from sandbox.visitors.models import Visitor

SAMPLE = "Sample class"
_TRADES: tuple[tuple[Side, int], ...] = (("buy", 900), ("sell", 600), ("buy", 300))


def notice(request: HttpRequest) -> dict[str, Any]:
    """`demo_hours` is set for a visitor whose sessions will expire. Fragments never ask, so it is put off."""

    @cache
    def demo_hours() -> int:
        visitor = visitor_id(request)
        kept = Visitor.objects.filter(pk=visitor).exclude(pk__in=temporary_visitors().filter(pk=visitor))
        return 0 if kept.exists() else int(settings.DEMO_HOURS)

    return {"demo_hours": demo_hours} if settings.DEMO_HOURS and hasattr(request, "session") else {}


@require_POST
def sample_class(request: HttpRequest) -> HttpResponse:
    if not settings.DEMO_HOURS:
        raise Http404
    owner = ensure_visitor(request)
    return redirect(owner.classrooms.filter(name=SAMPLE, markets__isnull=False).first() or _sample(owner))


def _sample(owner: Visitor) -> Classroom:
    """Three made-up students, part of the way through a lesson, who have traded in an open market."""
    classroom = owner.classrooms.create(name=SAMPLE)
    market = store.create_session(
        owner,
        "Sample market",
        USUAL_MARKET,
        classroom=classroom,
        preset="calm",
        seed=new_seed(),
        position_limit=5000,
    )
    slug, source = next(iter(sources().items()))
    classroom.assignments.create(slug=slug)
    for number, (side, qty) in enumerate(_TRADES):
        student, name = Visitor.objects.create(), f"Sample student {number + 1}"
        classroom.enrolments.create(visitor=student, name=name)
        attempt = progress.begin(student, slug, source)
        for page in range(1, number + 1):
            progress.turn(attempt, page)
        attempt.save()
        away = Order(side, 1000, OPENING_VALUE * CENT + (-8 if side == "buy" else 8) * CENT, display=200)
        store.submit(market.pk, Order(side, qty, type="market"), away, trader=seat(market, student, name))
        store.submit(market.pk, Advance(timedelta(seconds=40)))
    return classroom
