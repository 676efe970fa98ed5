"""A seat changes hands with its class's work, and with nothing else of its holder's."""

from django.db import transaction
from django.db.models import Q, QuerySet

from sandbox.classes.markets.seating import unseat
from sandbox.classes.models import Assignment, Enrolment, changed, new_key
from sandbox.hosting.announcing import announce
from sandbox.practice.merging import keep_first_sets
from sandbox.practice.models import Turn
from sandbox.trading import log, revisions
from sandbox.trading.models import Trader, TradingSession
from sandbox.visitors.models import Visitor


def places_of(enrolment: Enrolment) -> QuerySet[Trader]:
    """In the class's markets, with any that they have lost."""
    theirs = Q(visitor=enrolment.visitor) | Q(removed=enrolment.visitor)
    return Trader.objects.filter(theirs, session__classroom=enrolment.classroom_id)


def _sessions_of(enrolment: Enrolment) -> QuerySet[TradingSession]:
    assignments = enrolment.classroom.assignments.all()
    lessons = assignments.filter(kind=Assignment.Kind.LESSON, graded=False).values("slug")
    return enrolment.visitor.sessions.filter(
        Q(attempt__assignment=None, attempt__slug__in=lessons)
        | Q(attempt__assignment__in=assignments)
        | Q(assignment__in=assignments)
    )


def hand_over_work(enrolment: Enrolment, visitor: Visitor) -> None:
    """Its holder's tokens and sockets stop working. Of two places in one market, the earlier stays."""
    holder, classroom = enrolment.visitor, enrolment.classroom
    for place in places_of(enrolment).filter(visitor=holder, session__traders__visitor=visitor):
        unseat(place.session.traders.filter(visitor__in=[holder, visitor]).order_by("number")[1:])
    sessions = list(_sessions_of(enrolment).values_list("pk", flat=True))
    places = Trader.objects.filter(Q(session__classroom=classroom) | Q(session__in=sessions))
    markets = TradingSession.objects.filter(classroom=classroom, traders__visitor=visitor)
    problems = Turn.objects.filter(assignment__classroom=classroom, visitor__in=[holder, visitor])
    skills = classroom.assignments.filter(kind=Assignment.Kind.SKILL).values("slug")
    with transaction.atomic():
        places.filter(visitor=holder).update(visitor=visitor, token_hash="")
        places.filter(removed=holder).update(removed=visitor)
        keep_first_sets(problems)
        problems.update(visitor=visitor)
        for mastery in holder.masteries.filter(skill__in=skills).exclude(
            skill__in=visitor.masteries.values("skill")
        ):
            mastery.pk, mastery.visitor = None, visitor  # a copy, since it is also their own practice
            mastery.save()
        revisions.revise_all(
            holder.sessions.filter(pk__in=sessions), owner=visitor, token_hash="", share_token=""
        )
    revisions.revise_all(markets)


def drop_rival_work(enrolment: Enrolment, newcomer: Visitor) -> None:
    """A removed student keeps their attempts. Being older, they would replace what this seat has begun."""
    # In another tab the newcomer may have taken the seat already, and then its work is their own.
    held = enrolment.submissions.exclude(enrolment__visitor=newcomer)
    begun = held.exclude(started=None).values("assignment")
    newcomer.turns.filter(assignment__in=begun).delete()
    rivals = Q(attempt__assignment__in=begun) | Q(assignment__in=begun, classroom=None)
    for pk in list(newcomer.sessions.filter(rivals).values_list("pk", flat=True)):
        with log.locked(pk):
            newcomer.sessions.filter(pk=pk).delete()
        announce(pk)


def move_seat(enrolment: Enrolment, visitor: Visitor) -> None:
    """Its personal link changes, since whoever held the seat has seen it."""
    holder = enrolment.visitor
    drop_rival_work(enrolment, visitor)
    hand_over_work(enrolment, visitor)
    enrolment.visitor, enrolment.key = visitor, new_key()
    enrolment.save(update_fields=["visitor", "key"])
    discard(holder)
    changed(enrolment.classroom_id)


def discard(visitor: Visitor) -> None:
    if visitor.is_blank:
        visitor.delete()
