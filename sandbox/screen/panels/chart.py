"""The price chart.

Without order flow its axis counts commands, since much happens while the clock stands still.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from itertools import count, islice

from engine.events import Traded
from engine.prices import CENT
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading.history import History

POINTS = 120
TRADES = 120
LOOK_BACK = 3000
STEP = timedelta(seconds=5)  # between points, with order flow
WIDTH, HEIGHT = 480, 200  # of the template's view box, which is stretched to fit
BANDS = 4  # between the labelled prices, at most


def price_ticks(low: int, high: int) -> range:
    """Round prices, evenly spaced, from at or below `low` to at or above `high`."""
    steps = (CENT * figure * 10**power for power in count() for figure in (1, 2, 5))
    step = next(step for step in steps if -(-high // step) - low // step <= BANDS)
    first = low // step * step
    return range(first, max(high, first + step) + step, step)


class Plot:
    """The NBBO after each of some commands, and trades among them."""

    def __init__(
        self, history: History, numbers: Sequence[int], trades: Iterable[int], also: Iterable[int] = ()
    ):
        """`trades` are indexes of events. The prices in `also` are kept in view."""
        self.history, self.marks = history, [history.marks[number] for number in numbers]
        self._ends = [mark.events_end for mark in self.marks]
        self.bids, self.asks = [mark.nbbo.bid for mark in self.marks], [mark.nbbo.ask for mark in self.marks]
        self.trades = self._placed(trades)
        self.prices = {*self.bids, *self.asks, *(price for _, price in self.trades), *also} - {None}
        known = [price for price in self.prices if price] or [0]
        self.ticks = price_ticks(min(known), max(known))
        self.low, self.high = self.ticks[0], self.ticks[-1]

    def _placed(self, indexes: Iterable[int]) -> list[tuple[int, int]]:
        events = ((at, self.history.events[at]) for at in indexes if at >= self._ends[0])
        return [
            (bisect_right(self._ends, at), event.price) for at, event in events if isinstance(event, Traded)
        ]

    def x(self, point: int) -> int:
        return WIDTH * point // len(self.marks)

    def y(self, price: int) -> int:
        inside = min(max(price, self.low), self.high)
        return HEIGHT - HEIGHT * (inside - self.low) // (self.high - self.low)

    def _steps(self, series: list[int | None]) -> str:
        path, last = [], None
        for point, price in enumerate([*series, None]):
            if price != last:
                path.append(f"H{self.x(point)}" if last else "")
                path.append(f"{'L' if last else 'M'}{self.x(point)} {self.y(price)}" if price else "")
                last = price
        return "".join(path)

    def _dots(self, placed: list[tuple[int, int]]) -> str:
        return "".join(dict.fromkeys(f"M{self.x(point)} {self.y(price)}h0" for point, price in placed))

    def fills(self, indexes: Iterable[int]) -> str:
        return self._dots(self._placed(indexes))

    def context(self) -> Context:
        if not self.prices:
            return {}
        return {
            "bid": self._steps(self.bids),
            "ask": self._steps(self.asks),
            "trades": self._dots(self.trades),
            "low": self.low,
            "high": self.high,
            "ticks": self.ticks[::-1],
            "grid": "".join(f"M0 {self.y(price)}H{WIDTH}" for price in self.ticks),
            "times": [self.marks[at].time.replace(microsecond=0) for at in (0, len(self.marks) // 2, -1)],
        }


def at_times(history: History, times: Iterable[datetime]) -> list[int]:
    """The last command at or before each time."""
    return [max(bisect_right(history.marks, at, key=lambda mark: mark.time) - 1, 0) for at in times]


def _public_changes(history: History) -> list[int]:
    """The latest commands that traded or moved the NBBO. To count the others would tell of hidden orders."""
    numbers = range(history.position, max(history.position - LOOK_BACK, 0), -1)
    changes = (
        number
        for number in numbers
        if history.marks[number].nbbo != history.marks[number - 1].nbbo
        or Traded in map(type, history.events_of(number))
    )
    latest = list(islice(changes, POINTS))[::-1]
    return [latest[0] - 1, *latest] if latest else [history.position]


def _latest(scene: Scene, by_time: bool, sees_all: bool) -> tuple[Plot, Context]:
    history, now = scene.history, scene.market.now
    if by_time:
        start = history.settings.start
        last = (now - start) // STEP
        times = [start + STEP * step for step in range(max(last - POINTS, 0), last + 1)]
        numbers: Sequence[int] = [*at_times(history, times), history.position]
        trades: Iterable[int] = ()
    else:
        every = range(max(history.position - POINTS, 0), history.position + 1)
        numbers = every if sees_all else _public_changes(history)
        recent = range(history.marks[numbers[0]].events_end, len(history.events))[-8 * TRADES :]
        trades = [at for at in recent if type(history.events[at]) is Traded][-TRADES:]
    plot = Plot(history, numbers, trades)
    return plot, plot.context()


def panel(view: View, scene: Scene) -> Context:
    by_time = view.seat.session.has_flow
    plot, context = scene.once(_latest, by_time, view.seat.viewer.sees_all)
    fills = scene.history.index.of(view.seat.viewer.name).fills
    recent = fills[bisect_left(fills, plot.marks[0].events_end) :][-TRADES:]
    return {"chart": context and context | {"fills": plot.fills(recent)}, "by_time": by_time}
