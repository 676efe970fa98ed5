"""Where a visitor stands in each lesson, and in the course."""

from collections.abc import Iterable
from typing import NamedTuple

from engine.editions import LATEST
from sandbox.hosting.refusals import RefusalError
from sandbox.lessons import progress
from sandbox.lessons.catalogue import sources, stored_lesson
from sandbox.lessons.models import PREVIEW, Attempt, Scores
from sandbox.questions.pages import Lesson
from sandbox.visitors.models import Visitor


class Standing(NamedTuple):
    """A lesson as it is offered today, if it still is, and a visitor's attempts at it, oldest first."""

    slug: str
    source: str | None
    attempts: list[Attempt]
    edition: int = LATEST

    @property
    def lesson(self) -> Lesson | None:
        return None if self.source is None else stored_lesson(self.source, self.edition)

    @property
    def title(self) -> str:
        return lesson.scenario.title if (lesson := self.lesson) else self.attempts[-1].title

    @property
    def recorded(self) -> Attempt | None:
        """The one that holds the mark. Where two browsers' work was merged, that is the earlier."""
        return next((attempt for attempt in self.attempts if not attempt.practice), None)

    @property
    def finished(self) -> bool:
        return any(attempt.finished for attempt in self.attempts)

    @property
    def current(self) -> Attempt | None:
        """The one to open: the recorded one until it is finished, and then any practice under way."""
        recorded = self.recorded
        if recorded and recorded.finished and self.attempts[-1].practice and not self.attempts[-1].finished:
            return self.attempts[-1]
        return recorded

    @property
    def rewritten(self) -> bool:
        """Whether the attempt that would open is at an earlier text, and today's is still to be finished."""
        if self.current is None or self.current.source == self.source or self.lesson is None:
            return False
        return not any(attempt.finished and attempt.source == self.source for attempt in self.attempts)

    def open(self, visitor: Visitor, *, again: bool = False) -> Attempt:
        """With `again`, an attempt at today's text: one that is under way, or else a new one."""
        progress.lesson_opening.send(None, visitor_id=visitor.pk, slug=self.slug)
        if not again and self.current:
            return self.current
        if self.source is None or self.lesson is None:
            raise RefusalError("This lesson is no longer available.", 404)
        return progress.begin(visitor, self.slug, self.source, self.edition)


def standing_in(visitor_id: int, slug: str, source: str | None, edition: int = LATEST) -> Standing:
    return Standing(slug, source, progress.attempts_of(visitor_id, slug=slug), edition)


class Track(NamedTuple):
    name: str
    lessons: list[Standing]

    @property
    def done(self) -> int:
        return sum(standing.finished for standing in self.lessons)

    @property
    def scores(self) -> Scores:
        recorded = [a.scores for standing in self.lessons if (a := standing.recorded) and a.finished]
        return Scores(*(sum(scores[n] for scores in recorded) for n in range(len(Scores._fields))))


class Course:
    """`others` are lessons from instructors, and those that the course no longer has."""

    def __init__(self, visitor_id: int) -> None:
        self.attempts = [
            each for each in progress.attempts_of(visitor_id) if not each.slug.startswith(PREVIEW)
        ]
        by_slug: dict[str, list[Attempt]] = {}
        for attempt in self.attempts:
            by_slug.setdefault(attempt.slug, []).append(attempt)
        lessons = [Standing(slug, source, by_slug.pop(slug, [])) for slug, source in sources().items()]
        self.whole = Track("", lessons)
        self.others = [Standing(slug, None, attempts) for slug, attempts in by_slug.items()]

    @property
    def tracks(self) -> list[Track]:
        by_name: dict[str, list[Standing]] = {}
        for standing in self.whole.lessons:
            by_name.setdefault(standing.lesson.track if standing.lesson else "", []).append(standing)
        return [Track(*each) for each in by_name.items()]

    def after(self, slug: str) -> Standing | None:
        """The next lesson that is not finished, going round to any that were passed over."""
        lessons = self.whole.lessons
        at = next((n + 1 for n, standing in enumerate(lessons) if standing.slug == slug), 0)
        return next((each for each in (*lessons[at:], *lessons[:at]) if not each.finished), None)

    @property
    def next(self) -> Standing | None:
        """The unfinished lesson that was last used, or else the one after the last that was finished."""
        under_way = {
            attempt: standing
            for standing in (*self.whole.lessons, *self.others)
            if (attempt := standing.current)
            and (attempt.practice or not standing.finished)
            and attempt.readable
        }
        if latest := _last_used(under_way):
            return under_way[latest]
        latest = _last_used(self.attempts)
        return self.after(latest.slug if latest else "")


def carry_on(visitor_id: int) -> Standing | None:
    """For `lessons/carry_on.html`. None for a visitor who has begun no lesson, or finished them all."""
    course = Course(visitor_id)
    return course.next if course.attempts else None


def _last_used(attempts: Iterable[Attempt]) -> Attempt | None:
    return max(attempts, key=lambda attempt: attempt.session.used, default=None)
