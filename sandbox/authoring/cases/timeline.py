"""What happens in a round, and when, for drawing along its length."""

from collections.abc import Iterator
from datetime import timedelta

from msgspec import Struct

from engine.prices import dollars
from sandbox.cases.case import Case, News

_NO_TIME = timedelta(0)


class Mark(Struct, frozen=True):
    """`left` and `width` are in per cent of the round."""

    kind: str
    time: str
    left: float
    width: float
    words: str


def clock(span: timedelta) -> str:
    return "{}:{:02}".format(*divmod(span.seconds, 60))


def _effect(item: News) -> str:
    way = "Up or down" if item.or_else else "Up" if item.move > 0 else "Down"
    leeway = f", give or take ${dollars(item.give_or_take)}" if item.give_or_take else ""
    move = f"{way} ${dollars(abs(item.move))}{leeway}" if item.move else "No move"
    return move + (f", and a halt until {clock(item.at + item.halt)}" if item.halt else "")


def marks(case: Case) -> Iterator[Mark]:
    def mark(kind: str, at: timedelta, words: str, lasts: timedelta = _NO_TIME) -> Mark:
        return Mark(kind, clock(at), 100 * (at / case.length), 100 * (lasts / case.length), words)

    for item in case.news:
        yield mark("news", item.at, _effect(item), item.halt)
    if terms := case.blocks:
        for n in range(terms.count):
            yield mark("block", terms.first + n * terms.every, f"Block {n + 1}", terms.open_for)
    for clue in case.estimates.clues if case.estimates else ():
        yield mark("clue", clue.at, f"An estimate, within ${dollars(clue.within)}")
