"""A market with all that led to it: the commands, and the events of each."""

import logging
from bisect import bisect_right
from collections.abc import Iterable
from copy import copy
from datetime import datetime, timedelta

from msgspec import Struct

from engine import Advance, Command, CommandError, Market, Order, Settings
from engine.checkpoints import Checkpoint
from engine.commands import YOU
from engine.events import Event, OrderEvent, Traded
from engine.market import call_between_steps, checkpoint_of, market_at
from engine.views import BestQuote
from sandbox.pacing import give_way, paced
from sandbox.trading.index import STRETCH, Index

_WITHIN_A_STEP = ("flow", "step")
# Commands plus events from one checkpoint to the next. A larger book spaces them out, since each holds it.
SPACING = 10_000

logger = logging.getLogger(__name__)


class Logged(Struct, frozen=True, gc=False):
    """A command, its kind of `Entry`, and its seq once it is in a log."""

    command: Command
    kind: str = "command"
    seq: int = 0


class Unread(Logged, frozen=True, gc=False):
    """Holds the place of an entry that cannot be read. Its `command` is never played."""

    body: str = ""
    cause: str = ""


class Mark(Struct, frozen=True, gc=False):
    """The clock and the NBBO after a command, and where its events end."""

    time: datetime
    nbbo: BestQuote
    events_end: int


class History:
    """`line` runs past `position` while commands that were undone can still be redone.

    A replay that fails stops before the command that failed. `line` then ends there, and `fault` says why.
    """

    def __init__(self, settings: Settings, line: Iterable[Logged] = ()) -> None:
        """Starts before the first command."""
        self.settings = settings
        self.line = list(line)
        self.fault = ""
        self._restart()

    def _restart(self) -> None:
        self.market = Market(self.settings)
        call_between_steps(self.market, give_way)
        self.events: list[Event] = []
        self.marks = [Mark(self.market.now, self.market.nbbo(), 0)]
        self._index = Index()
        self._checkpoints: dict[int, Checkpoint] = {0: checkpoint_of(self.market)}  # by position
        self._plan_checkpoint()

    @property
    def size(self) -> int:
        """What it costs to keep, in commands, events and the orders of its checkpoints."""
        return len(self.line) + len(self.events) + self._held

    def branch(self, position: int) -> "History":
        """A copy at a checkpoint up to that position, which later commands here leave alone."""
        twin = copy(self)
        twin.line = self.line.copy()
        if position < self.position:
            twin._go_back(position)
        else:
            twin.events, twin.marks = self.events.copy(), self.marks.copy()
            twin.market, twin._checkpoints = self.market.copy(), self._checkpoints.copy()
            twin._index = self._index.before(len(self.events), len(self.market.trades))
        return twin

    def checkpoint_before(self, position: int) -> int:
        return max(at for at in self._checkpoints if at <= position)

    def _go_back(self, position: int) -> None:
        at = self.checkpoint_before(position)
        self._checkpoints = {kept: each for kept, each in self._checkpoints.items() if kept <= at}
        self.market = market_at(self._checkpoints[at], self.market)
        self._index = self._index.before(self.marks[at].events_end, len(self.market.trades))
        # New lists, by which those who follow the events can tell that some were undone.
        self.events, self.marks = self.events[: self.marks[at].events_end], self.marks[: at + 1]
        self._plan_checkpoint()

    def _plan_checkpoint(self) -> None:
        latest = self._checkpoints[self.position]
        self._next_checkpoint = len(self.marks) + len(self.events) + max(SPACING, latest.size)
        self._held = sum(each.size for each in self._checkpoints.values())

    @property
    def position(self) -> int:
        return len(self.marks) - 1

    @property
    def elapsed(self) -> timedelta:
        return self.market.now - self.settings.start

    @property
    def commands(self) -> list[Command]:
        return [logged.command for logged in self.line[: self.position]]

    @property
    def index(self) -> Index:
        self._index.catch_up(self.events)
        return self._index

    def _play(self, command: Command) -> list[Event]:
        market = self.market
        events = market.apply(command)
        self.events += events
        nbbo, before = market.nbbo(), self.marks[-1].nbbo
        self.marks.append(Mark(market.now, before if nbbo == before else nbbo, len(self.events)))
        if len(self.marks) + len(self.events) >= self._next_checkpoint:
            self._checkpoints[self.position] = checkpoint_of(market)
            self._plan_checkpoint()
        return events

    def apply(self, logged: Logged) -> list[Event]:
        position = self.position
        events = self._play(logged.command)
        self.line[position:] = [logged]
        return events

    def move_to(self, position: int) -> None:
        if position < self.position:
            self._go_back(position)
        for logged in paced(self.line[self.position : position]):
            if isinstance(logged, Unread):
                self.stop(f"command {self.position + 1:,} cannot be read: {logged.cause}")
                return
            try:
                self._play(logged.command)
            except CommandError as error:
                self.stop(f"the engine refuses command {self.position + 1:,}: {error}")
                return
            except Exception as error:
                logger.exception("A replay failed")
                self.stop(f"the engine failed on command {self.position + 1:,}, with {type(error).__name__}")
                self._restart()  # the command may be half done
                self.move_to(len(self.line))
                return

    def mend(self) -> None:
        """After a command that was left half done."""
        position = self.position
        self._go_back(position)
        self.move_to(position)

    def stop(self, fault: str) -> None:
        self.fault = fault
        del self.line[self.position :]

    def whole_step(self, position: int) -> int:
        """The first position from here at which order flow has finished its turn, and can carry on."""
        position = min(position, len(self.line))
        while position < len(self.line) and self.line[position].kind == "flow":
            position += 1
        return position

    def _starts_action(self, index: int) -> bool:
        kind = self.line[index].kind
        if kind != "tick":
            return kind in ("command", "jump")
        earlier = (self.line[at].kind for at in reversed(range(index)))
        return next((kind for kind in earlier if kind not in _WITHIN_A_STEP), None) != "tick"

    def undo_position(self) -> int:
        """The time that has played since someone last acted goes with that action.

        A move of the clock is an exception, and so is another firm's order, since a session opens with those.
        """
        starts = (index for index in reversed(range(self.position)) if self._starts_action(index))
        last = next(starts, 0)
        if not self.position or self.line[last].kind != "tick":
            return last
        before = next(starts, last)
        command = self.line[before].command
        apart = isinstance(command, Advance) or (isinstance(command, Order) and command.by != YOU)
        return last if apart else before

    def redo_position(self) -> int:
        later = range(self.position + 1, len(self.line))
        return next((index for index in later if self._starts_action(index)), len(self.line))

    def events_of(self, number: int) -> list[Event]:
        """What command `number` caused. Commands are numbered from 1."""
        return self.events[self.marks[number - 1].events_end : self.marks[number].events_end]

    def number_of(self, event_index: int) -> int:
        return bisect_right(self.marks, event_index, key=lambda mark: mark.events_end)

    def life_of(self, order_id: str) -> list[int]:
        """The indexes of an order's events."""
        return [
            index
            for start in paced(range(0, len(self.events), STRETCH))
            for index, event in enumerate(self.events[start : start + STRETCH], start)
            if (isinstance(event, OrderEvent) and event.order == order_id)
            or (isinstance(event, Traded) and order_id in (event.buy, event.sell))
        ]
