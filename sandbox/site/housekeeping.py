"""Clearing away what has expired. Every process does it, and doing it twice is harmless."""

import asyncio
import logging
from datetime import timedelta

from django.conf import settings
from django.contrib.sessions.backends.db import SessionStore
from django.db.models import Q, QuerySet
from django.utils import timezone

from sandbox.classes.models import Classroom, Enrolment, Staff
from sandbox.hosting.guesses import WINDOW
from sandbox.hosting.models import Guess
from sandbox.hosting.workers import in_worker
from sandbox.lti import privacy
from sandbox.trading.models import Recording, TradingSession
from sandbox.visitors.models import Visitor

EVERY_SECONDS = 60

logger = logging.getLogger(__name__)


def temporary_visitors() -> QuerySet[Visitor]:
    """Those who have no account, and are in no class that an account teaches or studies in."""
    kept = Classroom.objects.filter(
        Q(owner__user__isnull=False)
        | Q(pk__in=Staff.objects.exclude(visitor=None).values("classroom"))
        | Q(enrolments__visitor__user__isnull=False)
    )
    students = Enrolment.objects.filter(classroom__in=kept).values("visitor")
    return Visitor.objects.filter(user=None).exclude(pk__in=kept.values("owner")).exclude(pk__in=students)


def clean_up() -> None:
    now = timezone.now()
    if settings.DEMO_HOURS:
        cutoff = now - timedelta(hours=settings.DEMO_HOURS)
        expired = TradingSession.objects.filter(owner__in=temporary_visitors(), used__lt=cutoff)
        for pk in list(expired.values_list("pk", flat=True)):  # one at a time, so that no writer waits long
            expired.filter(pk=pk).delete()
        idle = temporary_visitors().filter(seen__lt=cutoff, sessions=None, traders=None)
        idle.delete()
    Guess.objects.filter(made__lt=now - WINDOW).delete()
    Recording.objects.filter(sessions=None).delete()
    privacy.clean_up()
    SessionStore.clear_expired()


async def keep_house() -> None:
    """Runs for as long as the process does."""
    while True:
        try:
            await in_worker(clean_up)
        except Exception:
            logger.exception("Housekeeping failed")
        await asyncio.sleep(EVERY_SECONDS)
