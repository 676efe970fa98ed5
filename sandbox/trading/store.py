"""The one way that a session changes: apply, store, announce."""

import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from uuid import UUID

import msgspec
from django.db import transaction

from engine import Advance, Command, CommandError, Settings, codec
from engine.events import Event
from sandbox.scenarios.document import MAX_STEPS
from sandbox.scenarios.running import order_nights
from sandbox.trading.announcing import announce
from sandbox.trading.cache import Live, holding
from sandbox.trading.history import History, Logged
from sandbox.trading.models import MAX_NAME, Entry, TradingSession
from sandbox.visitors.models import Visitor

MAX_ORDER_NIGHTS = 50_000
TICK_SECONDS = 0.5
SPEEDS = (1, 10, 60, 600)


def create_session(
    owner: Visitor,
    name: str,
    settings: Settings,
    commands: Iterable[Command] = (),
    listed: bool = True,
    parent: TradingSession | None = None,
) -> TradingSession:
    """The commands must be ones that a market has already taken."""
    market = msgspec.json.encode(settings).decode()
    bodies = [codec.encode(command) for command in commands]
    with transaction.atomic():
        session = TradingSession.objects.create(
            owner=owner, name=name[:MAX_NAME], market=market, listed=listed, parent=parent
        )
        Entry.objects.bulk_create(
            Entry(session=session, seq=seq, kind="command", body=body) for seq, body in enumerate(bodies, 1)
        )
    return session


@contextmanager
def reading(session_id: UUID) -> Iterator[History]:
    """The session as it stands. Nothing changes it until the block ends."""
    with holding(session_id) as live:
        yield live.history


def submit(session_id: UUID, *commands: Command) -> list[Event]:
    """Carry out commands as one action: all of them, or on a CommandError none."""
    with holding(session_id) as live:
        return _submit(
            live, [Logged(command, "more" if n else "command") for n, command in enumerate(commands)]
        )


def _submit(live: Live, batch: list[Logged]) -> list[Event]:
    history = live.history
    start, events = history.position, []
    try:
        for logged in batch:
            check_limits(history, logged.command)
            events += history.apply(logged)
    except CommandError:
        if history.position != start:
            live.replayed = None
        raise
    _append(live, [(logged.kind, codec.encode(logged.command)) for logged in batch])
    return events


def check_limits(history: History, command: Command) -> None:
    if history.position >= MAX_STEPS:
        raise CommandError(
            "", f"a session holds at most {MAX_STEPS:,} commands; fork it from an earlier point"
        )
    if order_nights(history.market, command) > MAX_ORDER_NIGHTS:
        raise CommandError(
            "to", f"one jump may carry at most {MAX_ORDER_NIGHTS:,} orders times nights; take a shorter one"
        )


def _append(live: Live, entries: list[tuple[str, str]]) -> None:
    Entry.objects.bulk_create(
        Entry(session_id=live.id, seq=seq, kind=kind, body=body)
        for seq, (kind, body) in enumerate(entries, live.seq + 1)
    )
    live.seq += len(entries)
    announce(live.id)


def rewind(session_id: UUID, position: int) -> None:
    """Put the first `position` commands in force. The rest can be redone until a new command is made."""
    with holding(session_id) as live:
        history = live.history
        position = min(position, len(history.line))
        if position != history.position:
            live.speed = 0
            history.move_to(position)
            _append(live, [("rewind", str(position))])


def set_speed(session_id: UUID, speed: int) -> None:
    with holding(session_id) as live:
        live.speed, live.ticked = speed, time.monotonic()
    announce(session_id)


def tick(live: Live) -> float | None:
    """Move a playing clock if its tick is due, whichever tab asks. Returns the wait until the next."""
    if live.speed and time.monotonic() - live.ticked >= TICK_SECONDS:
        live.ticked = time.monotonic()
        try:
            _submit(live, [Logged(Advance(timedelta(seconds=live.speed * TICK_SECONDS)), "tick")])
        except CommandError:  # the calendar or the session is full
            set_speed(live.id, 0)
    return max(live.ticked + TICK_SECONDS - time.monotonic(), 0) if live.speed else None
