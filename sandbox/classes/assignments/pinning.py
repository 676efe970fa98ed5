"""A lesson's text is fixed as it is assigned, so that a column is out of one number."""

from engine.editions import LATEST
from sandbox.classes.models import Assignment
from sandbox.lessons.catalogue import sources, stored_lesson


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
