"""Commands on a session that is held for writing, with whatever order flow the clock brings."""

from collections.abc import Iterable
from datetime import datetime

from engine import Advance, Command, CommandError, codec
from engine.commands import moment
from engine.events import Event
from sandbox.flows.flow import Flow
from sandbox.trading import admission, conduct, log, results, revisions, scores, standings
from sandbox.trading.cache import Live
from sandbox.trading.history import Logged
from sandbox.trading.models import Trader


def carry_out(
    live: Live, commands: Iterable[Command], kind: str, trader: Trader | None = None
) -> list[Event]:
    history, saved = live.history, len(live.unsaved)
    first = len(history.events)
    try:
        for command in commands:
            if live.session.lobby:
                raise admission.NotNowError("", "the round has not started")
            command = admission.admit(live.session, history, command, trader)
            if isinstance(command, Advance):
                _advance(live, command, kind)
            else:
                _apply(live, command, kind)
            kind = "more"
    except Exception:
        if len(live.unsaved) > saved:
            del live.unsaved[saved:]
            live.forget()
        raise
    if live.session.closed and len(live.unsaved) > saved:
        keep_results(live)
    return history.events[first:]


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
    admission.check_room(history, 1)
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
        revisions.revise(live, state=session.State.CLOSED, speed=0)


def _play_flow(live: Live, flow: Flow, target: datetime, kind: str) -> bool:
    """Stop the clock at each time that the flow acts. Its commands are logged like anyone's."""
    market, seq = live.history.market, live.seq
    while (due := flow.next_time(market.now)) and due <= target:
        _apply(live, Advance(due), kind)
        kind = "step"
        let_flow_act(live, flow)
    return live.seq > seq
