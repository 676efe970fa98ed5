"""Order flow that comes with the clock: simulated traders, or a recorded day."""

from collections.abc import Iterator
from datetime import datetime
from typing import Protocol

from engine import Advance, Command, Market


class Flow(Protocol):
    """A flow keeps no memory of its own: what it does depends only on its settings and the market.

    That is why a session can be rewound, forked or reopened at any command, at any clock speed.
    """

    def next_time(self, after: datetime) -> datetime | None:
        """The first moment strictly after `after` at which it acts; None once it is over."""

    def commands(self, market: Market) -> Iterator[Command]:
        """What it does at `market.now`. Each command is applied before the next is asked for."""


def run_until(flow: Flow, market: Market, target: datetime) -> Iterator[Command]:
    """The commands that bring the market to `target`. Apply each before asking for the next."""
    while (due := flow.next_time(market.now)) is not None and due <= target:
        yield Advance(due)
        yield from flow.commands(market)
    if market.now < target:
        yield Advance(target)
