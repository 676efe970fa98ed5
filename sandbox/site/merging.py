"""Two visitors who turn out to be one person."""

from django.db import transaction

from sandbox.classes.coursework.earlier import count_earlier_work
from sandbox.classes.markets.seating import unseat
from sandbox.classes.people.moving import drop_rival_work, hand_over_work
from sandbox.practice.merging import hand_over
from sandbox.trading import revisions
from sandbox.visitors.models import Visitor


def merge(bringing: Visitor, visitor: Visitor) -> None:
    """Hand all that `bringing` has to `visitor`. Having no account, they are on no staff."""
    # Nobody has two places in a market, or two seats in a class. A second seat stays on the class's list with
    # its marks and places, for the instructor to merge: were it dropped, a bad mark or a loss could be shed.
    doubles = list(bringing.traders.filter(session__traders__visitor=visitor))
    unseat(doubles)  # which cancels their orders
    for enrolment in bringing.enrolments.filter(classroom__enrolments__visitor=visitor):
        hand_over_work(enrolment, apart := Visitor.objects.create())
        bringing.enrolments.filter(pk=enrolment.pk).update(visitor=apart)
        apart.lost_places.filter(pk__in=[each.pk for each in doubles]).update(visitor=apart, removed=None)
        revisions.revise_all(enrolment.classroom.markets.filter(traders__visitor=apart))
    for holder, newcomer in (bringing, visitor), (visitor, bringing):
        for enrolment in holder.enrolments.all():
            drop_rival_work(enrolment, newcomer)
    with transaction.atomic():
        bringing.sessions.update(owner=visitor)
        bringing.enrolments.update(visitor=visitor)
        bringing.traders.update(visitor=visitor)
        bringing.lost_places.update(removed=visitor)
        bringing.classrooms.update(owner=visitor)
        bringing.drafts.update(owner=visitor)
        bringing.cases.update(owner=visitor)
        hand_over(bringing, visitor)
        bringing.delete()
    for enrolment in visitor.enrolments.all():
        count_earlier_work(enrolment)
