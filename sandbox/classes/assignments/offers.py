"""The lessons and skills that an instructor may set, by track."""

from msgspec import Struct

from sandbox.authoring.models import Draft
from sandbox.classes.assignments.pinning import pin
from sandbox.classes.models import Assignment, Classroom
from sandbox.lessons.catalogue import sources
from sandbox.problems import SKILLS
from sandbox.questions.variants import what_varies


class Offer(Struct):
    """`modes` are those in which the class already has it: true for graded."""

    assignment: Assignment
    track: str
    modes: list[bool] = []
    alike: bool = False  # every student would get the same figures


def lessons(classroom: Classroom, visitor: int) -> list[Offer]:
    """The reader's published lessons, and then the course."""
    drafts = Draft.objects.filter(owner_id=visitor, versions__number=1).order_by("title")
    own = [Assignment(classroom=classroom, slug=draft.slug, draft=draft) for draft in drafts]
    already = list(classroom.assignments.filter(kind=Assignment.Kind.LESSON).values_list("slug", "graded"))
    return [
        Offer(
            assignment,
            "Your lessons" if assignment.draft else lesson.track,
            sorted(graded for slug, graded in already if slug == assignment.slug),
            not what_varies(lesson),
        )
        for assignment in (*own, *(Assignment(classroom=classroom, slug=slug) for slug in sources()))
        if (lesson := pin(assignment).standing([]).lesson)
    ]


def skills() -> list[Offer]:
    return [Offer(Assignment(kind=Assignment.Kind.SKILL, slug=s.slug, title=s.name), s.track) for s in SKILLS]
