"""Playing a draft once, and what keeps it from being published."""

from collections.abc import Callable, Collection
from hashlib import sha256

from django.core.cache import cache
from msgspec.structs import replace

from engine import CommandError, Market
from sandbox.authoring.outline import Outline
from sandbox.pacing import OutOfTimeError, paced, time_limit
from sandbox.questions.pages import Lesson, Played
from sandbox.questions.proving import Finding, prove
from sandbox.questions.rewriting import Original
from sandbox.questions.variants import prove_variants
from sandbox.questions.variation import Variation, variation_of
from sandbox.scenarios.expecting import Expect, Mismatch, mismatches
from sandbox.scenarios.nodes import ScenarioError
from sandbox.trading.admission import check_jump
from sandbox.trading.capacity import MAX_PLAY_SECONDS, check_room
from sandbox.trading.history import History, Logged

MAX_PAGES = 100
EXAMPLE_SEED = 1  # it varies all that may be varied


def rehearse(
    lesson: Lesson, stops: Collection[int] = (), watch: Callable[[History], None] | None = None
) -> Lesson:
    """The lesson, with its market kept at each teaching step and at `stops`, where `watch` is called."""
    kept = {0, *stops, *(at for page in lesson.pages[:MAX_PAGES] for at in (page.position, page.end))}
    markets: dict[int, Market] = {}
    missed: list[Mismatch] = []
    history, checked, line = History(lesson.scenario.settings), 0, 0

    def pause() -> None:
        if history.position in kept:
            markets[history.position] = history.market.copy()
        if watch and history.position in stops:
            watch(history)

    pause()
    try:
        with time_limit(MAX_PLAY_SECONDS):
            for step in paced(lesson.scenario.steps):
                line, action = step
                if isinstance(action, Expect):
                    missed += mismatches(action, history.market, history.events[checked:])
                    checked = len(history.events)
                    continue
                check_room(history, 1)
                check_jump(history, action)
                history.apply(Logged(action, seq=history.position + 1))
                pause()
    except CommandError as error:
        raise ScenarioError(line, str(error)) from None
    except OutOfTimeError:
        raise ScenarioError(line, f"a lesson may take at most {MAX_PLAY_SECONDS} seconds to play") from None
    events = [history.events_of(number + 1) for number in range(history.position)]
    return replace(lesson, played=Played(events, markets, missed))


def example_variation(lesson: Lesson) -> Variation:
    return variation_of(lesson, EXAMPLE_SEED)


def faults_in(outline: Outline, lesson: Lesson, *, sample: bool = False) -> list[Finding]:
    """`lesson` has been rehearsed. Proving the `sample` of variants is slow, so it waits for Publish."""
    if not lesson.pages:
        return [(0, "add some narration, a question or a task")]
    if len(lesson.pages) > MAX_PAGES:
        return [(0, f"a lesson may have at most {MAX_PAGES} steps of narration, questions or tasks")]
    if not lesson.scenario.title:
        return [(0, "a lesson needs a title")]
    key = sha256(f"{outline.edition} {outline.source}".encode()).hexdigest()
    found: list[Finding] | None = cache.get(key)
    try:
        if found is None:
            found = prove(lesson)
            if lesson.vary:
                found += sorted(set(Original(outline.document, lesson).rewrite(example_variation(lesson))[1]))
        if sample and not found:
            found = prove_variants(outline.source, lesson)
    except ScenarioError as error:
        found = [(error.line, error.cause)]
    cache.set(key, found, None)
    return found


def faults(source: str, edition: int, *, sample: bool = True) -> list[Finding]:
    try:
        outline = Outline(source, edition)
        return faults_in(outline, rehearse(outline.lesson), sample=sample)
    except ScenarioError as error:
        return [(error.line, error.cause)]
