"""Two histories side by side, and where they part."""

from contextlib import suppress

from engine import Advance, CommandError, Settings
from engine.events import Answered, Ended, Event, Held, Refused, Rejected, Repriced, Rested, Routed, Traded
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


def under(history: History, settings: Settings) -> History:
    """The same commands in another market."""
    other = History(settings)
    for number, logged in enumerate(history.line[: history.position], 1):
        with suppress(CommandError):
            other.apply(logged)
        if other.position < number:
            other.apply(Skipped(Advance(other.market.now)))
    return other


def differs(left: History, right: History, number: int) -> bool:
    if number > min(left.position, right.position):
        return True
    if left.line[number - 1].command != right.line[number - 1].command:
        return True
    return _outcome(left, number) != _outcome(right, number)


def _outcome(history: History, number: int) -> list[list[object]]:
    return [
        [type(event), *(getattr(event, field) for field in _OUTCOMES[type(event)])]
        for event in history.events_of(number)
        if type(event) in _OUTCOMES
    ]


def first_difference(left: History, right: History) -> int | None:
    numbers = range(1, max(left.position, right.position) + 1)
    return next((number for number in numbers if differs(left, right, number)), None)
