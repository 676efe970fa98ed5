"""Two visitors who turn out to be one person."""

from django.db import transaction

from sandbox.classes.markets.seating import unseat
from sandbox.practice.merging import hand_over
from sandbox.visitors.models import Visitor


def merge(bringing: Visitor, visitor: Visitor) -> None:
    """Hand all that `bringing` has to `visitor`."""
    # Nobody has two places in a market.
    unseat(bringing.traders.filter(session__traders__visitor=visitor))
    with transaction.atomic():
        bringing.sessions.update(owner=visitor)
        bringing.enrolments.exclude(classroom__enrolments__visitor=visitor).update(visitor=visitor)
        bringing.traders.update(visitor=visitor)
        bringing.classrooms.update(owner=visitor)
        bringing.drafts.update(owner=visitor)
        hand_over(bringing, visitor)
        bringing.delete()
