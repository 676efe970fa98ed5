"""Prices that the market sets: pegged and slid orders, and when they move."""

from collections.abc import Iterator
from functools import partial
from math import inf
from typing import NamedTuple

from engine.events import Repriced
from engine.orders import OrderState
from engine.prices import SELL, best
from engine.protection import bound_by_nbbo
from engine.quotes import clear_price, facing, peg_reference, short_floor
from engine.state import State
from engine.watchlist import FALLS, RISES, Alarm, Bound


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
    watchlist = state.watchlist
    watchlist.ring(partial(_rank, state))
    while order := watchlist.oldest_awake():
        if due := _due(state, order):
            return order, due
        watchlist.sleep(order, _alarms(state, order))
    return None


def _due(state: State, order: OrderState) -> Target | None:
    if order.short and (floor := short_floor(state)) is not None and order.price < floor:
        clear = clear_price(state, SELL, anywhere=bound_by_nbbo(state, order))
        return Target(best(-SELL, floor, clear) or floor, "slid_to_floor", floor)
    due = target(state, order) if order.pegging else None
    if due is None or due.price == order.price:
        return None
    return due if order.sign * due.price > order.sign * order.price or _retreats(state, order) else None


def _retreats(state: State, order: OrderState) -> bool:
    return state.rulebook.pegs_move_both_ways and order.pegging != "slid"


def _rank(state: State, bound: Bound) -> float:
    """With no floor or clear price nothing holds an order back. With no reference, a peg stays."""
    name, sign = bound
    if name in ("regular", "reverse"):
        price = peg_reference(state, sign if name == "regular" else -sign)
        return -inf if price is None else sign * price
    price = short_floor(state) if name == "floor" else clear_price(state, sign, anywhere=name != "clear")
    return inf if price is None else sign * price


def _alarms(state: State, order: OrderState) -> Iterator[Alarm]:
    """What must happen before an order that is rightly priced can move."""
    sign, rank = order.sign, order.sign * order.price
    floor = Bound("floor", sign)
    if order.short:
        yield floor, FALLS, rank
    if not order.pegging:
        return
    clear = Bound("clear_anywhere" if bound_by_nbbo(state, order) else "clear", sign)
    if order.pegging != "slid":
        reference = Bound(order.pegging, sign)
        if (price := reference_of(state, order)) is None:
            yield reference, RISES, -inf
            return
        if _retreats(state, order):
            yield from ((reference, FALLS, rank - order.offset), (clear, FALLS, rank))
        if sign * state.rounded(sign, price + sign * order.offset) <= rank:
            yield reference, RISES, max(rank - order.offset, sign * price)
            return
    # Any one bound that holds it back is enough to watch.
    if _rank(state, clear) <= rank:
        yield clear, RISES, rank
    elif order.short and _rank(state, floor) <= rank:
        yield floor, RISES, rank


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
