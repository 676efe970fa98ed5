"""A problem's market on the screen's own panels. It is played in memory, and no session is stored."""

from collections.abc import Sequence
from typing import Any, NamedTuple
from uuid import uuid4

import msgspec
from django.utils.safestring import SafeString

from engine import Command
from sandbox.problems import Problem
from sandbox.questions.parts import expand
from sandbox.screen.drawing import Screen
from sandbox.screen.panels.scene import Scene
from sandbox.screen.panels.stories import Story, story
from sandbox.trading.access import Seat
from sandbox.trading.cache import Live
from sandbox.trading.history import History, Logged
from sandbox.trading.models import TradingSession

Panels = dict[str, SafeString]

# These need a stored session, or would try an answer out.
_NEVER = ("ticket.preview", "ladder.trade", "clock.play", "timeline", "controls", "why")


class Frame(NamedTuple):
    """The panels after a command, and its story."""

    panels: Panels
    story: Story


class Stage:
    """Starts at the end of the problem's set-up."""

    def __init__(self, problem: Problem, *, ticket: bool = False) -> None:
        left_out = _NEVER if ticket else (*_NEVER, "ticket")
        self.show = frozenset(part for part in expand(problem.show) if not part.startswith(left_out))
        self.market = msgspec.json.encode(problem.settings).decode()
        self._seat = Seat(TradingSession(market=self.market), base="")  # with no pages to link orders to
        self._history, self._live, self._screen = History(problem.settings), Live(uuid4()), Screen(self.show)
        for command in problem.setup:
            self._apply(command)
        self.panels = self._changes()

    def _apply(self, command: Command) -> None:
        self._live.seq += 1
        self._history.apply(Logged(command, seq=self._live.seq))

    def _changes(self) -> Panels:
        drawn = self._screen.changes(self._seat, Scene(self._history, self._live))
        drawn.pop("waiting", None)  # it asks for the clock to be stepped
        return drawn

    def play(self, commands: Sequence[Command]) -> list[Frame]:
        frames, panels = [], self.panels
        for command in commands:
            self._apply(command)
            panels = panels | {"motion": self.panels["motion"]} | self._changes()  # cues are played once
            frames.append(Frame(panels, story(self._history, self._history.position)))
        return frames

    def context(self) -> dict[str, Any]:
        return {"show": self.show, "panels": self.panels}
