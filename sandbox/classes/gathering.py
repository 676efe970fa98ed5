"""A class that gathers at its page may start work all at once, so what that needs is drawn ahead."""

import logging
from collections import Counter
from datetime import timedelta
from time import monotonic
from uuid import UUID

from django.db.models import Q
from django.utils import timezone

from sandbox.classes.kinds import kind_of
from sandbox.classes.models import Assignment, Enrolment
from sandbox.hosting.stock import Recipe, stock
from sandbox.hosting.workers import in_worker

CROWD = 10  # students
PRESENT_SECONDS = 600  # after a look at the page, which an open one takes every few seconds
NOTICE = timedelta(hours=1)  # before work opens
PLAN_SECONDS = 3

logger = logging.getLogger(__name__)
_looks: dict[tuple[UUID, int], float] = {}


def note_look(enrolment: Enrolment) -> None:
    _looks[enrolment.classroom_id, enrolment.pk] = monotonic()


def gathered() -> list[UUID]:
    for seat, time in list(_looks.items()):
        if monotonic() - time > PRESENT_SECONDS:
            del _looks[seat]
    present = Counter(classroom for classroom, _ in list(_looks))
    return [classroom for classroom, count in present.items() if count >= CROWD]


def _likeliest(classroom: UUID) -> set[Assignment]:
    """Of the work that needs a draw: the last that was set, and that whose opening or deadline is nearest."""
    now = timezone.now()
    current = Assignment.objects.filter(classroom=classroom, classroom__archived=False).exclude(
        Q(opens__gt=now + NOTICE) | Q(deadline__lt=now)
    )
    drawn = [each for each in current.order_by("pk") if kind_of(each).draws(each)]
    away = {abs(time - now): each for each in drawn for time in (each.opens, each.deadline) if time}
    return {*drawn[-1:], *([away[min(away)]] if away else [])}


def plan() -> Counter[Recipe]:
    """Enough for every student who has not begun."""
    wanted = Counter[Recipe]()
    for classroom in gathered():
        for assignment in _likeliest(classroom):
            begun = assignment.submissions.exclude(started=None).count()
            waiting = Enrolment.objects.filter(classroom=classroom).count() - begun
            wanted.update(kind_of(assignment).draws(assignment) * waiting)
    return wanted


async def draw_ahead() -> None:
    """Runs for as long as the process does."""
    while True:
        try:
            stock.want(await in_worker(plan))
        except Exception:
            logger.exception("Nothing could be planned for the classes that have gathered")
        await stock.fill(PLAN_SECONDS)
