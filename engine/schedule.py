"""When an order is live, and when the clock must next look at it."""

from datetime import date, datetime, time

from engine import hours
from engine.calendar import USUAL_CLOSE, is_business_day, next_business_day
from engine.commands import moment
from engine.orders import OrderState
from engine.state import State


def overnight(state: State, order: OrderState) -> bool:
    """Whether the order is held from each close until the next morning. Nasdaq's GTC is."""
    tif = order.terms.tif
    return tif == "gtco" or (tif == "gtc" and state.rulebook.gtc_lasts_a_year)


def window(state: State, order: OrderState, close: time) -> hours.Window:
    return hours.windows(close)["gtco" if overnight(state, order) else order.terms.tif]


def expiry(state: State, order: OrderState) -> datetime | None:
    terms, today = order.terms, state.now.date()
    if terms.tif == "gtt":
        return None if terms.until is None else moment(terms.until, state.now)
    if not overnight(state, order):
        return datetime.combine(today, window(state, order, state.close).live_until)
    if terms.tif == "gtc":
        last = date(today.year + 1, today.month, min(today.day, 28) if today.month == 2 else today.day)
    elif terms.until is not None:
        last = moment(terms.until, state.now).date()
    else:
        return None
    return datetime.combine(last, state.rulebook.close_on(last))


def _live_hours(state: State, order: OrderState, close: time) -> tuple[time, time]:
    _, opens, closes = window(state, order, close)
    return max(opens, order.terms.effective or time.min), closes


def _in_hours(state: State, order: OrderState) -> bool:
    opens, closes = _live_hours(state, order, state.close)
    return state.phase.entry and opens <= state.now.time() < closes


def is_live(state: State, order: OrderState) -> bool:
    return not state.halted and _in_hours(state, order)


def next_release(state: State, order: OrderState) -> datetime | None:
    """When a held order's hours next begin, unless it expires first."""
    opens, closes = _live_hours(state, order, USUAL_CLOSE)
    if opens >= closes:
        return None
    day = state.now.date()
    while True:  # a half day may close before its effective time
        opens, closes = _live_hours(state, order, state.rulebook.close_on(day))
        release = datetime.combine(day, opens)
        if release > state.now and opens < closes and is_business_day(day):
            return release if order.expires is None or release < order.expires else None
        day = next_business_day(day)


def hold_reason(state: State, order: OrderState) -> str:
    terms, clock = order.terms, state.now.time()
    if state.halted and _in_hours(state, order):
        return "held_for_halt"
    if terms.effective is not None and clock < terms.effective:
        return "before_effective_time"
    if terms.tif in ("on_open", "on_close"):
        return "held_for_auction"
    return "held_overnight" if overnight(state, order) and clock >= state.close else "before_execution_hours"


def schedule(state: State, order: OrderState) -> None:
    """Put the order's next expiry, hold or release on the agenda. An entry counts while `due` matches it."""
    if order.live:
        change: datetime | None = hours.next_time(state.now, _live_hours(state, order, state.close)[1])
    else:
        change = next_release(state, order)
    order.due = min((when for when in (change, order.expires) if when is not None), default=None)
    if order.due is not None:
        state.agenda.setdefault(order.due, []).append(order)
