"""Whether a student's open page of their class is out of date. A whole hall asks every few seconds."""

from datetime import datetime
from functools import lru_cache
from hashlib import sha256
from time import monotonic
from typing import NamedTuple
from uuid import UUID

from django.utils import timezone

from sandbox.classes.models import Assignment, Enrolment, Submission
from sandbox.hosting.lookups import look_up
from sandbox.trading.models import TradingSession

_SHOWN = ("pk", "title", "terms", "out_of", "late", "graded", "tries", "released")  # of an assignment


class _Shared(NamedTuple):
    """What every student of a class is shown. Its revision would also change with each who joins."""

    words: str
    times: list[datetime | None]


def _shared(classroom: UUID) -> _Shared:
    work = list(Assignment.objects.filter(classroom=classroom).values_list("opens", "deadline", *_SHOWN))
    markets = TradingSession.objects.filter(classroom=classroom).order_by("created")
    words = repr((work, list(markets.values_list("pk", "name", "state", "lobby"))))
    return _Shared(words, [time for row in work for time in row[:2]])


@lru_cache(maxsize=64)
def _shared_in(second: int, classroom: UUID) -> _Shared:
    return _shared(classroom)


def _version(enrolment: Enrolment, shared: _Shared) -> str:
    classroom, now = enrolment.classroom, timezone.now()
    own = look_up(Submission, enrolment=enrolment.pk)
    passed = sum(time <= now for time in (*shared.times, *(each.extension for each in own)) if time)
    names = classroom.name, classroom.archived, classroom.time_zone, enrolment.name, enrolment.key
    shown = shared.words, sorted(each.revision for each in own), passed, names
    return sha256(repr(shown).encode()).hexdigest()[:16]


def version_of(enrolment: Enrolment) -> str:
    return _version(enrolment, _shared(enrolment.classroom_id))


def still_stands(version: str, enrolment: Enrolment) -> bool:
    """It may be a second late in noticing a change to the class."""
    return version == _version(enrolment, _shared_in(int(monotonic()), enrolment.classroom_id))
