"""Where one student stands in one assignment, and how that counts."""

from collections.abc import Iterable, Sequence
from enum import StrEnum

from msgspec import Struct

from sandbox.classes.models import Assignment


class Zeros(StrEnum):
    """When work that was never begun counts as nothing, and not as no mark."""

    NEVER = "never"
    OVERDUE = "overdue"
    ALWAYS = "always"


class Cell(Struct, frozen=True, gc=False):
    """`overdue` goes by the student's own deadline.

    `score` is a part of full marks. So is `first_try`, which is given only where it is less.
    """

    overdue: bool = False
    extended: bool = False
    score: float = 0
    first_try: float | None = None
    by_hand: bool = False
    begun: bool = False
    finished: bool = False
    late: bool = False
    step: int = 0
    steps: int = 0

    @property
    def missing(self) -> bool:
        return self.overdue and not (self.begun or self.by_hand)

    def counted(self, zeros: Zeros = Zeros.OVERDUE) -> float | None:
        """None for work that does not count yet."""
        if self.finished or self.by_hand or zeros is Zeros.ALWAYS:
            return self.score
        return self.score if self.overdue and (self.begun or zeros is Zeros.OVERDUE) else None

    @property
    def state(self) -> str:
        """What the table colours it by."""
        if self.by_hand:
            return "by-hand"
        if self.missing:
            return "missing"
        if self.late or (self.overdue and not self.finished):
            return "late"
        return "done" if self.finished else "begun" if self.begun else "waiting"

    def headline(self, assignment: Assignment) -> str:
        if self.missing:
            return "Missing"
        if self.counted() is not None:
            return points(self.score, assignment)
        if self.begun and not self.step:
            return "Started"
        if self.begun:
            so_far = f"{self.step} of {self.steps}"
            return f"Step {so_far}" if assignment.kind == Assignment.Kind.LESSON else f"{so_far} done"
        return "Not started"

    def remarks(self, assignment: Assignment) -> str:
        if self.by_hand:
            return "by hand"
        unfinished = self.overdue and self.begun and not self.finished
        said = {"unfinished": unfinished, "late": self.late, "extension": self.extended}
        if self.finished and self.first_try is not None:
            said[f"{points(self.first_try, assignment)} at first try"] = True
        return ", ".join(remark for remark, applies in said.items() if applies)


def full_marks(assignment: Assignment) -> int:
    """A lesson without questions is worth one mark, for finishing it."""
    return assignment.out_of or 1


def figure(number: float) -> str:
    """To two places, which is what Canvas keeps."""
    return f"{number:.2f}".rstrip("0").rstrip(".")


def points(score: float, assignment: Assignment) -> str:
    return figure(score * full_marks(assignment))


def percent(score: float | None) -> str:
    return "None yet" if score is None else f"{score:.1%}"


def mean(scores: Iterable[float | None]) -> float | None:
    counted = [score for score in scores if score is not None]
    return sum(counted) / len(counted) if counted else None


def total(cells: Sequence[Cell], weights: Sequence[float], zeros: Zeros = Zeros.OVERDUE) -> float | None:
    """The weighted mean of the work that counts, so a long lesson weighs no more than a short one."""
    earned = possible = 0.0
    for cell, weight in zip(cells, weights, strict=True):
        if (score := cell.counted(zeros)) is not None:
            earned, possible = earned + score * weight, possible + weight
    return earned / possible if possible else None
