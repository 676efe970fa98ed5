"""Who may teach a class. To anyone else its pages do not exist."""

from enum import IntEnum
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from sandbox.classes.models import Classroom
from sandbox.hosting.refusals import RefusalError
from sandbox.visitors.identity import visitor_id
from sandbox.visitors.models import Visitor


class Rank(IntEnum):
    """An assistant sees the work, gives extensions and runs markets. Only the owner deletes a class."""

    ASSISTANT = 1
    INSTRUCTOR = 2
    OWNER = 3


def taught_by(visitor: int) -> QuerySet[Classroom]:
    return Visitor(pk=visitor).teaches


def rank_in(classroom: Classroom, visitor: int) -> Rank | None:
    if classroom.owner_id == visitor:
        return Rank.OWNER
    post = classroom.staff.filter(visitor_id=visitor).first()
    return Rank[post.role.upper()] if post else None


def taught(
    request: HttpRequest, pk: UUID, least: Rank = Rank.INSTRUCTOR, *, archived_too: bool = False
) -> Classroom:
    """It also sets `classroom.rank`, by which pages leave out what their reader may not do."""
    classroom = get_object_or_404(Classroom, pk=pk)
    if (rank := rank_in(classroom, visitor_id(request))) is None:
        raise Http404
    if rank < least:
        who = "the class's owner" if least == Rank.OWNER else "an instructor"
        raise RefusalError(f"Only {who} may do that.", 403)
    if classroom.archived and request.method == "POST" and not archived_too:
        raise RefusalError("This class is archived. Restore it under Settings to change it.", 409)
    classroom.rank = rank
    return classroom
