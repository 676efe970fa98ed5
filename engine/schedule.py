"""When an order is live, and when the clock must next look at it."""

from datetime import datetime, time

from engine import hours
from engine.commands import Order, moment
from engine.orders import OrderState
from engine.state import State


def expiry(terms: Order, now: datetime) -> datetime | None:
    if terms.tif not in ("gtt", "gtco"):
        return datetime.combine(now.date(), hours.WINDOWS[terms.tif].live_until)
    if terms.until is None:
        return None
    until = moment(terms.until, now)
    return until if terms.tif == "gtt" else datetime.combine(until.date(), hours.MARKET_CLOSES)


def _live_hours(terms: Order) -> tuple[time, time]:
    window = hours.WINDOWS[terms.tif]
    return max(window.live_from, terms.effective or time.min), window.live_until


def is_live(state: State, order: OrderState) -> bool:
    opens, closes = _live_hours(order.terms)
    return state.phase.entry and opens <= state.now.time() < closes


def next_release(state: State, order: OrderState) -> datetime | None:
    """When a held order goes live, unless it expires first."""
    opens, closes = _live_hours(order.terms)
    if opens >= closes:
        return None
    release = hours.next_time(state.now, opens)
    return release if order.expires is None or release < order.expires else None


def hold_reason(state: State, order: OrderState) -> str:
    terms, clock = order.terms, state.now.time()
    if terms.effective is not None and clock < terms.effective:
        return "before_effective_time"
    if terms.tif in ("on_open", "on_close"):
        return "held_for_auction"
    return (
        "held_overnight" if terms.tif == "gtco" and clock >= hours.MARKET_CLOSES else "before_execution_hours"
    )


def schedule(state: State, order: OrderState) -> None:
    """Put the order's next expiry, hold or release on the agenda. An entry counts while `due` matches it."""
    change = (
        hours.next_time(state.now, _live_hours(order.terms)[1]) if order.live else next_release(state, order)
    )
    order.due = min((when for when in (change, order.expires) if when is not None), default=None)
    if order.due is not None:
        state.agenda.setdefault(order.due, []).append(order)
