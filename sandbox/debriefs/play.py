"""All that one trader did in a closed market, as the detectors read it."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from itertools import accumulate

from msgspec import Struct

from engine.prices import CENT
from sandbox.cases.dealing import Estimate
from sandbox.cases.round import Round
from sandbox.cases.scoring import Score
from sandbox.debriefs.records import Deal, Fill
from sandbox.debriefs.split import split
from sandbox.debriefs.tape import Tape

NEWSWORTHY = 3 * CENT


class Entrant(Struct, frozen=True):
    """A trader, who `came` after that many commands. Only a case gives a `score`."""

    number: int
    name: str
    came: int = 0
    deals: Sequence[Deal] = ()
    score: Score | None = None


class Jolt(Struct, frozen=True):
    """News at `position` that had taken the middle from `before` to `after` by position `settled`."""

    time: datetime
    position: int
    settled: int
    before: int
    after: int

    @property
    def move(self) -> int:
        return self.after - self.before

    def covers(self, fill: Fill) -> bool:
        return self.position < fill.position <= self.settled


def jolts(tape: Tape, round_: Round | None, posted: Iterable[int]) -> list[Jolt]:
    """The price has two horizons of trading in which to take news in."""
    spans, start = [(tape.times[at], at, at) for at in posted if at <= tape.end], tape.times[0]
    for headline in round_.news(tape.times[-1] - start) if round_ else ():
        if headline.says:
            told = tape.at(start + headline.at - timedelta.resolution)
            spans.append((start + headline.at, told, tape.at(start + (headline.resumes or headline.at))))
    found = []
    for time, told, resumed in sorted(spans):
        settled = tape.later(tape.later(resumed))
        before, after = tape.mids[told], tape.mids[settled]
        if before and after and abs(after - before) >= NEWSWORTHY:
            found.append(Jolt(time, told, settled, before, after))
    return found


class Play:
    def __init__(self, tape: Tape, entrant: Entrant, final: int, round_: Round | None, news: Sequence[Jolt]):
        self.tape, self.entrant, self.final, self.round, self.news = tape, entrant, final, round_, news
        self.kind = round_.case.scoring.kind if round_ else None
        self.role = round_.role(entrant.number) if round_ else None
        self.estimates = round_.estimates(entrant.number, self.elapsed(tape.end)) if round_ else []
        self.fills = tape.fills.get(entrant.name, [])
        self.provided = [fill for fill in self.fills if fill.provided]
        self.taken = [fill for fill in self.fills if not fill.provided]
        self.blocks = [deal for deal in entrant.deals if deal.offer and deal.shares]
        self.split = split(tape, self.fills, entrant.deals, final)
        changes = [(fill.position, fill.shares) for fill in self.fills]
        changes = sorted(changes + [(deal.position, deal.shares) for deal in entrant.deals])
        totals = accumulate(shares for _, shares in changes)
        self.held = dict(zip((position for position, _ in changes), totals, strict=True))  # by position
        self._changed = list(self.held)

    @property
    def took_part(self) -> bool:
        return bool(self.fills or self.blocks)

    def held_at(self, position: int) -> int:
        before = bisect_right(self._changed, position)
        return self.held[self._changed[before - 1]] if before else 0

    def elapsed(self, position: int) -> timedelta:
        return self.tape.times[position] - self.tape.times[0]

    def taking_orders(self) -> list[list[Fill]]:
        return by_order(self.taken)

    def on_news(self, fill: Fill) -> bool:
        return any(jolt.covers(fill) for jolt in self.news)

    def penalty(self, name: str) -> tuple[int, int]:
        """Its shares and its amount."""
        penalties = self.entrant.score.penalties if self.entrant.score else ()
        return next(((each.shares, each.amount) for each in penalties if each.name == name), (0, 0))


def overlap(estimates: Iterable[Estimate], at: timedelta) -> tuple[int, int] | None:
    """Where all the estimates that were known by then put the final value."""
    if not (known := [each for each in estimates if each.at <= at]):
        return None
    return max(each.value - each.within for each in known), min(each.value + each.within for each in known)


def by_order(fills: Iterable[Fill]) -> list[list[Fill]]:
    orders = defaultdict(list)
    for fill in fills:
        orders[fill.sent].append(fill)
    return list(orders.values())


def volume(fills: Iterable[Fill]) -> int:
    return sum(fill.qty for fill in fills)
