"""From an upload to a recording, and a report of how far it can be trusted."""

from collections.abc import Generator, Iterator
from datetime import datetime, time
from typing import NamedTuple

from engine import Settings
from sandbox.flows.lobster import naming, trial
from sandbox.flows.lobster.correcting import Corrector, UnusableError
from sandbox.flows.lobster.notes import notes_on
from sandbox.flows.lobster.packing import TextFile, files_in
from sandbox.flows.lobster.passes import STRIDE, Played, Progress, levels_seen, play, survey_of
from sandbox.flows.lobster.survey import Survey
from sandbox.flows.lobster.window import Window, clock, coverage
from sandbox.flows.recorded import TICK, Record, Report
from sandbox.pacing import OutOfTimeError, paced, time_limit
from sandbox.scenarios.nodes import ScenarioError

MAX_SECONDS = 60
_TRYING = "Replaying it once, to compare with Nasdaq's executions"


class Import(NamedTuple):
    settings: Settings
    record: Record


def import_flow(
    name: str, data: bytes, since: time | None = None, until: time | None = None
) -> Iterator[Progress | Import]:
    """Progress, and last the result. Raises ScenarioError if it cannot be read or replayed truthfully."""
    shown = Progress("", 0)
    try:
        with time_limit(MAX_SECONDS):
            for step in paced(_steps(name, data, since, until)):
                if isinstance(step, Progress) and (
                    step.doing != shown.doing or step.percent >= shown.percent + 5
                ):
                    yield (shown := step)
    except OutOfTimeError:
        raise ScenarioError(
            0, f"the file takes more than the limit of {MAX_SECONDS} seconds to import; send a part of it"
        ) from None
    yield step


def _steps(name: str, data: bytes, since: time | None, until: time | None) -> Iterator[Progress | Import]:
    file, book_file = files_in(name, data)
    survey = yield from survey_of(file)
    notes = [f"{file.note[0].upper()}{file.note[1:]}."] if file.note else []
    usual, names = Settings(), f"{file.name} {name}"
    symbol, day = (named := naming.ticker_and_day(names)) or (usual.symbol, usual.start.date())
    if not named:
        notes.append(f"The file's name gives no ticker and business day, so it plays as {symbol} on {day}.")

    window = Window(day, since, until)
    played = yield from _with_book(file, book_file, survey, window, notes)
    if played is None:
        levels = naming.levels_in(names)
        if not levels and (levels := (yield from levels_seen(file, survey))):
            notes.append(f"The file's name does not say how many levels it has. It seems to have {levels}.")
        played = yield from play(file, survey, window, levels, None)
    rebuilder = played.rebuilder
    cues, counts = rebuilder.book.script.cues(), rebuilder.counts
    if not played.messages or not any(cue.action == "add" for cue in cues):
        raise window.missed(survey)
    if rebuilder.halted:
        notes.append("It ends during a halt, so trading stays halted until you resume it.")

    start = (datetime.combine(day, time.min) + (cues[0].tick - 1) * TICK).replace(microsecond=0)
    settings = Settings(symbol=symbol, start=start)
    for number, _ in enumerate(trial.try_out(settings, cues, counts)):
        if not number % STRIDE:
            yield Progress(_TRYING, 65 + 35 * number // len(cues))
    trial.judge(counts)
    report = Report(
        span=_span(survey, window, played),
        levels=rebuilder.levels,
        depth=played.corrected or (rebuilder.levels and max(rebuilder.levels // 2, 1)),  # as benchmarked
        corrected=bool(played.corrected),
        executions=counts["executions"],
        reproduced=counts["reproduced"],
        fitted=counts["fitted"],
        invented=counts["invented"],
        notes=notes + notes_on(counts),
    )
    yield Import(settings, Record(cues, report))


def _with_book(
    file: TextFile, book_file: TextFile | None, survey: Survey, window: Window, notes: list[str]
) -> Generator[Progress, None, Played | None]:
    try:
        if book_file:
            corrector = Corrector(book_file)
            return (yield from play(file, survey, window, corrector.levels, corrector))
    except UnusableError as error:
        notes.append(f"The order book file was not used: {error}.")
    return None


def _span(survey: Survey, window: Window, played: Played) -> str:
    first, last = clock(max(survey.first, window.opens)), clock(played.last)
    said = f"It plays {played.messages:,} messages, from {first} to {last}"
    said += ", and opens with the book as it stood then." if survey.first <= window.opens else "."
    if survey.cut or played.messages < survey.rows:
        said += f" That is a part of the file: {coverage(survey)}."
    if played.cut:
        said += f" No more fit in one session: for what follows, import it again from {last}."
    return said
