"""Making an attempt and its session, graded or not."""

import secrets
from contextlib import suppress
from typing import Any

from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.stock import stock
from sandbox.lessons.catalogue import lesson_from
from sandbox.lessons.models import Attempt
from sandbox.questions.variants import NoVariantError, graded_text
from sandbox.trading import store
from sandbox.visitors.models import Visitor


def fresh_figures(source: str, edition: int) -> str:
    """Through the cache, so that a text which is drawn ahead is also read ahead."""
    return graded_text(source, lesson_from(source, edition), secrets.randbits(32), lesson_from)


def own_figures(source: str, edition: int) -> str:
    """The text that a graded attempt has in place of the author's, if the lesson varies."""
    try:
        return stock.take(fresh_figures, source, edition)
    except NoVariantError as error:
        raise RefusalError("No figures could be drawn for this lesson. Try again.", 409) from error


def ungraded_figures(source: str, edition: int) -> str:
    """The same where the lesson as written may serve."""
    if lesson_from(source, edition).varies(graded=False):
        with suppress(NoVariantError):
            return stock.take(fresh_figures, source, edition)
    return ""


def create_attempt(
    visitor: Visitor, slug: str, source: str, edition: int, variant: str, **fields: Any
) -> Attempt:
    lesson = lesson_from(source, edition)
    title, settings, _ = lesson.scenario  # titles stay the author's, so that a class's marks line up
    first = lesson.pages[0]
    commands = lesson_from(variant or source, edition).scenario.commands[: first.position]
    frozen = first.kind != "task" if fields.get("sealed") else first.kind == "predict"
    return Attempt.objects.create(
        session=store.create_session(visitor, title, settings, commands, listed=False, frozen=frozen),
        slug=slug,
        source=source,
        variant=variant,
        title=title,
        steps=len(lesson.pages),
        questions=[[index, lesson.pages[index].title] for index in lesson.questions],
        **fields,
    )
