"""Putting problems to a visitor, and taking their answers."""

import secrets

from django.dispatch import Signal
from django.utils import timezone

from sandbox.practice import mastery
from sandbox.practice.models import BY_SLUG, TOP, Review, Turn
from sandbox.problems import encode, generate
from sandbox.visitors.models import Visitor, alone

KEPT = 200  # of a visitor's answered problems
REVIEW_SKILLS = 3
REVIEW_LEVELS = (TOP - 1, TOP)

answered = Signal()  # with `turn`, inside its transaction. A receiver may refuse the answer


def fresh_problem(skill: str, level: int) -> str:
    """Nobody chooses a seed or is told one, so no request can draw the same problem on purpose."""
    return encode(generate(skill, level, secrets.randbits(53)))


def _put(visitor: Visitor, skill: str, level: int, review: Review | None = None) -> Turn:
    return visitor.turns.create(skill=skill, level=level, review=review, stored=fresh_problem(skill, level))


def open_turn(visitor: Visitor, skill: str) -> Turn:
    """The skill's unanswered problem, or else a new one at the visitor's level."""
    with alone(visitor.pk):
        level = visitor.masteries.get_or_create(skill=skill)[0].level
        waiting = visitor.turns.filter(skill=skill, answered=None, review=None, assignment=None).first()
        return waiting or _put(visitor, skill, level)


def review_turn(visitor: Visitor) -> Turn | None:
    """The next problem of the review in hand, or of a new one. None if no skill is due."""
    with alone(visitor.pk):
        review = Review.objects.filter(visitor=visitor, finished=False).first() or _new_review(visitor)
        if review is None:
            return None
        if waiting := review.turns.filter(answered=None).first():
            return waiting
        skill, level = review.plan[review.turns.count()]
        return _put(visitor, skill, level, review)


def _new_review(visitor: Visitor) -> Review | None:
    due = visitor.masteries.filter(due__lte=timezone.now(), skill__in=BY_SLUG).order_by("due")
    plan = [(each.skill, level) for each in due[:REVIEW_SKILLS] for level in REVIEW_LEVELS]
    if not plan:
        return None
    secrets.SystemRandom().shuffle(plan)
    Review.objects.filter(visitor=visitor).delete()
    return Review.objects.create(visitor=visitor, plan=plan)


def answer(turn: Turn, given: str) -> None:
    """Only the first answer counts. One that cannot be read raises ValueError, and does not count."""
    with alone(turn.visitor_id):
        turn.refresh_from_db()
        if turn.answered:
            return
        turn.answer = given
        marked = turn.marked()
        turn.answered, turn.right, turn.said = timezone.now(), marked.right, marked.said
        turn.misconception = marked.misconception.id if marked.misconception else ""
        if turn.assignment_id is None:
            _count_toward_mastery(turn)
        elif not turn.right and turn.tries_left > 1:
            _put_again(turn)
        turn.save()
        answered.send(Turn, turn=turn)
        forget_oldest(turn.visitor)


def _put_again(turn: Turn) -> None:
    """The same problem if its solution is withheld, and otherwise a fresh one."""
    fresh = not turn.sealed and turn.skill in BY_SLUG
    turn.visitor.turns.create(
        skill=turn.skill,
        level=turn.level,
        stored=fresh_problem(turn.skill, turn.level) if fresh else turn.stored,
        assignment_id=turn.assignment_id,
        place=turn.place,
        earlier=turn.earlier + 1,
        sealed=turn.sealed,
    )


def _count_toward_mastery(turn: Turn) -> None:
    held = turn.visitor.masteries.get(skill=turn.skill)
    if review := turn.review:
        earlier = review.turns.exclude(pk=turn.pk)
        rights = [*earlier.filter(skill=turn.skill).values_list("right", flat=True), turn.right]
        if len(rights) == len(REVIEW_LEVELS):
            turn.change = mastery.review(held, rights)
        review.finished = earlier.count() + 1 == len(review.plan)
        review.save()
    else:
        turn.change = mastery.practise(held, turn.level, turn.right)
    held.practised, held.best = turn.answered, max(held.best, held.in_hand)
    held.save()


def forget_oldest(visitor: Visitor) -> None:
    done = visitor.turns.filter(answered__isnull=False, review=None, assignment=None).order_by("-answered")
    visitor.turns.filter(pk__in=list(done.values_list("pk", flat=True)[KEPT:])).delete()
