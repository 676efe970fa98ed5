"""What a wrong rule expects beside what the market does, cut down to where they part."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from engine.commands import YOU
from sandbox.problems import Misconception, Outcome


class Row(NamedTuple):
    """A trade, a route or a waiting order."""

    item: object
    differs: bool


class Side(NamedTuple):
    """A part is None if it is not worth showing."""

    trades: list[Row] | None
    routes: list[Row] | None
    book: list[Row] | None


def _rows(items: Sequence[object], others: Sequence[object]) -> list[Row]:
    runs = SequenceMatcher(None, items, others).get_matching_blocks()
    shared = {run.a + offset for run in runs for offset in range(run.size)}
    return [Row(item, at not in shared) for at, item in enumerate(items)]


def _queues(outcome: Outcome) -> dict[tuple[str, int], list[object]]:
    queues: dict[tuple[str, int], list[object]] = {}
    for order in outcome.book:
        queues.setdefault((order.side, order.price), []).append(order)
    return queues


def _side(this: Outcome, other: Outcome) -> Side:
    """Different trades leave different books, which would say the same thing again."""
    others = _queues(other)
    yours = {(order.side, order.price) for order in this.book if order.by == YOU}
    queues = _queues(this).items()
    changed = [(queue, others.get(at, [])) for at, queue in queues if at in yours or queue != others.get(at)]
    book = [row for pair in changed for row in _rows(*pair)]
    return Side(
        _rows(this.trades, other.trades) if this.trades or other.trades else None,
        _rows(this.routes, other.routes) if this.routes or other.routes else None,
        book if this.book != other.book and this.trades == other.trades else None,
    )


def contrast(held: Misconception) -> tuple[Side | None, Side]:
    """The believed and the actual. A belief that only misreads the market has no outcome of its own."""
    believed = None if held.outcome == held.actual else _side(held.outcome, held.actual)
    return believed, _side(held.actual, held.outcome)
