"""Two visitors' practice as one's."""

from sandbox.practice.models import Mastery, Review
from sandbox.practice.turns import forget_oldest
from sandbox.visitors.models import Visitor


def _reach(mastery: Mastery) -> tuple[bool, int, int, int]:
    return mastery.mastered, mastery.reviews, mastery.level, mastery.run


def hand_over(bringing: Visitor, visitor: Visitor) -> None:
    """Each skill keeps the further of the two. Of two open problems or reviews, `visitor`'s stays."""
    held = {mastery.skill: mastery for mastery in visitor.masteries.all()}
    for mastery in bringing.masteries.filter(skill__in=held):
        min(mastery, held[mastery.skill], key=_reach).delete()
    bringing.masteries.update(visitor=visitor)

    Review.objects.filter(visitor=visitor, finished=True).delete()
    if Review.objects.filter(visitor=visitor).exists():
        bringing.turns.filter(answered=None, review__isnull=False).delete()
        Review.objects.filter(visitor=bringing).delete()
    Review.objects.filter(visitor=bringing).update(visitor=visitor)

    unanswered = visitor.turns.filter(answered=None, review=None).values("skill")
    bringing.turns.filter(answered=None, review=None, skill__in=unanswered).delete()
    bringing.turns.update(visitor=visitor)
    forget_oldest(visitor)
