"""How much a session holds, what is kept back once it is full, and each trader's share."""

from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from engine import Advance, BreakTrade, Cancel, Command, CommandError, Market
from engine.events import Repriced
from engine.views import OrderView
from sandbox.pacing import OutOfTimeError, time_limit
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


@contextmanager
def in_time() -> Iterator[None]:
    try:
        with time_limit(MAX_PLAY_SECONDS):
            yield
    except OutOfTimeError:
        cause = f"that sets off more than the limit of {MAX_PLAY_SECONDS} seconds of work"
        raise NoRoomError("", f"{cause}, so it cannot be done") from None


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


def _spent(used: int, left: int) -> bool:
    """A trader may have had half as much as there is room left. So one alone takes a third at most."""
    return used >= max(left // 2, SURE_EVENTS)


def _has_spent_events(history: History, name: str) -> bool:
    return _spent(len(history.index.of(name).events), MAX_EVENTS - len(history.events))


def has_spent_share(history: History, name: str) -> bool:
    own = history.index.of(name)
    asked_for = len(own.events) - len(own.moves)
    return _spent(asked_for, MAX_COMMANDS - history.position) or _has_spent_events(history, name)


def can_cancel(market: Market, order: OrderView) -> bool:
    """Any other cancel would be refused, which takes room too and could be sent without end."""
    return bool(order.open or (order.away and not order.rule)) and market.phase != "closed"


def check_command(history: History, command: Command, trader: Trader | None) -> None:
    market = history.market
    if isinstance(command, BreakTrade):
        return
    if isinstance(command, Cancel) and command.id in market and can_cancel(market, market.order(command.id)):
        return
    check_room(history, 1)
    if trader and not isinstance(command, Advance) and has_spent_share(history, trader.name):
        raise NoRoomError(
            "",
            "you have used your share of this market's room for orders, counting those that were "
            "rejected. You can still cancel your open orders",
        )


def pegs_past_their_share(session: TradingSession, history: History, since: int) -> list[Cancel]:
    """Each move of a peg is an event, so a trader's pegs could fill a market with no more commands."""
    if 3 * len(history.events) < MAX_EVENTS or not session.classroom_id or session.closed:
        return []
    moved = {event.by for event in history.events[since:] if type(event) is Repriced}
    if not (spent := [name for name in moved if _has_spent_events(history, name)]):
        return []
    market, names = history.market, session.traders.filter(name__in=spent).values_list("name", flat=True)
    orders = (order for name in sorted(names) for order in market.open_orders(name))
    cancels = [Cancel(order.id) for order in orders if order.pegged and can_cancel(market, order)]
    return cancels if has_kept_room(history, len(cancels)) else []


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
