"""A graded attempt is sealed from its first opening until its student is shown the answers."""

from sandbox.lessons import progress
from sandbox.lessons.creating import create_attempt, own_figures
from sandbox.lessons.models import Attempt, attempts_by
from sandbox.trading import store
from sandbox.visitors.models import Visitor, alone


def begin(visitor: Visitor, assignment_id: int, slug: str, source: str, edition: int) -> Attempt:
    """The visitor's one attempt, even if two browsers ask at once."""
    variant = own_figures(source, edition)
    with alone(visitor.pk):
        if begun := attempts_by(visitor.pk, assignment=assignment_id):
            return begun[0]
        return create_attempt(
            visitor, slug, source, edition, variant, assignment_id=assignment_id, sealed=True
        )


def unseal(attempt: Attempt) -> None:
    """Open the answers. The attempt ends, and what was not answered never can be."""
    with store.writing(attempt.pk) as live:
        attempt.refresh_from_db()
        attempt.terms.require_answers()
        if not attempt.sealed:
            return
        attempt.sealed, attempt.finished, attempt.reached = False, True, attempt.steps - 1
        for index in range(attempt.steps):
            if not attempt.settled(index):
                attempt.page = index
                attempt.record(skipped=True)
        progress.turn(attempt, 0)
        live.companions.append(attempt.save)
