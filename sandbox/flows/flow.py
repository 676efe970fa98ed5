"""What every kind of order flow can do."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Protocol

from engine import Advance, Command, Market

MAKERS = ("MAKER1", "MAKER2", "MAKER3")
NOISE, INFORMED, RECORDED = "NOISE", "INFORMED", "FLOW"
SIMULATED = frozenset((*MAKERS, NOISE, INFORMED, RECORDED))


class Flow(Protocol):
    """A flow remembers nothing: it reads the market and the time.

    So the clock's speed, an undo, a fork or a restart cannot change what it does.
    """

    @property
    def lead_in(self) -> timedelta:
        """How long it takes to build a book."""

    def next_time(self, after: datetime) -> datetime | None:
        """When it next acts."""

    def commands(self, market: Market) -> Iterator[Command]:
        """What it does at the market's time. Apply each command before asking for the next."""

    def work(self, since: datetime, until: datetime) -> int:
        """About how many commands it makes between two times, at most."""

    def fair_value(self, at: datetime) -> int:
        """What a share is worth, to the cent. Nobody's trading moves it."""


def open_book(flow: Flow, market: Market) -> list[Command]:
    """Play a new market's lead-in, and give the commands that did it."""
    played: list[Command] = []

    def play(command: Command) -> None:
        market.apply(command)
        played.append(command)

    ready = market.now + flow.lead_in
    while True:
        for command in flow.commands(market):
            play(command)
        if (due := flow.next_time(market.now)) is None or due > ready:
            break
        play(Advance(due))
    if market.now < ready:
        play(Advance(ready))
    return played
