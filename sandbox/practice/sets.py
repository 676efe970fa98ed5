"""A problem set: a visitor's own problems for an assignment. Each try at one is a `Turn`."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from django.db.models import QuerySet
from django.utils import timezone

from sandbox.hosting.lookups import look_up
from sandbox.hosting.stock import stock
from sandbox.practice.models import Turn
from sandbox.practice.turns import fresh_problem
from sandbox.visitors.models import Visitor, alone
from sandbox.visitors.terms import terms_of


class Place(NamedTuple):
    """One of a set's marks, and the tries at it. Only the last can be open."""

    tries: list[Turn]

    @property
    def last(self) -> Turn:
        return self.tries[-1]

    @property
    def settled(self) -> bool:
        return self.last.answered is not None

    @property
    def at_first_try(self) -> bool:
        return self.tries[0].right


def turns_in(assignment_id: int) -> QuerySet[Turn]:
    return Turn.objects.filter(assignment_id=assignment_id).order_by("visitor", "place", "earlier")


def turns_of(assignment_id: int, visitor_id: int) -> list[Turn]:
    theirs = look_up(Turn, assignment=assignment_id, visitor=visitor_id)
    return sorted(theirs, key=lambda turn: (turn.place, turn.earlier))


def places_of(turns: Iterable[Turn]) -> list[Place]:
    """Of one visitor's `turns_of` a set."""
    return [Place(list(tries)) for _, tries in groupby(turns, lambda turn: turn.place)]


def deal(visitor: Visitor, assignment_id: int, plan: Sequence[tuple[str, int]], *, sealed: bool) -> None:
    """Draw the whole set, once. `plan` is the skill and level of each problem."""
    drawn = [
        Turn(skill=skill, level=level, stored=stock.take(fresh_problem, skill, level), place=place)
        for place, (skill, level) in enumerate(plan, 1)
    ]
    for turn in drawn:
        turn.visitor, turn.assignment_id, turn.sealed = visitor, assignment_id, sealed
    with alone(visitor.pk):
        if not turns_of(assignment_id, visitor.pk):
            Turn.objects.bulk_create(drawn)


def following(places: Sequence[Place], turn: Turn) -> Turn | None:
    """The first open problem from this one's place on, going round to any that were passed over."""
    at = turn.place - 1
    return next((place.last for place in (*places[at:], *places[:at]) if not place.settled), None)


def unseal(visitor: Visitor, assignment_id: int) -> None:
    """Open the answers. What was not answered never can be."""
    with alone(visitor.pk):
        terms_of(assignment_id, visitor.pk).require_answers()
        sealed = turns_in(assignment_id).filter(visitor=visitor, sealed=True)
        sealed.filter(answered=None, earlier__gt=0).delete()
        sealed.filter(answered=None).update(answered=timezone.now())
        sealed.update(sealed=False)
