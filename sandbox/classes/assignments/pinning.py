"""A lesson's text is fixed as it is assigned, so that a column is out of one number."""

from engine.editions import LATEST
from sandbox.classes.models import Assignment
from sandbox.lessons.catalogue import sources, stored_lesson
from sandbox.questions.pages import Lesson


def newest(assignment: Assignment) -> tuple[str, int]:
    """The text as it is offered today, if it is, and its edition of the rules."""
    if assignment.draft and (version := assignment.draft.published):
        return version.source, assignment.draft.edition
    return sources().get(assignment.slug, ""), LATEST


def pin(assignment: Assignment) -> Assignment:
    """To the newest text, if that can be read. The caller saves."""
    source, edition = newest(assignment)
    if source and (lesson := stored_lesson(source, edition)):
        assignment.source, assignment.edition = source, edition
        assignment.title, assignment.out_of = lesson.scenario.title, len(lesson.questions)
    return assignment


def revised(assignment: Assignment) -> Lesson | None:
    """The newest version, if the assignment has another."""
    source, edition = newest(assignment)
    if assignment.kind != Assignment.Kind.LESSON or source in ("", assignment.source):
        return None
    return stored_lesson(source, edition)


def may_update(assignment: Assignment, newer: Lesson) -> bool:
    """Whether marks on the two versions could share a column. In graded work, all must sit the same one."""
    if not assignment.submissions.exclude(started=None).exists():
        return True
    older = assignment.standing([]).lesson
    return not assignment.graded and older is not None and _questions(older) == _questions(newer)


def _questions(lesson: Lesson) -> list[tuple[int, str]]:
    return [(index, lesson.pages[index].title) for index in lesson.questions]
