"""How much a session holds, what is kept back once it is full, and each trader's share."""

from bisect import bisect_left
from datetime import timedelta

from engine import Advance, BreakTrade, Cancel, Command, CommandError
from sandbox.trading.history import History
from sandbox.trading.models import Trader, TradingSession

MAX_COMMANDS = 250_000
MAX_EVENTS = 1_000_000  # one command can cause many
KEPT = 0.2  # this much more is for cancels, breaks, and the end of what was under way
NEARLY = 0.8
SURE_EVENTS = 2_000  # which a trader may have however little is left
WARNING_MINUTES = 30
MAX_PLAY_SECONDS = 20  # of the processor, for one action, an upload or a comparison


class NoRoomError(CommandError):
    status = 409


def _used(history: History) -> float:
    return max(history.position / MAX_COMMANDS, len(history.events) / MAX_EVENTS)


def is_full(history: History) -> bool:
    return _used(history) >= 1


def is_nearly_full(history: History) -> bool:
    return _used(history) >= NEARLY


def _no_room(history: History) -> NoRoomError:
    return NoRoomError(
        "",
        f"a session holds at most {MAX_COMMANDS:,} commands and {MAX_EVENTS:,} events. This one has "
        f"{history.position:,} and {len(history.events):,}, which leaves too little room for that",
    )


def check_room(history: History, commands: int) -> None:
    if is_full(history) or history.position + commands > MAX_COMMANDS:
        raise _no_room(history)


def has_kept_room(history: History, commands: int = 1) -> bool:
    return history.position + commands <= MAX_COMMANDS * (1 + KEPT) and _used(history) < 1 + KEPT


def check_kept_room(history: History) -> None:
    if not has_kept_room(history):
        raise _no_room(history)


def check_command(history: History, command: Command, trader: Trader | None) -> None:
    """A trader may have had half as many events as there is room left. So one alone takes a third at most."""
    market = history.market
    if isinstance(command, BreakTrade):
        return
    if isinstance(command, Cancel) and command.id in market and market.order(command.id).open:
        return
    check_room(history, 1)
    if trader and not isinstance(command, Advance):
        left = min(MAX_COMMANDS - history.position, MAX_EVENTS - len(history.events))
        if len(history.index.of(trader.name).events) >= max(left // 2, SURE_EVENTS):
            raise NoRoomError(
                "",
                "you have used your share of this market's room for orders, counting those that were "
                "rejected. You can still cancel your open orders",
            )


def minutes_left(session: TradingSession, history: History) -> int | None:
    """Of real time, until simulated traders fill the session at this speed. None unless that is soon."""
    flow, now = session.flow if session.speed and session.preset else None, history.market.now
    if flow is None:
        return None

    def fills_in(minutes: int) -> bool:
        until = now + timedelta(minutes=minutes * session.speed)
        return history.position + flow.work(now, min(until, session.ends or until)) > MAX_COMMANDS

    if not fills_in(WARNING_MINUTES):
        return None
    return bisect_left(range(WARNING_MINUTES), True, lo=1, key=fills_in)
