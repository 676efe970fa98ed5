"""Commands on a session that is held for writing, with whatever order flow the clock brings."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from math import inf

from engine import Advance, Command, CommandError, codec
from engine.commands import moment
from engine.events import Event
from engine.hours import LATEST
from sandbox.flows.flow import Flow
from sandbox.pacing import give_way
from sandbox.trading import admission, capacity, conduct, log, results, revisions, scores, standings
from sandbox.trading.cache import Live
from sandbox.trading.history import Logged
from sandbox.trading.models import Trader, TradingSession

SLICE = 200  # commands of order flow, which take about as long as a worker's slice


def carry_out(
    live: Live, commands: Iterable[Command], kind: str, trader: Trader | None = None
) -> list[Event]:
    history = live.history
    first = len(history.events)
    with _all_or_none(live):
        for command in commands:
            if live.session.lobby:
                raise admission.NotNowError("", "the round has not started")
            command = admission.admit(live.session, history, command, trader)
            if isinstance(command, Advance):
                _advance(live, command, kind)
            else:
                _apply(live, command, kind)
            kind = "more"
    return history.events[first:]


def play_slice(live: Live, target: datetime, kind: str, last: str, trader: Trader | None = None) -> bool:
    """Part of a long move of the clock, logged as if it were made whole. Whether it has arrived."""
    if live.history.market.now > target:  # someone else has moved it on
        return True
    with _all_or_none(live):
        admission.admit(live.session, live.history, Advance(target), trader)
        return _play_flow(live, Advance(target), kind, last, SLICE)


@contextmanager
def _all_or_none(live: Live) -> Iterator[None]:
    saved, first = len(live.unsaved), len(live.history.events)
    try:
        with capacity.in_time():
            yield
            for cancel in capacity.pegs_past_their_share(live.session, live.history, first):
                _apply(live, cancel, "more")
    except Exception:
        if len(live.unsaved) > saved:
            del live.unsaved[saved:]
            live.forget()
        raise
    if live.session.closed and len(live.unsaved) > saved:
        keep_results(live)


def keep_results(live: Live) -> None:
    """At the close, and when a trade is broken afterwards."""
    if live.history.fault:
        return
    if live.session.classroom_id:
        standings.keep(live)
    if live.session.series:
        scores.keep(live)
    elif live.session.challenge:
        results.attempt_ended.send(None, live=live)


def let_flow_act(live: Live, flow: Flow) -> None:
    for command in flow.commands(live.history.market):
        _apply(live, command, "flow")


def _apply(live: Live, command: Command, kind: str) -> None:
    history = live.history
    capacity.check_kept_room(history)
    try:
        events = history.apply(Logged(command, kind, live.seq + 1))
    except Exception as error:
        if not isinstance(error, CommandError):  # which alone is sure to have changed nothing
            live.forget()
        raise
    live.seq += 1
    live.unsaved.append(log.row(live.seq, kind, codec.encode(command)))
    for undoing in conduct.breaks(live.session, history, events):
        _apply(live, undoing, "flow" if kind == "flow" else "more")


def destination(session: TradingSession, command: Advance, since: datetime) -> datetime:
    target = moment(command.to, since)
    return min(target, session.ends or target)


def is_long(live: Live, target: datetime) -> bool:
    flow, now = live.session.flow, live.history.market.now
    return (
        flow is not None and target <= LATEST and ((target - now).days > 7 or flow.work(now, target) > SLICE)
    )


def _advance(live: Live, command: Advance, kind: str) -> None:
    session, history = live.session, live.history
    target = destination(session, command, history.market.now)
    if target == session.ends:
        command = Advance(target)
    admission.check_jump(history, command)
    if kind != "tick":  # which may end in the room that is kept, so that a clock stops only when it is full
        admission.check_flow(session, history, target)
    _play_flow(live, command, kind, "step" if kind == "tick" else "more", inf)


def _play_flow(live: Live, command: Advance, kind: str, last: str, most: float) -> bool:
    """Stop the clock at each time that the flow acts. Its commands are logged like anyone's.

    `kind` and `last` are for the clock's first step and its last. False if it stopped at `most` commands.
    """
    session, market, seq = live.session, live.history.market, live.seq
    flow, target = session.flow, moment(command.to, market.now)
    while flow and (due := flow.next_time(market.now)) and due <= target:
        if live.seq - seq >= most:
            return False
        give_way()
        _apply(live, Advance(due), "step" if live.seq > seq else "jump" if kind == "command" else kind)
        let_flow_act(live, flow)
    if live.seq == seq:
        _apply(live, command, kind)
    elif last == "more" or market.now < target:
        _apply(live, Advance(target), last)
    if target == session.ends:
        revisions.revise(live, state=session.State.CLOSED, speed=0)
    return True
