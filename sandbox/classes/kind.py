"""What a kind of assignment does for the pages that set it and list it. `kinds.py` has one of each."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse

from sandbox.classes.models import Answer, Assignment, Submission
from sandbox.hosting.stock import Recipe
from sandbox.problems import Problem


class Key(NamedTuple):
    """A question with one student's figures, and its right answer. `text` and `why` are Markdown."""

    text: str
    choices: Sequence[str]
    answer: str
    why: str
    problem: Problem | None = None


class Kind(ABC):
    @abstractmethod
    def open(self, request: HttpRequest, submission: Submission) -> HttpResponse:
        """Take the student to their work. It has opened, but may have closed; `submission` may be unsaved."""

    @abstractmethod
    def describe(self, assignment: Assignment) -> str:
        """A few words under its title, such as "Lesson, 4 questions"."""

    @abstractmethod
    def out_of(self, assignment: Assignment) -> int:
        """Full marks, for an assignment that may be unsaved."""

    def available(self, assignment: Assignment) -> bool:
        return True

    def draws(self, assignment: Assignment) -> list[Recipe]:
        """What each student's start takes from the stock."""
        return []

    def watch_url(self, submission: Submission) -> str:
        """Where staff can look at the work itself, if anywhere."""
        return ""

    def keys(self, submission: Submission, answers: Sequence[Answer]) -> list[Key | None]:
        """For staff: one to each answer, where its question is still stored."""
        return [None] * len(answers)

    def assigned(self, assignment: Assignment) -> None:  # noqa: B027
        """It has been saved, new or changed: take in any earlier work that counts."""

    def withdrawing(self, assignment: Assignment) -> None:  # noqa: B027
        """It is about to be deleted, with its submissions."""
