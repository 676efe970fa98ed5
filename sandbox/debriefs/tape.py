"""One replay of a closed market, which notes all that its debriefs need."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from datetime import datetime, timedelta
from functools import cached_property

from engine import Advance, Command, Market, Order, Settings
from engine.commands import moment
from engine.events import Accepted, Direction, Event, Halted, Released, Replaced, Rested, Traded
from engine.ledger import fee
from sandbox.debriefs.records import Bypass, Fill, Point
from sandbox.debriefs.watching import Queues, Routes, point_of
from sandbox.pacing import paced

HORIZON = timedelta(seconds=30)
HORIZON_IN_CHANGES = 10
MOST_POINTS = 900
_TICKS_OF_A_CLOCK = 30  # with fewer, and no order flow, the clock is taken to have stood still
_SECOND = timedelta(seconds=1)
_LONGEST_GAP = timedelta(minutes=1)  # a night counts for no more


class Tape:
    """If it is `timed`, its points follow the clock. If not, each is a trade or a change in the NBBO.

    `fills` are everyone's, by name, without broken trades. A venue's side has no name.
    """

    def __init__(self, settings: Settings, commands: Sequence[Command], names: Collection[str], flow: bool):
        self.market, self._names = Market(settings), names
        ticks = sum(isinstance(command, Advance) for command in commands)
        self.timed = ticks >= (2 if flow else _TICKS_OF_A_CLOCK)
        # A recording's clock ticks at each message, so its points are spaced by time and not by count.
        self._by_time = flow and self.timed
        chances = ticks if self.timed else len(commands) // 4
        if self._by_time:
            chances = _running_time(settings.start, commands) // _SECOND
        self._every = (chances // MOST_POINTS + 1) * _SECOND
        self._passed = timedelta(0)
        self.times, self.quotes = [self.market.now], [self.market.nbbo()]
        self.mids: list[int | None] = [None]
        self.points: list[Point] = []
        self.queues = Queues(names)
        self.bypasses: defaultdict[str, list[Bypass]] = defaultdict(list)
        self.orders: Counter[str] = Counter()
        self._sent: dict[str | None, int] = {}
        self._arriving: dict[str | None, int | None] = {}  # the middle that each met, until it rests
        self._sides: list[tuple[Traded, Direction, int, int, int]] = []
        for command in paced(commands):
            self._play(command)
        self._add_point()
        self.fills = self._fills()

    @property
    def end(self) -> int:
        return len(self.times) - 1

    @cached_property
    def provided_at(self) -> dict[int, list[Fill]]:
        """Everyone's resting orders' fills, by price."""
        found = defaultdict(list)
        for fills in self.fills.values():
            for fill in fills:
                if fill.provided:
                    found[fill.price].append(fill)
        return dict(found)

    def at(self, time: datetime) -> int:
        """The position once all that happened by then is done."""
        return max(bisect_right(self.times, time) - 1, 0)

    def point_at(self, position: int) -> int:
        return point_at(self.points, position)

    def later(self, position: int) -> int:
        """The position a horizon on, or at the close if that is sooner."""
        if self.timed:
            return self.at(self.times[position] + HORIZON)
        return self.points[min(self.point_at(position) + HORIZON_IN_CHANGES, len(self.points) - 1)].position

    def _play(self, command: Command) -> None:
        market, before = self.market, self.mids[-1]
        if (
            self.timed
            and isinstance(command, Advance)
            and (gap := moment(command.to, market.now) - market.now)
        ):
            self._offer_point(min(gap, _LONGEST_GAP) if self._by_time else _SECOND)
        routes = Routes(market, command) if isinstance(command, Order) and command.by in self._names else None
        events, quote = market.apply(command), market.nbbo()
        changed = quote != self.quotes[-1]
        self.times.append(market.now)
        self.quotes.append(quote if changed else self.quotes[-1])
        trades = [event for event in events if isinstance(event, Traded)]
        one_sided = trades[-1].price if trades else before
        self.mids.append((quote.bid + quote.ask) // 2 if quote.bid and quote.ask else one_sided)
        for event in events:
            self._note(event, before)
        if routes:
            self.orders[routes.order.by] += 1
            if bypass := routes.bypass(events, self.end):
                self.bypasses[routes.order.by].append(bypass)
        if not self.timed and (changed or trades or Halted in map(type, events)):
            self._offer_point()

    def _note(self, event: Event, mid: int | None) -> None:
        if isinstance(event, Accepted | Replaced | Released):
            self._sent[event.order], self._arriving[event.order] = self.end, mid
        elif isinstance(event, Rested):
            self._arriving.pop(event.order, None)
        elif isinstance(event, Traded):
            sides: dict[Direction, str | None] = {"buy": event.buy, "sell": event.sell}
            met = self._arriving.get(sides[event.taker], mid) if event.venue else mid
            for side, order in sides.items():
                self._sides.append((event, side, self.end, self._sent.get(order, 0), met or event.price))

    def _offer_point(self, lasts: timedelta = _SECOND) -> None:
        """The market as it stands is noted if the next point falls due while it `lasts`."""
        if -self._passed % self._every < lasts:
            self._add_point()
        self._passed += lasts

    def _add_point(self) -> None:
        if not self.points or self.points[-1].position < self.end:
            self.points.append(point_of(self.market, self.end))
            self.queues.look(self.market, self.points[-1], len(self.points) - 1)

    def _fills(self) -> dict[str | None, list[Fill]]:
        fills = defaultdict(list)
        for trade, side, position, sent, mid in paced(self._sides):
            if trade.number not in self.market.broken_trades:
                name, shares = (trade.buyer, trade.qty) if side == "buy" else (trade.seller, -trade.qty)
                paid = fee(trade, side, self.market.settings) if name else 0
                terms = shares, trade.price, side != trade.taker, trade.venue, paid
                later = self.mids[self.later(position)] or trade.price
                fills[name].append(Fill(position, trade.time, *terms, sent, mid, later))
        return dict(fills)


def _running_time(start: datetime, commands: Sequence[Command]) -> timedelta:
    now, total = start, timedelta(0)
    for command in commands:
        if isinstance(command, Advance):
            before, now = now, moment(command.to, now)
            total += min(now - before, _LONGEST_GAP)
    return total


def point_at(points: Sequence[Point], position: int) -> int:
    """The number of the first point that is not before a position."""
    return min(bisect_left(points, position, key=lambda point: point.position), len(points) - 1)
