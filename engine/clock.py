"""The simulated clock. A jump stops only at the instants when something falls due."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta

from engine import hours
from engine.calendar import next_business_day
from engine.commands import Advance, CommandError, Dividend, Halt, moment
from engine.events import Advanced, DividendDeclared, Halted, Released, Repriced
from engine.orders import OrderState
from engine.prices import BUY, CENT, SELL
from engine.schedule import is_live, overnight, schedule
from engine.settling import settle
from engine.state import State
from engine.working import hold, receive

_EXPIRY_REASONS = {"on_open": "auction_expired", "on_close": "auction_expired"}


def advance(state: State, command: Advance) -> None:
    if not isinstance(command.to, timedelta | time | date):
        raise CommandError("to", f"{command.to!r} is not a duration, a time or a date")
    target = moment(command.to, state.now)
    if target.tzinfo is not None:
        raise CommandError("to", "times are Eastern and carry no zone")
    if target < state.now:
        raise CommandError("to", f"time cannot go backwards: it is already {state.now}")
    if target > hours.LATEST:
        raise CommandError("to", f"the calendar ends on {hours.LATEST.date()}")
    since = state.now
    while (due := next_due(state)) is not None and due <= target:
        set_time(state, due)
        _fall_due(state)
    set_time(state, target)
    state.events.append(Advanced(target, "clock", state.cite["clock"], since))


def set_time(state: State, now: datetime) -> None:
    state.now = now
    if now >= state.phase_ends:
        state.phase, state.phase_ends = hours.phase_at(now, state.close)
        _set_day_close(state)


def _set_day_close(state: State) -> None:
    close = datetime.combine(state.now.date(), state.close)
    plain = state.phase.router and state.now < close and state.settings.governor is None and not state.halted
    state.day_close = close if plain else None


def next_due(state: State) -> datetime | None:
    due = None
    while state.agenda:
        when = next(iter(state.agenda))
        orders = state.agenda[when]
        while orders and orders[-1].due != when:
            orders.pop()
        if orders:
            due = when
            break
        del state.agenda[when]
    if state.routes and (due is None or state.routes[0][0] < due):
        due = state.routes[0][0]
    if state.dividends and (due is None or state.dividends[0][0] < due):
        due = state.dividends[0][0]
    if state.book[SELL].shorts and state.settings.listing == "nasdaq":  # the bid test starts or stops
        bell = hours.next_time(state.now, state.close if state.phase.market_hours else hours.MARKET_OPENS)
        due = bell if due is None else min(due, bell)
    return due


def _fall_due(state: State) -> None:
    """Expiries and holds, the dividend, settling, then each order that goes live."""
    now = state.now
    waking = []
    for order in sorted(state.agenda.pop(now, ()), key=_age):
        if order.due != now:
            continue
        order.due = None
        if order.plain or (order.expires is not None and order.expires <= now):
            tif = order.terms.tif
            state.end(order, "expired", _EXPIRY_REASONS.get(tif, f"{tif}_expired"))
        elif is_live(state, order):
            waking.append(order)
        else:
            hold(state, order)
            schedule(state, order)
    while state.dividends and state.dividends[0][0] <= now:
        _go_ex(state, state.dividends.popleft()[1])
    _go_live(state, waking)


def halt(state: State, command: Halt) -> None:
    """Reading of 4701(a): the book stands still, and there is no reopening auction."""
    state.halted = command.on
    _set_day_close(state)
    state.events.append(Halted(*state.why("halted" if command.on else "resumed"), command.on))
    held = (order for order in _unfinished(state) if not order.live and not order.outcome)
    _go_live(state, [order for order in held if is_live(state, order)])


def _unfinished(state: State) -> Iterator[OrderState]:
    return (order for orders in state.unfinished.values() for order in orders.values())


def _go_live(state: State, waking: list[OrderState]) -> None:
    settle(state)
    for order in sorted(waking, key=_age):
        if order.open or order.away:
            order.live = True
            schedule(state, order)
        if order.open:
            state.events.append(Released(*state.about(order, "went_live"), order.open))
            receive(state, order)
            settle(state)


def _age(order: OrderState) -> int:
    return order.stamp


def declare_dividend(state: State, command: Dividend) -> None:
    ex_date = next_business_day(state.now.date())
    state.dividends.append((datetime.combine(ex_date, hours.ENTRY_OPENS), command.amount))
    state.events.append(DividendDeclared(*state.why("dividend_declared"), command.amount, ex_date))


def _go_ex(state: State, amount: int) -> None:
    """Overnight buys drop by the dividend and keep their place (4909). At 06:30 none is in the book."""
    if amount < CENT:
        return
    for order in sorted(_unfinished(state), key=_age):
        if order.sign != BUY or not overnight(state, order) or order.limit is None or order.outcome:
            continue
        old_limit, limit = order.limit, state.rounded(BUY, order.limit - amount)
        if limit <= 0:
            state.end(order, "cancelled", "dividend_left_no_price")
            continue
        order.limit = limit
        if order.discretion is not None:
            order.discretion = state.rounded(BUY, order.discretion - amount)
        state.events.append(Repriced(*state.about(order, "dividend"), old_limit, limit, amount))
