"""Taking a student's name out of everything that a class has stored."""

from collections.abc import Sequence

from django.db.models import Q, QuerySet

from sandbox.classes.markets.seating import unseat
from sandbox.classes.models import Assignment, Classroom, Enrolment, changed, new_key
from sandbox.classes.people import mentions
from sandbox.classes.people.moving import places_of
from sandbox.classes.people.records import ROSTER_FIELDS, remove
from sandbox.classes.people.renaming import rename_everywhere
from sandbox.trading import revisions
from sandbox.trading.models import Trader
from sandbox.visitors.models import Visitor

ERASED = "Erased student"


def erase_places(
    classroom: Classroom, places: Sequence[Trader], name: str, seat: Enrolment | None = None
) -> None:
    """A blank visitor takes each place that was held, so that nobody else's rank changes."""
    held = [place.pk for place in places if place.visitor_id]
    unseat(place for place in places if place.pk in held)
    rows = Trader.objects.filter(pk__in=[place.pk for place in places])
    if held:  # one for all, by whom a case's rounds still add up
        rows.filter(pk__in=held).update(visitor=Visitor.objects.create())
    rename_everywhere(classroom, places, name, ERASED, erasing=True)
    names = {name, seat.roster_name if seat else "", *(place.name for place in places)}
    others = classroom.enrolments.exclude(pk=seat.pk if seat else 0).values_list("name", flat=True)
    mentions.replace(classroom, names, ERASED)
    mentions.replace_parts(classroom, names, ERASED, others)
    revisions.revise_all(classroom.markets.all())
    rows.update(removed=None)


def erase(enrolment: Enrolment, *, by_student: bool = False) -> None:
    """A student's own erasure leaves graded marks under no name, lest it be a way to start again unseen."""
    erase_places(enrolment.classroom, list(places_of(enrolment)), enrolment.name, enrolment)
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
