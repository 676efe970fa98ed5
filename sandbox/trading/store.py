"""The one way that a session changes: check who sends it, apply, store, announce."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import partial
from typing import Any
from uuid import UUID

import msgspec
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from engine import Advance, Command, CommandError, Market, Settings, codec
from engine.commands import moment
from engine.events import Event
from sandbox.flows.flow import Flow, open_book
from sandbox.hosting.refusals import RefusalError
from sandbox.pushing.announcing import announce
from sandbox.trading import admission, log
from sandbox.trading.cache import Live, holding
from sandbox.trading.history import History, Logged
from sandbox.trading.models import MAX_NAME, Trader, TradingSession
from sandbox.visitors.models import Visitor

MAX_SESSIONS = 200  # of one visitor, not counting lessons
_USE_NOTED_EVERY = timedelta(seconds=10)


def create_session(
    owner: Visitor, name: str, settings: Settings, commands: Iterable[Command | Logged] = (), **fields: Any
) -> TradingSession:
    """The commands must be ones that a market has already taken. With none, order flow opens the book."""
    session = TradingSession(
        owner=owner, name=name[:MAX_NAME], market=msgspec.json.encode(settings).decode(), **fields
    )
    counted = owner.sessions.filter(attempt=None)
    if (session.listed or session.challenge) and counted.count() >= MAX_SESSIONS:
        raise RefusalError(f"You have {MAX_SESSIONS} sessions, which is the limit. Delete one first.", 409)
    line = [each if isinstance(each, Logged) else Logged(each) for each in commands]
    if not line and (flow := session.flow):
        line = [Logged(command, "flow") for command in open_book(flow, Market(settings))]
    rows = [(seq, logged.kind, codec.encode(logged.command)) for seq, logged in enumerate(line, 1)]
    with transaction.atomic():
        session.save(force_insert=True)
        log.append(session.pk, rows)
    return session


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


@contextmanager
def writing(session_id: UUID) -> Iterator[Live]:
    """Be the session's only writer. All that the block does is stored as it ends, or on an error none."""
    with holding(session_id) as live:
        if live.writing:
            yield live
            return
        if live.replayed is None:  # a long replay need not keep other processes waiting
            live.catch_up()
        try:
            with log.locked(session_id):
                live.catch_up()
                if (log.stamp(session_id) or (None,))[0] != live.session.revision:
                    live.session = TradingSession.objects.get(pk=session_id)
                live.writing = True
                yield live
                if live.unsaved or live.companions:
                    _save(live)
        except BaseException:
            if live.unsaved or live.companions:
                live.forget()  # it is ahead of the log
            raise
        finally:
            live.writing, live.unsaved, live.companions = False, [], []
    announce(session_id)


def _save(live: Live) -> None:
    with transaction.atomic():
        log.append(live.id, live.unsaved)
        for write in live.companions:
            write()


def submit(session_id: UUID, *commands: Command, trader: Trader | None = None) -> list[Event]:
    """Carry out commands as one action: all of them, or on a CommandError none."""
    with writing(session_id) as live:
        note_use(live.session)
        return carry_out(live, commands, "command", trader)


def carry_out(
    live: Live, commands: Iterable[Command], kind: str, trader: Trader | None = None
) -> list[Event]:
    history, saved = live.history, len(live.unsaved)
    first = len(history.events)
    try:
        for command in commands:
            command = admission.admit(live.session, history, command, trader)
            if isinstance(command, Advance):
                _advance(live, command, kind)
            else:
                _apply(live, command, kind)
            kind = "more"
    except CommandError:
        if len(live.unsaved) > saved:
            del live.unsaved[saved:]
            live.forget()
        raise
    return history.events[first:]


def _apply(live: Live, command: Command, kind: str) -> None:
    history = live.history
    admission.check_room(history, 1)
    try:
        history.apply(Logged(command, kind, live.seq + 1))
    except Exception as error:
        if not isinstance(error, CommandError):  # which alone is sure to have changed nothing
            live.forget()
        raise
    live.seq += 1
    live.unsaved.append((live.seq, kind, codec.encode(command)))


def _advance(live: Live, command: Advance, kind: str) -> None:
    session, history = live.session, live.history
    target, ends = moment(command.to, history.market.now), session.ends
    if ends and target >= ends:
        command, target = Advance(ends), ends
    admission.check_jump(history, command)
    admission.check_flow(session, history, command)
    if (flow := session.flow) and _play_flow(live, flow, target, "jump" if kind == "command" else kind):
        if kind != "tick" or history.market.now < target:
            _apply(live, Advance(target), "step" if kind == "tick" else "more")
    else:
        _apply(live, command, kind)
    if target == ends:
        revise(live, state=session.State.CLOSED, speed=0)


def _play_flow(live: Live, flow: Flow, target: datetime, kind: str) -> bool:
    """Stop the clock at each time that the flow acts. Its commands are logged like anyone's."""
    market, seq = live.history.market, live.seq
    while (due := flow.next_time(market.now)) and due <= target:
        _apply(live, Advance(due), kind)
        kind = "step"
        for command in flow.commands(market):
            _apply(live, command, "flow")
    return live.seq > seq


def rewind(session_id: UUID, position: int) -> None:
    """Put the first `position` commands in force. The rest can be redone until a new command is made."""
    with writing(session_id) as live:
        history = live.history
        if live.session.has_traders:
            raise admission.NotNowError("", "what traders did cannot be undone; fork the market instead")
        position = history.whole_step(position)
        if position != history.position:
            if live.session.speed:
                revise(live, speed=0)
            live.seq += 1
            live.unsaved.append((live.seq, "rewind", str(position)))
            live.rewound, live.past = live.seq, None
            history.move_to(position)


def revise(live: Live, **fields: Any) -> None:
    """Inside `writing`: change the session's row. Open screens then check again who may see them."""
    for name, value in fields.items():
        setattr(live.session, name, value)
    row = TradingSession.objects.filter(pk=live.id)
    live.companions.append(partial(row.update, revision=F("revision") + 1, **fields))


def revise_all(sessions: QuerySet[TradingSession], **fields: Any) -> None:
    """The same for changes that no command depends on, without replaying anything."""
    keys = list(sessions.values_list("pk", flat=True))
    TradingSession.objects.filter(pk__in=keys).update(revision=F("revision") + 1, **fields)
    for key in keys:
        announce(key)


def note_use(session: TradingSession) -> None:
    """A session that someone is using does not expire, and its clock plays on."""
    if (now := timezone.now()) - session.used > _USE_NOTED_EVERY:
        session.used = now
        TradingSession.objects.filter(pk=session.pk).update(used=now)
