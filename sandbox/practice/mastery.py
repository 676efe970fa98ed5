"""What answers do to a skill's level, and when a mastered skill comes back."""

from collections.abc import Sequence
from datetime import timedelta

from django.utils import timezone

from sandbox.practice.models import RUNS, TOP, Mastery, Turn

WAITS = tuple(timedelta(days=days) for days in (1, 3, 7, 21, 60))  # by the reviews passed


def _put_off(mastery: Mastery) -> None:
    mastery.due = timezone.now() + WAITS[min(mastery.reviews, len(WAITS) - 1)]


def practise(mastery: Mastery, level: int, right: bool) -> str:
    """A miss ends the run, and never lowers the level. Gives the `Turn.Change`, if there is one."""
    if mastery.mastered or level < mastery.level:
        return ""
    mastery.run = mastery.run + 1 if right else 0
    if mastery.run < RUNS[mastery.level]:
        return ""
    mastery.run = 0
    if mastery.level < TOP:
        mastery.level += 1
        return Turn.Change.RAISED
    _put_off(mastery)
    return Turn.Change.MASTERED


def review(mastery: Mastery, rights: Sequence[bool]) -> str:
    """`rights` are all of one review's answers on this skill."""
    if not any(rights):
        mastery.due, mastery.reviews = None, 0
        return Turn.Change.LOWERED
    mastery.reviews += all(rights)
    _put_off(mastery)
    return Turn.Change.STRENGTHENED if all(rights) else Turn.Change.KEPT
