from datetime import datetime
from functools import cached_property
from typing import Any, NamedTuple
from uuid import UUID

import msgspec
from django.db import models
from django.urls import reverse

from sandbox.hosting.lookups import look_up
from sandbox.lessons.catalogue import lesson_from, stored_lesson
from sandbox.questions.pages import Lesson
from sandbox.trading.models import TradingSession
from sandbox.visitors.terms import Terms, terms_of

PREVIEW = "preview-"  # starts the slug of an author's attempt at their own draft


class Try(msgspec.Struct):
    given: str
    right: bool
    time: datetime | None = None


class Result(msgspec.Struct, omit_defaults=True):
    """How a student has fared on one step."""

    wrong: int = 0
    passed: bool = False
    skipped: bool = False  # they were shown the answer
    hints: int = 0
    helped: bool = False  # by asking for a hint that may tell
    tried: str = ""
    missed: list[str] = []  # a prediction's wrong answers
    feedback: list[str] = []
    praise: str = ""
    future: str = ""
    played: bool = False  # the market shows the last try at a task, and its future
    own_way: bool = False  # the try that passed was not the model answer
    tries: list[Try] = []

    @property
    def all_tries(self) -> list[Try]:
        """Release 1.0.0 kept a count of wrong tries, the words of the last try, and no times."""
        lost = self.wrong + self.passed - len(self.tries)
        if self.tries or not lost:
            return [Try("", False)] * lost + self.tries
        return [Try("", False)] * (lost - 1) + [Try(self.tried, self.passed)]

    @property
    def settled(self) -> bool:
        return self.passed or self.skipped

    @property
    def at_first_try(self) -> bool:
        return self.passed and not self.wrong and not self.helped

    @property
    def hints_shown(self) -> int:
        return max(self.hints, self.wrong)


class Scores(NamedTuple):
    first_try: int
    final: int
    out_of: int


class Attempt(models.Model):
    """A visitor's way through a lesson, with the text that it began with. Its session holds its edition.

    All that a list or a gradebook shows is stored here, so that none of them needs to read the text.
    """

    session = models.OneToOneField(TradingSession, models.CASCADE, primary_key=True)
    slug = models.SlugField()
    source = models.TextField()
    variant = models.TextField(default="")  # the whole text again with this student's figures, if they vary
    title = models.TextField()
    steps = models.PositiveIntegerField()
    questions = models.JSONField()  # the index and title of each page that carries a mark
    practice = models.BooleanField(default=False)  # another attempt holds the mark
    assignment = models.ForeignKey("classes.Assignment", models.CASCADE, null=True)  # if it is graded
    sealed = models.BooleanField(default=False)  # graded, and its student has not been shown the answers

    page = models.PositiveIntegerField(default=0)
    reached = models.PositiveIntegerField(default=0)  # the furthest page that has been shown
    behind = models.BooleanField(default=False)  # the market waits for the page to load, to be seen moving
    everything = models.BooleanField(default=False)  # the whole screen, whatever a step asks for
    results = models.JSONField(default=dict)  # a `Result` by page index
    finished = models.BooleanField(default=False)
    first_try = models.PositiveIntegerField(default=0)
    final = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("lessons:play", args=[self.pk])

    @property
    def previewed(self) -> UUID | None:
        """The draft, if this is its author's preview of it."""
        return UUID(self.slug.removeprefix(PREVIEW)) if self.slug.startswith(PREVIEW) else None

    @property
    def lesson(self) -> Lesson:
        return lesson_from(self.variant or self.source, self.session.settings.edition)

    @property
    def readable(self) -> bool:
        return stored_lesson(self.variant or self.source, self.session.settings.edition) is not None

    @cached_property
    def terms(self) -> Terms:
        """Of a graded attempt."""
        return terms_of(self.assignment_id, self.session.owner_id)

    def secret(self, index: int) -> bool:
        """Whether a page's answer is withheld. A guess carries no mark, so its answer never is."""
        return self.sealed and self.lesson.pages[index].marked

    def result(self, index: int) -> Result:
        return msgspec.convert(self.results.get(str(index), {}), Result)

    def record(self, **changes: Any) -> None:
        """Change the result of the page that is open. Scores stand once the attempt has ended."""
        result = msgspec.structs.replace(self.result(self.page), **changes)
        self.results[str(self.page)] = msgspec.to_builtins(result)
        if not self.finished:
            self.first_try = sum(result.at_first_try for _, result in self.marks)
            self.final = sum(result.passed for _, result in self.marks)

    def settled(self, index: int) -> bool:
        """Whether the student may move on from a page."""
        return self.lesson.pages[index].kind == "say" or self.result(index).settled

    @property
    def predicting(self) -> bool:
        """Whether a prediction has been seen and not settled, even if the student has turned back from it."""
        return self.lesson.pages[self.reached].kind == "predict" and not self.settled(self.reached)

    @property
    def at_open_task(self) -> bool:
        return self.lesson.pages[self.page].kind == "task" and not self.settled(self.page) and not self.behind

    @property
    def marks(self) -> list[tuple[str, Result]]:
        return [(title, self.result(index)) for index, title in self.questions]

    @property
    def scores(self) -> Scores:
        return Scores(self.first_try, self.final, len(self.questions))


def attempts_by(visitor_id: int, **terms: object) -> list[Attempt]:
    """Oldest first. The search begins at their sessions, since a whole site may have taken one lesson."""
    theirs = {f"attempt__{name}": value for name, value in terms.items()}
    sessions = look_up(TradingSession, "attempt", owner=visitor_id, attempt__isnull=False, **theirs)
    return [session.attempt for session in sorted(sessions, key=lambda session: session.created)]
