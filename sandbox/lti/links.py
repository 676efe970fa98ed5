"""From a link in a course to its assignment, which is copied if the course was."""

from django.db import transaction
from django.utils import timezone

from sandbox.authoring.models import Draft
from sandbox.cases.writing import write_case
from sandbox.classes.access import rank_in
from sandbox.classes.assignments import setting
from sandbox.classes.assignments.pinning import pin
from sandbox.classes.models import Assignment, Classroom, changed
from sandbox.classes.rounds.offers import cases_for
from sandbox.hosting.refusals import RefusalError
from sandbox.lti.claims import SCORE_SCOPE, Launch
from sandbox.lti.models import Course, Link, Pick

_RECIPE = ("kind", "slug", "title", "terms", "graded", "tries", "late", "weight")


def _recipe(assignment: Assignment) -> dict[str, object]:
    """No dates: a copy is for another term, and an old deadline would open its answers."""
    return {name: getattr(assignment, name) for name in _RECIPE}


def link_to(course: Course, assignment: Assignment) -> Link:
    pick = Pick.objects.create(platform=course.platform, original=assignment, recipe=_recipe(assignment))
    return course.links.create(pick=pick, assignment=assignment)


def add_column(course: Course, assignment: Assignment, url: str) -> None:
    """A link that is picked again keeps its column in the platform, which now takes the new work's marks."""
    if not course.columns.filter(url=url, assignment=assignment).exists():
        with transaction.atomic():
            course.columns.filter(url=url).exclude(assignment=assignment).delete()
            course.columns.get_or_create(url=url, assignment=assignment)
            course.store(review_due=timezone.now())


def _give_text(copy: Assignment, original: Assignment | None) -> None:
    """Students can read a link's key, so private work is copied only for staff who have it already."""
    classroom = copy.classroom
    staff = [classroom.owner_id, *classroom.staff.exclude(visitor=None).values_list("visitor", flat=True)]
    if original and any(rank_in(original.classroom, each) for each in staff):
        copy.source, copy.edition = original.source, original.edition
    if copy.kind == Assignment.Kind.LESSON:
        drafts = Draft.objects.filter(owner__in=staff)
        copy.draft = next((each for each in drafts if each.slug == copy.slug), None)
        pin(copy)
    elif case := cases_for(classroom, classroom.owner_id).get(copy.slug):
        copy.source = write_case(case)


def _copy(pick: Pick, classroom: Classroom) -> Assignment:
    copy = Assignment(classroom=classroom, **(_recipe(pick.original) if pick.original else pick.recipe))
    same = classroom.assignments.filter(kind=Assignment.Kind.LESSON, slug=copy.slug, graded=copy.graded)
    if already := same.first():
        return already
    if classroom.archived:
        raise RefusalError("This class has been archived, so it takes no more work.", 409)
    if copy.kind in (Assignment.Kind.LESSON, Assignment.Kind.CASE):
        _give_text(copy, pick.original)
        if not copy.source:
            remedy = "Someone who taught it must open this link once, or the link must be given other work."
            raise RefusalError(f"“{copy}” is another class's own work. {remedy}", 409)
    return setting.save(copy)


def follow(course: Course, launch: Launch) -> Assignment | None:
    """None for a link to the class as a whole."""
    if not launch.pick:
        return None
    known = course.links.filter(pick=launch.pick)
    if (link := known.first()) is None:
        if (pick := Pick.objects.filter(platform=course.platform, key=launch.pick).first()) is None:
            raise RefusalError(
                "This link was not made on this site. An instructor must pick its work again.", 404
            )
        with transaction.atomic():
            changed(course.classroom_id)  # a second launch waits here, and then finds the copy
            link = known.first() or course.links.create(pick=pick, assignment=_copy(pick, course.classroom))
    if link.assignment is None:
        raise RefusalError("The work that this link led to has been withdrawn.", 404)
    if launch.grades and launch.grades.lineitem and SCORE_SCOPE in launch.grades.scope:
        add_column(course, link.assignment, launch.grades.lineitem)
    return link.assignment
