"""A participant's side of each trade."""

from collections.abc import Iterable, Iterator

from engine.events import Direction, Traded


def sides_of(by: str, trades: Iterable[Traded]) -> Iterator[tuple[Traded, Direction]]:
    """A trade with oneself gives both sides."""
    for trade in trades:
        if trade.buyer == by:
            yield trade, "buy"
        if trade.seller == by:
            yield trade, "sell"
