"""Prices that the market sets: pegged and slid orders, and when they move."""

from typing import NamedTuple

from engine.events import Repriced
from engine.orders import OrderState, Pegging
from engine.prices import BUY, SELL, best
from engine.protection import bound_by_nbbo
from engine.quotes import clear_price, facing, peg_reference, short_floor
from engine.state import State


class Target(NamedTuple):
    """A price, why it is that, and the quote or floor that it was worked out from."""

    price: int
    reason: str
    reference: int | None


def reference_of(state: State, order: OrderState) -> int | None:
    return peg_reference(state, order.sign if order.terms.peg == "regular" else -order.sign)


def target(state: State, order: OrderState) -> Target | None:
    """Where a pegged or slid order belongs now. None for a peg with no reference."""
    sign, slid = order.sign, order.pegging == "slid"
    bounds = []  # among equals, the first gives the reason
    if order.limit is not None:
        bounds.append(Target(order.limit, "slid_at_limit" if slid else "peg_at_limit", None))
    if not slid:
        reference = reference_of(state, order)
        if reference is None:
            return None
        bounds.append(Target(state.rounded(sign, reference + sign * order.offset), "pegged", reference))
    if order.short and (floor := short_floor(state)) is not None:
        bounds.append(Target(floor, "slid_to_floor", floor))
    anywhere = bound_by_nbbo(state, order)
    if (clear := clear_price(state, sign, anywhere=anywhere)) is not None:
        contra = facing(state, sign, anywhere=anywhere)
        bounds.append(Target(clear, "slid_moved" if slid else "peg_held_clear", contra))
    return min(bounds, key=lambda bound: sign * bound.price)


def set_price(order: OrderState, price: int) -> None:
    """At its limit a pegged or slid order becomes a plain limit order for good (4901(r))."""
    if order.range is not None:
        order.discretion = max(price + order.sign * order.range, 1)
    if price == order.limit:
        order.pegging = order.range = None


def next_move(state: State) -> tuple[OrderState, Target] | None:
    """The oldest order whose price must change."""
    move = _next_peg_move(state) if state.pegged else None
    shorts = state.book[SELL].shorts
    if shorts and (floor := short_floor(state)) is not None:
        oldest = min(shorts.irange(maximum=(floor, 0)), key=lambda entry: entry[1], default=None)
        if oldest and (move is None or oldest[1] <= move[0].stamp):
            clear = clear_price(state, SELL, anywhere=bound_by_nbbo(state, shorts[oldest]))
            return shorts[oldest], Target(best(-SELL, floor, clear) or floor, "slid_to_floor", floor)
    return move


def _next_peg_move(state: State) -> tuple[OrderState, Target] | None:
    both_ways = state.rulebook.pegs_move_both_ways
    if both_ways:
        prices = [find(state, sign) for find in (peg_reference, clear_price) for sign in (BUY, SELL)]
        prices += (state.away[sign].best for sign in (BUY, SELL))
        if (inputs := [*prices, short_floor(state)]) == state.pegs_right_for:
            return None
    elif not (triggered := _triggered(state)):
        return None
    for order in state.pegged.values():
        if not both_ways and (order.sign, order.pegging) not in triggered:
            continue
        due = target(state, order)
        if due is None or due.price == order.price:
            continue
        if order.sign * due.price > order.sign * order.price or (both_ways and order.pegging != "slid"):
            return order, due
    state.peg_triggers.clear()
    for order in state.pegged.values():
        state.watch_peg(order, order.pegging or "slid")
    state.pegs_right_for = inputs if both_ways else None
    return None


def _triggered(state: State) -> list[tuple[int, Pegging]]:
    """The kinds of peg, of which some may have to move."""
    kinds = []
    for kind, (reference_rank, price_rank) in state.peg_triggers.items():
        sign, pegging = kind
        if pegging != "slid":
            reference = peg_reference(state, sign if pegging == "regular" else -sign)
            if reference is None or sign * reference <= reference_rank:
                continue
        clear = clear_price(state, sign)
        if clear is None or sign * clear > price_rank:
            kinds.append(kind)
    return kinds


def move(state: State, order: OrderState, to: Target) -> None:
    """Each move takes a new time stamp."""
    if to.price <= 0:
        state.end(order, "returned", "no_price")
        return
    old_price = order.price
    state.lift(order)
    state.restamp(order)
    order.pegging = order.pegging or "slid"
    set_price(order, to.price)
    state.post(order, to.price)
    state.events.append(Repriced(*state.about_type(order, to.reason), old_price, to.price, to.reference))
