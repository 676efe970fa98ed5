"""Real order flow, played on the clock. Whatever students do, it keeps to the record."""

import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Literal

import msgspec

from engine import Cancel, Command, Halt, LastSale, Market, Order, Replace
from sandbox.flows.flow import RECORDED

TICK = timedelta(milliseconds=10)

# add: enter an order. take: send the order that an execution implies. trim: cut an order to `qty` or
# fewer. requeue: send an order to the back of its queue. print: report a sale.
Action = Literal["add", "take", "trim", "requeue", "print", "halt", "resume"]


class Cue(msgspec.Struct, frozen=True, gc=False, array_like=True):
    """One thing to do, `tick` ticks after midnight. `buy` is the side of the resting order."""

    tick: int
    action: Action
    order: int
    qty: int = 0
    price: int = 0
    buy: bool = False


class Report(msgspec.Struct, frozen=True):
    """What an import found. The book is `corrected` if an order book file gave its best `depth` prices."""

    span: str
    levels: int
    depth: int
    corrected: bool
    executions: int
    reproduced: int
    fitted: int
    invented: int
    notes: list[str]


class Record(msgspec.Struct, frozen=True):
    cues: list[Cue]
    report: Report | None = None


def pack(record: Record) -> bytes:
    return zlib.compress(msgspec.msgpack.encode(record))


def unpack(data: bytes) -> Record:
    """Release 1.0.0 stored the cues alone."""
    stored = msgspec.msgpack.decode(zlib.decompress(data), type=Record | list[Cue])
    return stored if isinstance(stored, Record) else Record(stored)


def commands_for(cue: Cue, market: Market) -> Iterator[Command]:
    order_id = str(cue.order)
    if cue.action == "print":
        yield LastSale(cue.price)
    elif cue.action in ("halt", "resume"):
        if market.halted != (cue.action == "halt"):
            yield Halt(not market.halted)
    elif cue.action == "take":
        yield Order("sell" if cue.buy else "buy", cue.qty, cue.price, by=RECORDED, tif="ioc")
    elif order_id not in market:
        if cue.action == "add":
            yield Order("buy" if cue.buy else "sell", cue.qty, cue.price, order_id, RECORDED)
    elif (order := market.order(order_id)).open and order.by == RECORDED:
        if cue.action == "requeue":  # a larger order takes a new time stamp, and a smaller one keeps it
            yield Replace(order_id, order.open + 1)
            yield Replace(order_id, order.open)
        elif cue.action == "trim" and cue.qty < order.open:
            yield Replace(order_id, cue.qty) if cue.qty else Cancel(order_id)


def _tick_of(cue: Cue) -> int:
    return cue.tick


class Recorded:
    lead_in = timedelta(seconds=1)

    def __init__(self, record: Record, day: date) -> None:
        self.cues, self.report = record.cues, record.report
        self.midnight = datetime.combine(day, time.min)

    def _done_by(self, when: datetime) -> int:
        return bisect_right(self.cues, (when - self.midnight) // TICK, key=_tick_of)

    def next_time(self, after: datetime) -> datetime | None:
        done = self._done_by(after)
        return self.midnight + self.cues[done].tick * TICK if done < len(self.cues) else None

    def work(self, since: datetime, until: datetime) -> int:
        cues = self.cues[self._done_by(since) : self._done_by(until)]
        return len(cues) + len({cue.tick for cue in cues}) + sum(cue.action == "requeue" for cue in cues)

    def fair_value(self, at: datetime) -> int:
        """The record's last sale; before its first, the middle of the best prices that it has had."""
        done = max(self._done_by(at), next(count for count, cue in enumerate(self.cues, 1) if cue.price))
        for index in reversed(range(done)):
            if self.cues[index].action in ("take", "print"):
                return self.cues[index].price
        added = [cue for cue in self.cues[:done] if cue.action == "add"]
        bid = max((cue.price for cue in added if cue.buy), default=0)
        ask = min((cue.price for cue in added if not cue.buy), default=bid)
        return ((bid or ask) + ask) // 2

    def commands(self, market: Market) -> Iterator[Command]:
        first = bisect_left(self.cues, (market.now - self.midnight) // TICK, key=_tick_of)
        for cue in self.cues[first : self._done_by(market.now)]:
            yield from commands_for(cue, market)
