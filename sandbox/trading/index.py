"""Where each person's events are, so that a screen need not search a busy market's history."""

from bisect import bisect_left
from collections.abc import Sequence

from engine.checkpoints import first_items
from engine.events import (
    Accepted,
    AccessChanged,
    Broken,
    Event,
    Flagged,
    OrderEvent,
    Rejected,
    Repriced,
    Traded,
)
from sandbox.flows.flow import SIMULATED
from sandbox.pacing import give_way

STRETCH = 2_000  # events, between chances to give way


class Dealings:
    """One participant's part in a history. The numbers are indexes of its events."""

    def __init__(self) -> None:
        self.events: list[int] = []
        self.fills: list[int] = []
        self.moves: list[int] = []  # of pegs and the like, which take no command
        self.orders: dict[str, int] = {}  # each id's first event, oldest first

    def before(self, end: int) -> "Dealings":
        earlier = Dealings()
        earlier.events = self.events[: bisect_left(self.events, end)]
        earlier.fills = self.fills[: bisect_left(self.fills, end)]
        earlier.moves = self.moves[: bisect_left(self.moves, end)]
        earlier.orders = first_items(self.orders, bisect_left([*self.orders.values()], end))
        return earlier


class Index:
    def __init__(self) -> None:
        self._done = 0
        self._people: dict[str, Dealings] = {}
        self._trades: list[Traded] = []

    def of(self, name: str) -> Dealings:
        return self._people.get(name) or Dealings()

    def before(self, end: int, trades: int) -> "Index":
        """A copy that knows only the first `end` events, which hold that many trades."""
        earlier = Index()
        earlier._done, earlier._trades = min(self._done, end), self._trades[:trades]
        earlier._people = {name: dealings.before(end) for name, dealings in self._people.items()}
        return earlier

    def catch_up(self, events: Sequence[Event]) -> None:
        while len(events) - self._done > STRETCH:
            self._read(events, self._done + STRETCH)
            give_way()
        if self._done < len(events):
            self._read(events, len(events))

    def _read(self, events: Sequence[Event], end: int) -> None:
        for at in range(self._done, end):
            event = events[at]
            if isinstance(event, OrderEvent):
                if event.by not in SIMULATED:
                    dealings = self._note(event.by, at)
                    if type(event) is Accepted or type(event) is Rejected:
                        dealings.orders.setdefault(event.order, at)  # a Post Only may get both
                    elif type(event) is Repriced:
                        dealings.moves.append(at)
            elif isinstance(event, Traded):
                self._trades.append(event)
                for name in _people_in(event):
                    self._note(name, at).fills.append(at)
            elif isinstance(event, (Flagged, Broken)):
                for name in _people_in(self._trades[event.number - 1]):
                    self._note(name, at)
            elif isinstance(event, AccessChanged):
                self._note(event.participant, at)
        self._done = end

    def _note(self, name: str, at: int) -> Dealings:
        dealings = self._people.get(name) or self._people.setdefault(name, Dealings())
        dealings.events.append(at)
        return dealings


def _people_in(trade: Traded) -> set[str]:
    return {name for name in (trade.buyer, trade.seller) if name and name not in SIMULATED}
