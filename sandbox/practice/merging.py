"""Two visitors' practice as one's."""

from django.db.models import QuerySet

from sandbox.practice.models import Mastery, Review, Turn
from sandbox.practice.turns import forget_oldest
from sandbox.visitors.models import Visitor


def _reach(mastery: Mastery) -> tuple[bool, int, int, int]:
    return mastery.mastered, mastery.reviews, mastery.level, mastery.run


def keep_first_sets(turns: QuerySet[Turn]) -> None:
    """Of two visitors' problem sets for one assignment, so that no merge brings a second chance."""
    for assignment, first in dict(turns.order_by("-shown").values_list("assignment", "visitor")).items():
        turns.filter(assignment=assignment).exclude(visitor=first).delete()


def hand_over(bringing: Visitor, visitor: Visitor) -> None:
    """Each skill keeps the further of the two. Of two open problems or reviews, `visitor`'s stays."""
    held = {mastery.skill: mastery for mastery in visitor.masteries.all()}
    for mastery in bringing.masteries.filter(skill__in=held):
        lesser, further = sorted((mastery, held[mastery.skill]), key=_reach)
        further.best = max(further.best, lesser.best)
        further.save()
        lesser.delete()
    bringing.masteries.update(visitor=visitor)

    Review.objects.filter(visitor=visitor, finished=True).delete()
    if Review.objects.filter(visitor=visitor).exists():
        bringing.turns.filter(answered=None, review__isnull=False).delete()
        Review.objects.filter(visitor=bringing).delete()
    Review.objects.filter(visitor=bringing).update(visitor=visitor)

    keep_first_sets(Turn.objects.filter(visitor__in=(bringing, visitor), assignment__isnull=False))

    unanswered = Turn.objects.filter(answered=None, review=None, assignment=None)
    unanswered.filter(visitor=bringing, skill__in=unanswered.filter(visitor=visitor).values("skill")).delete()
    bringing.turns.update(visitor=visitor)
    forget_oldest(visitor)
