"""What every kind of order flow can do."""

from collections.abc import Iterator
from datetime import datetime
from typing import Protocol

from engine import Command, Market

MAKERS = ("MAKER1", "MAKER2", "MAKER3")
NOISE, INFORMED, RECORDED = "NOISE", "INFORMED", "FLOW"
SIMULATED = frozenset((*MAKERS, NOISE, INFORMED, RECORDED))


class Flow(Protocol):
    """A flow remembers nothing: it reads the market and the time.

    So the clock's speed, an undo, a fork or a restart cannot change what it does.
    """

    def next_time(self, after: datetime) -> datetime | None:
        """When it next acts."""

    def commands(self, market: Market) -> Iterator[Command]:
        """What it does at the market's time. Apply each command before asking for the next."""

    def work(self, since: datetime, until: datetime) -> int:
        """About how many commands it makes between two times, at most."""
