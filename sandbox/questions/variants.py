"""A lesson with other figures for each student, and the proof that it still holds."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial

from msgspec.structs import replace

from engine.events import Traded
from sandbox.questions.figuring import Figures
from sandbox.questions.pages import VARYING, Lesson, Played
from sandbox.questions.playing import play_once
from sandbox.questions.proving import Finding, prove, prove_answers
from sandbox.questions.reading import lesson_in, read_lesson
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


def _departures(original: Original, variant: Lesson, played: Played, figures: Figures) -> Iterator[Finding]:
    """The words around an answer are true only if the same things happen."""
    lines = [step.line for step in variant.scenario.steps if not isinstance(step.action, Expect)]
    for line, events, caused in zip(lines, original.events, played.events, strict=True):
        wanted = [
            (figures.size(e.qty), figures.price(e.price)) if isinstance(e, Traded) else type(e)
            for e in events
        ]
        if wanted != [(e.qty, e.price) if isinstance(e, Traded) else type(e) for e in caused]:
            yield line, "this command plays out differently"
            return


def _faults(
    original: Original,
    variation: Variation,
    read: Callable[[Node], Lesson],
    proof: Callable[[Lesson], list[Finding]],
) -> list[Finding]:
    tree, faults = original.rewrite(variation)
    if faults:
        return faults
    try:
        variant, figures = read(tree), Figures(original.scale, variation)
        played = play_once(variant)
        faults = proof(replace(variant, played=played)) or list(
            _departures(original, variant, played, figures)
        )
    except ScenarioError as error:
        faults = [(error.line, error.cause)]
    return [(line, f"with {variation}: {cause}") for line, cause in faults]


def prove_variants(source: bytes | str, lesson: Lesson) -> list[Finding]:
    """The faults of the first of a sample that has any. The lesson as written must already hold."""
    edition = lesson.scenario.settings.edition
    read, proof = partial(lesson_in, edition=edition), partial(prove, search=False)
    for variation in sample_of(lesson) if lesson.vary else ():
        if faults := _faults(_original(source, edition), variation, read, proof):
            return sorted(set(faults))
    return []


def what_varies(lesson: Lesson) -> list[str]:
    """In words, what differs between students in graded work. Empty if it is the same for all."""
    return [words for kind, words in VARYING.items() if kind in lesson.vary]


def graded_text(
    source: str, lesson: Lesson, seed: int, read: Callable[[str, int], Lesson] = read_lesson
) -> str:
    """A student's own lesson file, proved as `read` reads it. Empty only if the lesson does not vary.

    Raises NoVariantError if no draw holds.
    """
    if not lesson.vary:
        return ""
    edition, text = lesson.scenario.settings.edition, ""

    def as_stored(tree: Node) -> Lesson:
        nonlocal text
        text = write_lesson(plain(tree))
        return read(text, edition)

    for draw in range(seed, seed + DRAWS):
        faults = _faults(_original(source, edition), variation_of(lesson, draw), as_stored, prove_answers)
        if not faults:
            return text
    raise NoVariantError(faults[0][1])
