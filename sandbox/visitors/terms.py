"""The terms on which a visitor has been set work. Lessons and practice know no more than this of a class."""

from django.conf import settings
from django.utils.module_loading import import_string
from msgspec import Struct

from sandbox.hosting.refusals import RefusalError


class Terms(Struct, kw_only=True):
    """As they stand at this moment, for one student. Times are in words, in the class's time zone."""

    title: str
    classroom: str
    home: str  # the address of the student's class page
    graded: bool
    tries: int
    due: str
    late: bool
    refusal: str  # why work would not count now
    withheld: str  # why answers may not be seen yet

    def require_answers(self) -> None:
        if self.withheld:
            raise RefusalError(self.withheld, 403)


def terms_of(assignment_id: int | None, visitor_id: int) -> Terms:
    """Raises Http404 unless the visitor is in the assignment's class."""
    terms: Terms = import_string(settings.TERMS_OF_WORK)(assignment_id, visitor_id)
    return terms
