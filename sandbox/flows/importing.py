"""From LOBSTER's messages to a recording, with a trial run to see that it replays truthfully."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from engine import Advance, Market, Settings
from engine.calendar import close_on, is_business_day
from engine.events import Rejected, Traded
from engine.hours import EARLIEST, EXECUTION_OPENS, LATEST
from sandbox.flows import lobster
from sandbox.flows.lobster import Message
from sandbox.flows.recorded import TICK, Cue, commands_for
from sandbox.scenarios.nodes import ScenarioError

LEAST_REPRODUCED = 0.95
MOST_INVENTED = 0.02  # trades that never took place, for each that did
_MICROSECOND = timedelta(microseconds=1)

# What the reader is told, for each thing that was counted at least once.
_NOTES = {
    "no add": "Orders with no add row: {:,}. Each is entered where its id falls, at the size used up.",
    "late": "Orders that came into view late: {:,}. Each takes the place in its queue that its id gives it.",
    "out of turn": "Executions that passed over the head of the queue: {:,}. Each is only printed as a sale.",
    "hidden": "Hidden executions and crosses: {:,}. They set the last sale, and nobody can trade with them.",
    "halt": "Halt messages: {:,}. They are skipped, and trading goes on.",
    "hours": "Messages from before 07:30 or after the close: {:,}. They are skipped.",
    "finished": "Messages about orders that were gone, or entered twice: {:,}. They are skipped.",
    "rejected": "Orders that break one of Brut's entry rules: {:,}. They are rejected.",
}


class Progress(NamedTuple):
    doing: str
    percent: int


class Import(NamedTuple):
    settings: Settings
    cues: list[Cue]
    executions: int
    reproduced: int
    notes: list[str]


def import_flow(name: str, data: bytes) -> Iterator[Progress | Import]:
    """Progress, and last the result. Raises ScenarioError if it cannot be read or replayed truthfully."""
    yield Progress("Reading the file", 0)
    file = lobster.read_messages(name, data)
    yield Progress(f"Working out the queues in {len(file.messages):,} messages", 25)
    counts = Counter[str]()
    symbol, day, assumed = _named(file.name, name)
    close = close_on(day)
    cues = list(_cues(_in_hours(file.messages, close, counts), counts))
    if not any(cue.action == "add" for cue in cues):
        seconds = close.hour * 3600 + close.minute * 60
        raise ScenarioError(
            0, f"the file holds no orders between 07:30 and {close:%H:%M} (27000 and {seconds} seconds)"
        )
    start = (datetime.combine(day, time.min) + (cues[0].tick - 1) * TICK).replace(microsecond=0)
    settings = Settings(symbol=symbol, start=start)
    yield from _try_out(settings, cues, counts)
    _judge(counts)
    last = (datetime.min + cues[-1].tick * TICK).time()
    notes = [
        f"{len(file.messages):,} messages were read, from {settings.start:%H:%M:%S} to {last:%H:%M:%S}."
        + (f" The rest was skipped: the limit is {lobster.MAX_MESSAGES:,}." if file.cut else ""),
        *assumed,
        "The file has no rows for the orders that took liquidity. Each execution becomes an Immediate or "
        "cancel order, which meets your orders first if they are ahead.",
        "Times are rounded up to a hundredth of a second. The sequence is kept.",
        *(note.format(counts[what]) for what, note in _NOTES.items() if counts[what]),
    ]
    yield Import(settings, cues, counts["executions"], counts["reproduced"], notes)


def _in_hours(messages: list[Message], close: time, counts: Counter[str]) -> list[Message]:
    opens, closes = (
        (datetime.combine(date.min, at) - datetime.min) // _MICROSECOND for at in (EXECUTION_OPENS, close)
    )
    kept = [message for message in messages if opens < message.microsecond <= closes - TICK // _MICROSECOND]
    counts["hours"] = len(messages) - len(kept)
    return kept


def _with_missing_adds(messages: list[Message], counts: Counter[str]) -> Iterator[Message]:
    added = {message.order for message in messages if message.kind == lobster.ADD}
    missing: dict[int, Message] = {}
    for message in messages:
        if message.kind <= lobster.EXECUTE and message.order not in added:
            size = message.size + (missing[message.order].size if message.order in missing else 0)
            missing[message.order] = message._replace(kind=lobster.ADD, size=size)
    counts["no add"] = len(missing)
    waiting = sorted(missing, reverse=True)
    for message in messages:
        while waiting and waiting[-1] <= message.order and message.kind <= lobster.EXECUTE:
            yield missing[waiting.pop()]._replace(microsecond=message.microsecond)
        yield message


def _cues(messages: list[Message], counts: Counter[str]) -> Iterator[Cue]:
    """Nasdaq's queues are in id order. Follow them, to tell which executions were at the head."""
    books: dict[int, defaultdict[int, dict[int, int]]] = {1: defaultdict(dict), -1: defaultdict(dict)}
    entered: dict[int, tuple[int, int]] = {}
    for microsecond, kind, order, size, price, side in _with_missing_adds(messages, counts):
        tick = -(-microsecond // (TICK // _MICROSECOND))
        counts["executions"] += kind == lobster.EXECUTE
        if kind == lobster.HALT:
            counts["halt"] += 1
        elif kind > lobster.EXECUTE:
            counts["hidden"] += 1
            if price > 0:
                yield Cue(tick, "print", 0, size, price)
        elif kind == lobster.ADD and order not in entered:
            entered[order] = side, price
            queue = books[side][price]
            later = sorted(other for other in queue if other > order) if order < max(queue, default=0) else []
            queue[order] = size
            counts["late"] += bool(later)
            yield Cue(tick, "add", order, size, price, side == 1)
            yield from (Cue(tick, "requeue", other) for other in later)
        elif kind == lobster.ADD or order not in entered:
            counts["finished"] += 1
        else:
            yield from _take_off(tick, kind, order, size, entered[order], books, counts)


def _take_off(
    tick: int,
    kind: int,
    order: int,
    size: int,
    place: tuple[int, int],
    books: dict[int, defaultdict[int, dict[int, int]]],
    counts: Counter[str],
) -> Iterator[Cue]:
    side, price = place
    book = books[side]
    queue = book.get(price, {})
    if order not in queue:
        counts["finished"] += 1
        return
    if kind == lobster.EXECUTE:
        at_head = price == (max(book) if side == 1 else min(book)) and order == min(queue)
        counts["out of turn"] += not at_head
        yield Cue(tick, "take" if at_head else "print", order, size, price, side == 1)
    queue[order] = 0 if kind == lobster.DELETE else max(queue[order] - size, 0)
    yield Cue(tick, "trim", order, queue[order])
    if not queue[order]:
        del queue[order]
    if not queue:
        del book[price]


def _named(inner_name: str, name: str) -> tuple[str, date, list[str]]:
    """LOBSTER's file names start with the ticker and the date."""
    usual = Settings()
    symbol, day = usual.symbol, usual.start.date()
    assumed = [f"The file's name gives no ticker and business day, so it plays as {symbol} on {day}."]
    if named := re.search(r"([A-Z][A-Z.]{0,7})_([0-9]{4}-[0-9]{2}-[0-9]{2})", f"{inner_name} {name}"):
        with suppress(ValueError):
            dated = date.fromisoformat(named[2])
            if EARLIEST.date() <= dated < LATEST.date() and is_business_day(dated):
                symbol, day, assumed = named[1], dated, []
    return symbol, day, assumed


def _try_out(settings: Settings, cues: list[Cue], counts: Counter[str]) -> Iterator[Progress]:
    """Play it all with nobody else trading. The clock can stand still, since no order waits on it."""
    market = Market(settings)
    market.apply(Advance(TICK))
    for number, cue in enumerate(cues):
        if not number % 5000:
            yield Progress(
                "Replaying it once, to compare with Nasdaq's executions", 40 + 55 * number // len(cues)
            )
        for command in commands_for(cue, market):
            events = market.apply(command)
            counts["rejected"] += isinstance(events[0], Rejected)
            trades = [(t.buy if cue.buy else t.sell, t.qty, t.price) for t in events if isinstance(t, Traded)]
            if cue.action == "take":
                counts["reproduced"] += trades == [(str(cue.order), cue.qty, cue.price)]
            else:
                counts["invented"] += len(trades)


def _judge(counts: Counter[str]) -> None:
    executions, reproduced, invented = counts["executions"], counts["reproduced"], counts["invented"]
    if reproduced < LEAST_REPRODUCED * executions or invented > MOST_INVENTED * executions:
        raise ScenarioError(
            0,
            f"this file is too shallow to replay truthfully. A trial run reproduced {reproduced:,} of its "
            f"{executions:,} visible executions, and invented {invented:,} trades that never took place. "
            "A file with few levels leaves out what happens behind the best prices, so orders seem to stay "
            "after they were cancelled. Ask LOBSTER for more levels, such as 50",
        )
