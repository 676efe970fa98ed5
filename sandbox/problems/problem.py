"""A problem as it is stored. It holds all that showing and marking it need, so no generator can change it.

A new field needs a default. Anything else is a new `VERSION`, and `decode` must still read the old.
"""

from typing import Literal

import msgspec
from msgspec import Struct

from engine import Advance, Command, Settings, codec
from engine.commands import When
from engine.events import Direction, Tier

VERSION = 1

Kind = Literal["number", "order", "point", "choice", "task"]


class Trade(Struct, frozen=True):
    """A trade at another `venue` has only one firm."""

    qty: int
    price: int
    buyer: str | None
    seller: str | None
    venue: str | None
    tier: Tier | None
    broken: bool = False


class Route(Struct, frozen=True):
    by: str
    venue: str
    qty: int
    price: int | None


class Waiting(Struct, frozen=True):
    by: str
    side: Direction
    price: int
    shown: int
    hidden: int


class Outcome(Struct, frozen=True):
    """What came of the commands. `book` is offers and then bids, highest price first, each queue in turn."""

    trades: tuple[Trade, ...]
    routes: tuple[Route, ...]
    book: tuple[Waiting, ...]


class Choice(Struct, frozen=True, omit_defaults=True):
    """Something to pick, rank or point at.

    One in the book has a `side` and `price`, and an `order` id unless it is the whole price level.
    One that is an order to send has `commands`.
    """

    value: str
    label: str
    side: Direction | None = None
    price: int | None = None
    order: str | None = None
    commands: tuple[Command, ...] = ()


class Future(Struct, frozen=True, omit_defaults=True):
    """One way that the market may go: `before`, the student's order, `then`. `goal` is facts' conditions."""

    name: str
    goal: dict[str, str]
    before: tuple[Command, ...] = ()
    then: tuple[Command, ...] = ()


class Misconception(Struct, frozen=True, kw_only=True):
    """A wrong rule, and where it leads in this problem.

    `outcome` is what its holder expects, and `actual` what the market does with the same commands. They are
    equal if the belief only misreads the market. In a choice or a task, `commands` are the order that its
    holder would send, and both outcomes are of the `future` in which that fails. `when` knows it in a task.
    """

    id: str
    belief: str
    why: str
    answer: str
    said: str
    outcome: Outcome
    actual: Outcome
    commands: tuple[Command, ...] = ()
    future: str = ""
    when: dict[str, str] = {}


class Problem(Struct, frozen=True, kw_only=True):
    """The student sees the market after `setup`, through the parts in `show`, with `text` and `choices`.

    All from `asked` on gives the answer away. `asked` plays the worked solution: in a choice or a task, that
    is `solution` within the first future. `answer` is the value of the fact `about`, or of the right choice,
    and `said` is the answer in words. `text`, `method` and a misconception's words are Markdown.
    """

    version: int = VERSION
    skill: str
    level: int
    seed: int
    kind: Kind
    settings: Settings
    setup: tuple[Command, ...]
    show: tuple[str, ...]
    text: str
    choices: tuple[Choice, ...] = ()
    asked: tuple[Command, ...]
    about: str = ""
    answer: str
    said: str
    method: str
    outcome: Outcome
    misconceptions: tuple[Misconception, ...]
    solution: tuple[Command, ...] = ()
    futures: tuple[Future, ...] = ()


def _when(_type: type, text: str) -> When:
    """Read a time as the engine reads one in a stored command."""
    command = codec.decode(msgspec.json.encode({"do": "advance", "to": text}).decode())
    assert isinstance(command, Advance)
    return command.to


class _Versioned(Struct):
    version: int


_decoder = msgspec.json.Decoder(Problem, dec_hook=_when)


def encode(problem: Problem) -> str:
    return msgspec.json.encode(problem).decode()


def decode(text: str) -> Problem:
    """Raises ValueError if the text is not a problem that this release can read."""
    try:
        if (version := msgspec.json.decode(text, type=_Versioned).version) > VERSION:
            raise ValueError(f"this problem is in format {version}, from a later release")
        return _decoder.decode(text)
    except msgspec.DecodeError as error:
        raise ValueError(f"this is not a stored problem: {error}") from None
