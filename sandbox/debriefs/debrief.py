"""A closed market's debriefs as they are stored: one for the whole market, and one for each trader.

They hold nobody's name and no text that a person typed, so renaming or erasing a student leaves them true.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from datetime import datetime

from msgspec import Struct

from engine import Command, Settings
from engine.prices import CENT
from sandbox.cases.round import Round
from sandbox.debriefs.advice import Advice
from sandbox.debriefs.detectors import advise
from sandbox.debriefs.play import Entrant, Play, jolts, volume
from sandbox.debriefs.records import Deal, Fill, Point
from sandbox.debriefs.split import Split
from sandbox.debriefs.tape import Tape
from sandbox.flows.flow import INFORMED, MAKERS, NOISE, RECORDED
from sandbox.pacing import paced

STUDENTS = "Students"
_GROUPS: dict[str | None, str] = {
    **dict.fromkeys(MAKERS, "Market makers"),
    INFORMED: "Informed traders",
    NOISE: "Uninformed traders",
    RECORDED: "Recorded orders",
    None: "Other venues",
}


class Closed(Struct, frozen=True, kw_only=True):
    """Positions were valued at `final`. News was `posted` after each of those counts of commands."""

    settings: Settings
    commands: Sequence[Command]
    entrants: Sequence[Entrant]
    final: int
    has_flow: bool = False
    value: Callable[[datetime], int] | None = None
    round: Round | None = None
    posted: Sequence[int] = ()


class Group(Struct):
    """One kind of trader. `bought` is on balance, and `profit` is that of its trades."""

    provided: int = 0
    took: int = 0
    bought: int = 0
    profit: int = 0


class Overview(Struct, frozen=True, kw_only=True):
    """`mids` and `values` go with the `points`. `splits` and `results` are by number.

    They include those whose orders never traded, or a queue that nobody got through would not show.
    """

    timed: bool
    points: list[Point]
    mids: list[int | None]
    values: list[int]
    final: int
    groups: dict[str, Group]
    sub_penny: int  # shares traded at such prices
    splits: dict[int, Split]
    results: dict[int, int]
    habits: dict[str, int]  # how many were given each piece of advice that finds fault

    @property
    def volume(self) -> int:
        return sum(group.took for group in self.groups.values())


class Review(Struct, frozen=True, kw_only=True):
    """`held` is the trader's position from each command on at which it changed."""

    split: Split
    fills: list[Fill]
    held: dict[int, int]
    blocks: list[Deal]
    advice: list[Advice]


def plays(closed: Closed) -> tuple[Tape, dict[int, Play]]:
    tape = Tape(closed.settings, closed.commands, {each.name for each in closed.entrants}, closed.has_flow)
    news = jolts(tape, closed.round, closed.posted)
    return tape, {each.number: Play(tape, each, closed.final, closed.round, news) for each in closed.entrants}


def work_out(closed: Closed) -> tuple[Overview, dict[int, Review]]:
    tape, everyone = plays(closed)
    reviews = {number: _review(play) for number, play in paced(everyone.items())}
    active = {
        number: play for number, play in everyone.items() if play.took_part or tape.orders[play.entrant.name]
    }
    given = (advice for number in active for advice in reviews[number].advice)
    sides = (fill for fills in tape.fills.values() for fill in fills)
    overview = Overview(
        timed=tape.timed,
        points=tape.points,
        mids=[tape.mids[point.position] for point in tape.points],
        values=_values(closed, tape),
        final=closed.final,
        groups=_groups(closed, tape),
        sub_penny=volume(fill for fill in sides if fill.provided and fill.price % CENT),
        splits={number: play.split for number, play in active.items()},
        results={
            number: play.entrant.score.points if play.entrant.score else play.split.profit
            for number, play in active.items()
        },
        habits=dict(Counter(advice.title for advice in given if advice.fault).most_common()),
    )
    return overview, reviews


def _values(closed: Closed, tape: Tape) -> list[int]:
    if closed.round:
        return [closed.round.value(point.time - closed.settings.start) for point in paced(tape.points)]
    return [closed.value(point.time) for point in paced(tape.points)] if closed.value else []


def _review(play: Play) -> Review:
    return Review(split=play.split, fills=play.fills, held=play.held, blocks=play.blocks, advice=advise(play))


def _groups(closed: Closed, tape: Tape) -> dict[str, Group]:
    names = _GROUPS | {each.name: STUDENTS for each in closed.entrants}
    groups: defaultdict[str, Group] = defaultdict(Group, {STUDENTS: Group()})
    for name, fills in tape.fills.items():
        group = groups[names.get(name, "Other firms")]
        group.provided += volume(fill for fill in fills if fill.provided)
        group.took += volume(fill for fill in fills if not fill.provided)
        group.bought += sum(fill.shares for fill in fills)
        group.profit += sum(fill.gain_at(closed.final) - fill.fee for fill in fills)
    return dict(groups)
