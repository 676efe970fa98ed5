"""The cases that a class may be given."""

from django.db.models import Q

from sandbox.authoring.models import OwnCase
from sandbox.cases.case import Case
from sandbox.cases.catalogue import CASES
from sandbox.classes.models import Classroom, Staff


def cases_for(classroom: Classroom, visitor: int) -> dict[str, Case]:
    """By slug: those written by the reader or by the class's instructors, and then the bundled ones."""
    colleagues = classroom.staff.filter(role=Staff.Role.INSTRUCTOR).values("visitor")
    written = OwnCase.objects.filter(Q(owner__in=(visitor, classroom.owner_id)) | Q(owner__in=colleagues))
    return {each.slug: each.case for each in written} | CASES
