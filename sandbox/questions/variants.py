"""A lesson with other figures for each student, and the proof that it still holds."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from engine import Market
from engine.events import Traded
from sandbox.questions.figuring import Figures
from sandbox.questions.pages import VARYING, Lesson
from sandbox.questions.proving import Finding, prove, prove_answers
from sandbox.questions.reading import lesson_in
from sandbox.questions.rewriting import Original
from sandbox.questions.variation import Variation, sample_of, variation_of
from sandbox.questions.writing import plain, write_lesson
from sandbox.scenarios.document import parse
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.nodes import Node, ScenarioError

DRAWS = 16


class NoVariantError(Exception):
    """No figures could be found for which the lesson holds."""


@lru_cache(maxsize=64)
def _original(source: bytes | str, edition: int) -> Original:
    document = parse(source)
    return Original(document, lesson_in(document, edition))


def _departures(original: Original, variant: Lesson, variation: Variation) -> Iterator[Finding]:
    """The words around an answer are true only if the same things happen."""
    figures, market = Figures(original.scale, variation), Market(variant.scenario.settings)
    lines = [step.line for step in variant.scenario.steps if not isinstance(step.action, Expect)]
    for line, events, command in zip(lines, original.events, variant.scenario.commands, strict=True):
        wanted = [
            (figures.size(e.qty), figures.price(e.price)) if isinstance(e, Traded) else type(e)
            for e in events
        ]
        if wanted != [(e.qty, e.price) if isinstance(e, Traded) else type(e) for e in market.apply(command)]:
            yield line, "this command plays out differently"
            return


def _proved(
    original: Original, variation: Variation, proof: Callable[[Lesson], list[Finding]]
) -> tuple[Node, list[Finding]]:
    tree, faults = original.rewrite(variation)
    if faults:
        return tree, faults
    try:
        variant = lesson_in(tree, original.lesson.scenario.settings.edition)
        faults = proof(variant) or list(_departures(original, variant, variation))
    except ScenarioError as error:
        faults = [(error.line, error.cause)]
    return tree, [(line, f"with {variation}: {cause}") for line, cause in faults]


def prove_variants(source: bytes | str, lesson: Lesson) -> list[Finding]:
    """The faults of the first of a sample that has any. The lesson as written must already hold."""
    for variation in sample_of(lesson) if lesson.vary else ():
        original = _original(source, lesson.scenario.settings.edition)
        if faults := _proved(original, variation, lambda variant: prove(variant, search=False))[1]:
            return sorted(set(faults))
    return []


def what_varies(lesson: Lesson) -> list[str]:
    """In words, what differs between students in graded work. Empty if it is the same for all."""
    return [words for kind, words in VARYING.items() if kind in lesson.vary]


def graded_text(source: str, lesson: Lesson, seed: int) -> str:
    """A student's own lesson file, with its answers proved. Empty only if the lesson does not vary.

    Raises NoVariantError if no draw holds.
    """
    if not lesson.vary:
        return ""
    original = _original(source, lesson.scenario.settings.edition)
    for draw in range(seed, seed + DRAWS):
        tree, faults = _proved(original, variation_of(lesson, draw), prove_answers)
        if not faults:
            return write_lesson(plain(tree))
    raise NoVariantError(faults[0][1])
