"""The readings of a file. Each yields its progress, and keeps only what it needs."""

from collections.abc import Generator
from itertools import islice
from typing import NamedTuple

from sandbox.flows.lobster.correcting import Corrector
from sandbox.flows.lobster.messages import EXECUTE, Message, read_messages
from sandbox.flows.lobster.packing import TextFile
from sandbox.flows.lobster.rebuilding import Rebuilder
from sandbox.flows.lobster.survey import Survey
from sandbox.flows.lobster.window import Window, tick_of

MAX_MESSAGES = 120_000
MAX_COMMANDS = 225_000  # leaves a tenth of a session for the people who trade in it
SAMPLE = range(1_000, 20_000)  # the rows that it takes to tell a file's levels
STRIDE = 500  # rows between looks at the time


class Progress(NamedTuple):
    doing: str
    percent: int


class Played(NamedTuple):
    rebuilder: Rebuilder
    messages: int
    last: int  # the time of the last one
    cut: bool  # the window goes on past what fits in a session
    corrected: int  # how many levels an order book file gave


def survey_of(file: TextFile) -> Generator[Progress, None, Survey]:
    survey = Survey()
    yield Progress("Reading the file", 0)
    for message in read_messages(file):
        survey.read(message)
        if survey.full:
            break
        if not survey.rows % STRIDE:  # its length is not known yet
            yield Progress("Reading the file", 30 * survey.rows // (survey.rows + 300_000))
    survey.cut = file.cut or survey.full
    return survey


def levels_seen(file: TextFile, survey: Survey) -> Generator[Progress, None, int]:
    """How deep its rows reach among the orders that are sure to be there."""
    if survey.rows < SAMPLE.start:
        return 0
    rebuilder, ranks = Rebuilder(survey, 0), [0]
    for number, message in enumerate(islice(read_messages(file), min(survey.rows, SAMPLE.stop))):
        if message.kind <= EXECUTE:
            ranks.append(rebuilder.book.rank(message.side, message.price))
        rebuilder.follow(message)
        if message.order in rebuilder.vanished:
            rebuilder.drop(message.order)
        if not number % STRIDE:
            yield Progress("Reading the file", 30)
    return sorted(ranks)[len(ranks) * 995 // 1000] + 1


def play(
    file: TextFile, survey: Survey, window: Window, levels: int, corrector: Corrector | None
) -> Generator[Progress, None, Played]:
    rebuilder, count, cut = Rebuilder(survey, levels), 0, False
    script = rebuilder.book.script
    last: Message | None = None
    for row, message in enumerate(islice(read_messages(file), survey.rows)):
        if not row % STRIDE:
            yield Progress(
                f"Working out the queues in {survey.rows:,} messages", 30 + 35 * row // survey.rows
            )
        if message.microsecond > window.closes:
            break
        if message.microsecond > window.opens:
            if not count and last:
                if corrector:
                    corrector.correct(rebuilder, last)
                rebuilder.open(tick_of(window.opens))
            if cut := count == MAX_MESSAGES or script.commands > MAX_COMMANDS:
                break
            script.tick, count = tick_of(message.microsecond), count + 1
        rebuilder.follow(last := message)
        if corrector:
            corrector.step()
            if count:
                corrector.correct(rebuilder, message)
    if corrector:
        corrector.check()
    return Played(rebuilder, count, last.microsecond if last else 0, cut, corrector.depth if corrector else 0)
