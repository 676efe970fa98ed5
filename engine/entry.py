"""Entering, cancelling and replacing orders."""

from datetime import datetime

from msgspec.structs import replace as with_fields

from engine.checks import MAX_SHARES, MAX_VALUE, breach
from engine.commands import Cancel, CommandError, Order, Replace
from engine.events import Accepted, Direction, Ended, Refused, Replaced, Rested
from engine.orders import OrderState
from engine.prices import BUY, CENT, SELL
from engine.schedule import expiry, is_live, schedule
from engine.state import State
from engine.validation import validate
from engine.working import hold, receive, reject, work

_PLAIN_SIDES: dict[str, tuple[Direction, int]] = {"buy": ("buy", BUY), "sell": ("sell", SELL)}


def enter(state: State, terms: Order) -> None:
    """Most orders take the short way: a Day limit order in whole cents that can break no entry rule."""
    order_id = terms.id
    if order_id is None:
        order_id = _next_id(state)
    elif order_id in state.orders:
        raise CommandError("id", f"the order id {order_id} is already in use")
    qty, price, by, close = terms.qty, terms.price, terms.by, state.day_close
    side = _PLAIN_SIDES.get(terms.side)
    if (
        side is None
        or close is None
        or type(qty) is not int
        or type(price) is not int
        or type(order_id) is not str
        or type(by) is not str
        or price % CENT
        or not (0 < qty <= MAX_SHARES and 0 < qty * price <= MAX_VALUE)
        or by in state.suspended
        or terms != Order(terms.side, qty, price, terms.id, by)
    ):
        _enter_in_full(state, terms, order_id)
        return
    direction, sign = side
    now, cite = state.now, state.cite
    stamp = state.stamps = state.stamps + 1
    order = OrderState(order_id, by, direction, sign, terms, price, qty, stamp, True, close)
    state.orders[order_id] = state.unfinished[by][order_id] = order
    try:
        state.agenda[close].append(order)
    except KeyError:
        state.agenda[close] = [order]
    state.events.append(Accepted(now, "accepted", cite["accepted"], order_id, by, direction, terms, price))

    contra, away, rank = state.book[-sign], state.away[-sign].best, sign * price
    if (
        contra.best_key <= rank
        or (contra.taker_key <= rank and contra.takers["discretionary"])
        or (away is not None and sign * away <= rank)
    ):
        work(state, order, "receipt")
    else:  # it meets nothing
        order.price, order.shown, order.has_rested = price, qty, True
        state.book[sign].add(order)
        state.events.append(
            Rested(now, "rested", cite["rested"], order_id, by, direction, price, qty, 0, price)
        )


def _enter_in_full(state: State, terms: Order, order_id: str) -> None:
    validate(terms)
    order = state.orders[order_id] = _new_order(state, terms, order_id)
    state.unfinished[order.by][order_id] = order
    if fault := breach(state, order):
        reject(state, order, *fault)
        return
    reason = "accepted" if order.limit == terms.price else "rounded"
    state.events.append(Accepted(*state.about(order, reason), terms, order.limit))
    _start(state, order)


def _next_id(state: State) -> str:
    number = len(state.orders) + 1
    while (order_id := f"#{number}") in state.orders:
        number += 1
    return order_id


def _new_order(state: State, terms: Order, order_id: str) -> OrderState:
    direction: Direction = "buy" if terms.side == "buy" else "sell"
    sign = BUY if direction == "buy" else SELL
    limit = None if terms.price is None else state.rounded(sign, terms.price)
    order = OrderState(order_id, terms.by, direction, sign, terms, limit, terms.qty, 0, False)
    state.restamp(order)
    order.pegging = terms.peg
    order.expires = expiry(state, order)
    order.live = is_live(state, order)
    if terms.discretion is not None:
        order.discretion = state.rounded(sign, terms.discretion)
        order.whole = state.rulebook.nasdaq_discretion
        reserve = terms.qty - (terms.display or terms.qty)
        order.discretion_left = reserve if terms.discretion_qty is None else terms.discretion_qty
    return order


def _start(state: State, order: OrderState) -> None:
    state.unsettled = True
    schedule(state, order)
    if order.live:
        receive(state, order)
    else:
        hold(state, order)


