"""Taking a student's name out of everything that a class has stored."""

import re
from collections.abc import Sequence

from django.db.models import Q, QuerySet

from sandbox.classes.markets.seating import unseat
from sandbox.classes.models import Assignment, Classroom, Enrolment, changed, new_key
from sandbox.classes.people.moving import places_of
from sandbox.classes.people.records import ROSTER_FIELDS, remove
from sandbox.classes.people.renaming import rename_everywhere
from sandbox.trading import revisions
from sandbox.trading.models import MAX_NAME, News, Trader, TradingSession
from sandbox.visitors.models import Visitor

ERASED = "Erased student"


def _erase_mentions(classroom: Classroom, names: set[str]) -> None:
    """In what the staff typed: news, and the titles of markets and their forks."""
    whole = "|".join(re.escape(name) for name in sorted(names, key=len, reverse=True))
    mention = re.compile(rf"(?<!\w)(?:{whole})(?!\w)", re.IGNORECASE)
    for news in News.objects.filter(session__classroom=classroom):
        if mention.search(news.text):
            news.text = mention.sub(ERASED, news.text)[: News._meta.get_field("text").max_length]
            news.save()
    for session in classroom.markets.all() | TradingSession.objects.filter(parent__classroom=classroom):
        if mention.search(session.name):
            title = mention.sub(ERASED, session.name)[:MAX_NAME]
            revisions.revise_all(TradingSession.objects.filter(pk=session.pk), name=title)
    revisions.revise_all(classroom.markets.all())


def erase_places(classroom: Classroom, places: Sequence[Trader], name: str) -> None:
    """A blank visitor takes each place that was held, so that nobody else's rank changes."""
    held = [place.pk for place in places if place.visitor_id]
    unseat(place for place in places if place.pk in held)
    rows = Trader.objects.filter(pk__in=[place.pk for place in places])
    if held:  # one for all, by whom a case's rounds still add up
        rows.filter(pk__in=held).update(visitor=Visitor.objects.create())
    rename_everywhere(classroom, places, name, ERASED, erasing=True)
    _erase_mentions(classroom, {name, *(place.name for place in places)})
    rows.update(removed=None)


def erase(enrolment: Enrolment, *, by_student: bool = False) -> None:
    """A student's own erasure leaves graded marks under no name, lest it be a way to start again unseen."""
    erase_places(enrolment.classroom, list(places_of(enrolment)), enrolment.name)
    one_try = Q(assignment__graded=True) | Q(
        assignment__kind=Assignment.Kind.CASE, assignment__terms__in_class=False
    )
    if not (by_student and enrolment.submissions.filter(one_try, started__isnull=False)):
        remove(enrolment)
        return
    enrolment.submissions.exclude(pk__in=enrolment.submissions.filter(one_try)).delete()
    enrolment.submissions.update(note="")
    blank = dict.fromkeys(("invitation", *ROSTER_FIELDS), "")
    Enrolment.objects.filter(pk=enrolment.pk).update(
        name=ERASED, visitor=Visitor.objects.create(), key=new_key(), rostered=False, **blank
    )
    changed(enrolment.classroom_id)


def left_behind(classroom: Classroom) -> QuerySet[Trader]:
    """The places of removed students that still bear their names."""
    places = Trader.objects.filter(session__classroom=classroom, visitor=None)
    return places.exclude(removed__enrolments__classroom=classroom).exclude(name__startswith=ERASED)
