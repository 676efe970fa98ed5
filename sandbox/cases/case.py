"""A case, as its file gives it. Money is in the engine's units, and times are from a round's start."""

from datetime import timedelta
from typing import Literal

from msgspec import Struct

from engine import Settings
from engine.settings import RulebookName
from sandbox.cases.class_rules import ClassRules
from sandbox.flows.presets import Preset

Kind = Literal["execution", "blocks", "market_making", "arbitrage", "discovery", "news"]


class Role(Struct, frozen=True, kw_only=True):
    """`holding` is the position at the start, and `target` the one to end with, if any."""

    name: str = "Trader"
    brief: str = ""
    limit: int
    holding: int = 0
    target: int | None = None
    to_provide: int = 0
    pace: int = 0  # the shares that it may trade in any minute of a class's round. 0 is no limit


class News(Struct, frozen=True, kw_only=True):
    """It moves the value by `move`, `give_or_take`. With an `or_else`, half the time it goes the other way.

    `{move}` in either text stands for the amount.
    """

    at: timedelta
    text: str
    or_else: str = ""
    move: int = 0
    give_or_take: int = 0
    halt: timedelta = timedelta(0)


class Blocks(Struct, frozen=True, kw_only=True):
    """A client's offers. A good one is priced about `edge` better than the value, and a poor one near it."""

    first: timedelta
    every: timedelta
    count: int
    open_for: timedelta
    size: int
    edge: int
    poor: int = 0  # how many of them


class Clue(Struct, frozen=True, kw_only=True):
    """Everyone gets a new estimate, which is `within` this much of the final value."""

    at: timedelta
    within: int


class Estimates(Struct, frozen=True, kw_only=True):
    """The final value is up to `spread` from the opening price."""

    spread: int
    clues: tuple[Clue, ...]


class Scoring(Struct, frozen=True, kw_only=True):
    """The `kind` also chooses the robots. Each penalty is for one share."""

    kind: Kind
    off_target: int = 0
    not_provided: int = 0
    carried: int = 0  # for a minute
    too_fast: int = 0


class Case(Struct, frozen=True, kw_only=True):
    """Roles are dealt in turn, and so are `rulebooks` to rounds. `traders` is the `preset`, changed."""

    title: str
    brief: str
    advice: str = ""
    lessons: tuple[str, ...] = ()
    notes: str = ""
    length: timedelta
    rounds: int = 1
    rulebooks: tuple[RulebookName, ...] = ()
    same_flow: bool = False
    scarce_depth: bool = False  # in a class: see `Round.flow`
    market: Settings
    preset: str
    traders: Preset
    rules: ClassRules
    roles: tuple[Role, ...]
    news: tuple[News, ...] = ()
    blocks: Blocks | None = None
    estimates: Estimates | None = None
    scoring: Scoring