def _find(state: State, order_id: str) -> OrderState:
    order = state.orders.get(order_id)
    if order is None:
        raise CommandError("id", f"there is no order {order_id}")
    return order


def _why_untouchable(state: State, order: OrderState) -> str | None:
    if not order.open and not order.away:
        return "already_finished"
    if order.outcome:
        return "already_ending"
    return None if state.phase.entry else "closed"


def cancel(state: State, command: Cancel) -> None:
    order = state.orders.get(command.id) or _find(state, command.id)
    if order.plain and order.in_book and not order.pegging:  # the short way: `State.end` for most orders
        state.book[order.sign].remove(order)
        del state.unfinished[order.by][order.id]
        qty = order.ended = order.open
        order.open, order.due = 0, None
        order.outcome = order.reason = "cancelled"
        rule = state.cite["cancelled"]
        state.events.append(
            Ended(state.now, "cancelled", rule, order.id, order.by, order.direction, "cancelled", qty)
        )
    else:
        _cancel_in_full(state, order)


def _cancel_in_full(state: State, order: OrderState) -> None:
    if reason := _why_untouchable(state, order):
        state.events.append(Refused(*state.about(order, reason), "cancel"))
    else:
        state.end(order, "cancelled", "cancel_while_away" if order.away else "cancelled")


def replace(state: State, command: Replace) -> None:
    validate(command)
    if command.qty is None and command.price is None:
        raise CommandError("qty", "a replace needs a qty, a price or both")
    order = _find(state, command.id)
    if reason := _why_untouchable(state, order) or ("shares_away" if order.away else None):
        state.events.append(Refused(*state.about(order, reason), "replace"))
        return
    qty = command.qty or order.open
    same_limit = command.price is None or state.rounded(order.sign, command.price) == order.limit
    state.unsettled = True
    if same_limit and qty <= order.open:
        _resize(state, order, qty, "reduced")
        return
    new = _successor(state, order, qty, command.price or order.limit)
    if fault := breach(state, new):
        state.events.append(Refused(*state.about(order, fault[0]), "replace", fault[1]))
    elif same_limit and order.in_book and state.rulebook.stamps_increases:
        order.increases += ((new.stamp, qty - order.open),)
        _resize(state, order, qty, "increased")
    else:
        if state.rulebook.replace_keeps_sizes:
            new.terms = with_fields(
                new.terms, display=order.terms.display, discretion_qty=order.terms.discretion_qty
            )
        state.events.append(
            Replaced(*state.about(order, "re_entered"), order.open, qty, order.limit, new.limit)
        )
        order.open = 0
        state.retire(order)
        state.orders[new.id] = state.unfinished[new.by][new.id] = new
        _start(state, new)


def _resize(state: State, order: OrderState, qty: int, reason: str) -> None:
    """The order keeps its time stamp."""
    state.events.append(Replaced(*state.about(order, reason), order.open, qty, order.limit, order.limit))
    order.trim_increases(max(order.open - qty, 0))
    all_shown = order.shown == order.open
    order.open = qty
    if order.in_book:
        grows = all_shown and (order.terms.display is None or state.rulebook.replace_keeps_sizes)
        shown = order.displayable if grows else min(order.shown, qty)
        state.book[order.sign].show(order, shown)


def _successor(state: State, order: OrderState, qty: int, price: int | None) -> OrderState:
    """The new order that a replace makes, with the old expiry and fills, and sizes cut to pass the checks."""
    old = order.terms
    display = old.display and min(old.display, qty)
    pegged = order.pegging not in (None, "slid")
    until: datetime | None = order.expires if old.until is not None else None
    terms = with_fields(
        old,
        qty=qty,
        price=price,
        display=display,
        until=until,
        peg=old.peg if pegged else None,
        offset=old.offset if pegged else None,
        discretion=order.discretion,
        discretion_qty=old.discretion_qty and min(old.discretion_qty, qty - (display or qty)),
    )
    new = _new_order(state, terms, order.id)
    new.filled, new.range = order.filled, order.range
    if not order.plain:
        new.expires = order.expires
    return new
