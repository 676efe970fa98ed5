"""The one way that a session changes: check who sends it, apply, store, announce."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import Any
from uuid import UUID

import msgspec
from django.db import DatabaseError, transaction

from engine import Command, Market, Settings, codec
from engine.events import Event
from sandbox.flows.flow import open_book
from sandbox.hosting.announcing import announce
from sandbox.hosting.lookups import one
from sandbox.hosting.refusals import RefusalError
from sandbox.pacing import paced
from sandbox.trading import admission, applying, log, revisions
from sandbox.trading.cache import Live, holding
from sandbox.trading.decoding import Row
from sandbox.trading.history import History, Logged
from sandbox.trading.models import MAX_NAME, Trader, TradingSession
from sandbox.visitors.models import Visitor

MAX_SESSIONS = 200  # of one visitor, not counting lessons and homework
ROWS_A_TRANSACTION = 2_000
_INCOMPLETE = " (incomplete)"


def create_session(
    owner: Visitor, name: str, settings: Settings, commands: Iterable[Command | Logged] = (), **fields: Any
) -> TradingSession:
    """The commands must be ones that a market has already taken. With none, order flow opens the book."""
    session = TradingSession(
        owner=owner, name=name[:MAX_NAME], market=msgspec.json.encode(settings).decode(), **fields
    )
    if (session.listed or session.challenge) and not session.homework:
        _check_room(owner)
    line = [each if isinstance(each, Logged) else Logged(each) for each in commands]
    if not line and not session.lobby and (flow := session.flow):
        line = [Logged(command, "flow") for command in open_book(flow, Market(settings))]
    rows = [log.row(seq, each.kind, codec.encode(each.command)) for seq, each in enumerate(paced(line), 1)]
    name = session.name
    if len(rows) > ROWS_A_TRANSACTION:
        session.name = name[: MAX_NAME - len(_INCOMPLETE)] + _INCOMPLETE  # all that a crash leaves of it
    with transaction.atomic(savepoint=False):
        session.save(force_insert=True)
        log.append(session.pk, rows[:ROWS_A_TRANSACTION])
    if len(rows) > ROWS_A_TRANSACTION:
        _store_the_rest(session, name, rows)
    return session


def _check_room(owner: Visitor) -> None:
    counted = owner.sessions.filter(attempt=None).exclude(classroom=None, assignment__isnull=False)
    if counted.count() >= MAX_SESSIONS:
        raise RefusalError(f"You have {MAX_SESSIONS} sessions, which is the limit. Delete one first.", 409)


def _store_the_rest(session: TradingSession, name: str, rows: list[Row]) -> None:
    """In parts, since SQLite lets nobody else write during a transaction."""
    stored = TradingSession.objects.filter(pk=session.pk)
    try:
        for start in paced(range(ROWS_A_TRANSACTION, len(rows), ROWS_A_TRANSACTION)):
            with transaction.atomic():
                log.append(session.pk, rows[start : start + ROWS_A_TRANSACTION])
        revisions.revise_all(stored, name=name)
    except DatabaseError:
        with suppress(DatabaseError):
            stored.delete()
        raise
    session.refresh_from_db()


@contextmanager
def current(session_id: UUID) -> Iterator[Live]:
    """The session as it stands. Nothing in this process changes it until the block ends."""
    with holding(session_id) as live:
        if not live.writing:
            live.catch_up()
        yield live


@contextmanager
def reading(session_id: UUID) -> Iterator[History]:
    with current(session_id) as live:
        yield live.history


def snapshot(session_id: UUID) -> History:
    """A copy that later commands leave alone, for reading that would otherwise hold up the market."""
    with reading(session_id) as history:
        return history.branch(history.position)


@contextmanager
def writing(session_id: UUID, *, quietly: bool = False) -> Iterator[Live]:
    """Be the session's only writer. All that the block does is stored as it ends, or on an error none."""
    with holding(session_id) as live:
        if live.writing:
            yield live
            return
        if live.replayed is None:  # a long replay need not keep other processes waiting
            live.catch_up()
        try:
            with log.locked(session_id):
                revision, (seq, _) = log.stamp(session_id) or (None, (None, 0))
                if seq != live.seq:
                    live.catch_up()
                if revision != live.session.revision:
                    live.session = one(TradingSession, pk=session_id)
                live.writing = True
                yield live
                if live.unsaved or live.companions:
                    _save(live)
        except BaseException:
            if live.unsaved or live.companions:
                live.forget()  # it is ahead of the log
            raise
        finally:
            afterwards, live.afterwards = live.afterwards, []
            live.writing, live.unsaved, live.companions = False, [], []
    if not quietly:
        announce(session_id)
    for work in afterwards:
        work()


def _save(live: Live) -> None:
    one_statement = len(live.unsaved) == 1 and not live.companions
    with nullcontext() if one_statement else transaction.atomic():
        log.append(live.id, live.unsaved)
        for write in live.companions:
            write()


def submit(session_id: UUID, *commands: Command, trader: Trader | None = None) -> list[Event]:
    """Carry out commands as one action: all of them, or on a CommandError none."""
    with writing(session_id) as live:
        revisions.note_use(live.session)
        return applying.carry_out(live, commands, "command", trader)


def rewind(session_id: UUID, position: int) -> None:
    """Put the first `position` commands in force. The rest can be redone until a new command is made."""
    with writing(session_id) as live:
        history = live.history
        admission.check_whole(history)
        admission.check_thawed(live.session)
        if live.session.has_traders:
            raise admission.NotNowError("", "what traders did cannot be undone; fork the market instead")
        position = history.whole_step(position)
        if position != history.position:
            if live.session.speed or live.session.jump_to:
                revisions.revise(live, speed=0, **revisions.NO_JUMP)
            live.seq += 1
            live.unsaved.append(log.row(live.seq, "rewind", str(position)))
            live.rewound, live.past = live.seq, None
            history.move_to(position)
            if history.fault:
                raise admission.NotNowError("", f"that cannot be redone, because {history.fault}")
