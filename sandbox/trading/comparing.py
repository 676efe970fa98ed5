"""Two histories side by side, and where they part."""

from contextlib import suppress

from engine import Advance, CommandError, Settings
from engine.events import Answered, Ended, Event, Held, Refused, Rejected, Repriced, Rested, Routed, Traded
from sandbox.pacing import OutOfTimeError, paced, time_limit
from sandbox.trading import capacity
from sandbox.trading.history import History, Logged

# What counts as an outcome. Rule numbers and reasons differ between filings where nothing else does.
_OUTCOMES: dict[type[Event], tuple[str, ...]] = {
    Traded: ("buy", "sell", "qty", "price", "venue", "taker"),
    Routed: ("order", "venue", "qty", "price"),
    Answered: ("order", "venue", "qty", "filled"),
    Rested: ("order", "price", "shown", "reserve"),
    Repriced: ("order", "price"),
    Ended: ("order", "status", "qty"),
    Held: ("order", "qty"),
    Rejected: ("order",),
    Refused: ("order",),
}


class Skipped(Logged, frozen=True, gc=False):
    """In place of a command that makes no sense there, such as breaking a trade that never took place."""


class Comparison:
    """A session's commands in another market, as far as the limits on a session let them go."""

    def __init__(self, settings: Settings, rewound: int) -> None:
        self.other, self.rewound = History(settings), rewound
        self.cut_short = False
        self.first: int | None = None  # of the commands that differ

    @property
    def size(self) -> int:
        return self.other.size

    def follow(self, history: History) -> None:
        """Play what the session has gained. It must not have been rewound since."""
        other, done = self.other, self.other.position
        if self.cut_short:
            return
        try:
            with time_limit(capacity.MAX_PLAY_SECONDS):
                for number, logged in enumerate(paced(history.line[done : history.position]), done + 1):
                    if not capacity.has_kept_room(other):
                        self.cut_short = True
                        break
                    with suppress(CommandError):
                        other.apply(logged)
                    if other.position < number:
                        other.apply(Skipped(Advance(other.market.now)))
        except OutOfTimeError:
            self.cut_short = True
            other.mend()
        self.first = self.first or _first_among(history, other, range(done + 1, other.position + 1))


def differs(left: History, right: History, number: int) -> bool:
    if number > min(left.position, right.position):
        return True
    if left.line[number - 1].command != right.line[number - 1].command:
        return True
    if left.events_of(number) == right.events_of(number):
        return False
    return _outcome(left, number) != _outcome(right, number)


def _outcome(history: History, number: int) -> list[list[object]]:
    return [
        [type(event), *(getattr(event, field) for field in _OUTCOMES[type(event)])]
        for event in history.events_of(number)
        if type(event) in _OUTCOMES
    ]


def first_difference(left: History, right: History) -> int | None:
    return _first_among(left, right, range(1, max(left.position, right.position) + 1))


def _first_among(left: History, right: History, numbers: range) -> int | None:
    return next((number for number in paced(numbers) if differs(left, right, number)), None)
