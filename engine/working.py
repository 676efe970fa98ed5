"""Working an order: the book, then the router, then whatever becomes of the rest."""

from typing import Literal

from engine import routing
from engine.events import CameBack, Held, Rejected, Rested, Stopped
from engine.matching import sweep
from engine.nasdaq_queue import best_of_others
from engine.orders import OrderState
from engine.prices import best, within
from engine.protection import bound_by_nbbo, listed_discretion, protection
from engine.quotes import displayed, nasdaq_inside, short_floor
from engine.resting import locks, rest, rest_pegged, rest_post_only
from engine.schedule import hold_reason, next_release
from engine.state import State

Stage = Literal["receipt", "return", "resting"]

# Why an order that is back from a route, or resting, routes again.
_ROUTES_AGAIN = {
    "aggressive_cross": "route_crossed",
    "super_aggressive_cross": "route_locked",
    "hunter": "route_hunter",
}


def receive(state: State, order: OrderState) -> None:
    """Work an order that has just arrived or gone live."""
    terms = order.terms
    if state.settings.governor is not None and state.rulebook.nasdaq_designations:
        inside = nasdaq_inside(state, -order.sign)
        order.governor = None if inside is None else max(inside + order.sign * state.settings.governor, 1)
    if order.pegging:
        rest_pegged(state, order)
    elif terms.post_only:
        if locks(order, contra := displayed(state, -order.sign)):
            reject(state, order, "post_only_marketable", contra)
        else:
            rest_post_only(state, order)
    elif terms.type == "thru_brut":
        _direct(state, order, "route_thru")
    else:
        work(state, order, "receipt")
    if order.in_book and order.discretion is not None:
        _use_discretion_on_arrival(state, order)


def _use_discretion_on_arrival(state: State, order: OrderState) -> None:
    """Before settling, so that the incoming order is the taker."""
    if not state.rulebook.nasdaq_designations:
        if state.rulebook.discretion_on_arrival:
            use_discretion(state, order, may_route=True)
    elif not order.whole:  # Brut's algorithm on Nasdaq, in edition 1
        use_discretion(state, order, may_route=order.terms.type == "cross")
    elif order.terms.peg:  # any other was worked to the end of its range before it rested
        use_discretion(state, order, may_route=False)


def reject(state: State, order: OrderState, reason: str, figure: int | None) -> None:
    order.outcome, order.reason = "rejected", reason
    order.ended += order.open
    order.open = 0
    state.retire(order)
    state.events.append(Rejected(*state.about(order, reason), order.terms, figure))


def work(state: State, order: OrderState, stage: Stage) -> None:
    """Take from the book, route if the type says so, and leave the rest."""
    kind = order.terms.type
    limit = order.limit if order.plain else _governed(order, order.reach)
    # With no away quote it has nowhere to route, and nothing to protect.
    reach, away, protected = limit, None, None
    if (quoted := state.away[-order.sign].best) is not None:
        away = quote_to_route_to(state, order, stage)
        protected = protection(state, order) or ("protected_on_return" if stage == "return" else None)
        home_first = stage == "receipt" and state.rulebook.home_first and kind != "market"
        if protected or (away is not None and not home_first):
            reach = best(-order.sign, limit, quoted)
    if order.terms.preference is not None:  # 4701(aa): only at the best price
        reach = best(-order.sign, reach, displayed(state, -order.sign))

    kept_apart = sweep(state, order, order.open, reach, away)
    if kept_apart and away is not None and not _beats_others(state, order, away):
        away = None
    if not order.open:
        state.retire(order)
    elif away is not None and routing.floor_allows(state, order, away):
        if order.in_book:
            state.lift(order)
        _unslide(order)
        again = _ROUTES_AGAIN.get(kind) if stage != "receipt" else None
        routing.route(state, order, order.open, away, again)
    elif kept_apart:
        state.end(order, "returned", "kept_apart")
    elif not order.in_book:
        _report_stop(state, order, reach, protected)
        _leave(state, order, stage)


def quote_to_route_to(state: State, order: OrderState, stage: Stage) -> int | None:
    """The best away price, if an order of this type would route to it at this stage."""
    kind = order.terms.type
    if kind in ("to_brut", "directed_cross") or (kind == "cross" and order.has_rested):
        return None
    if order.terms.preference is not None:  # 4701(aa)
        return None
    price = routing.routable_quote(state, order, _governed(order, order.reach))
    if stage == "receipt" or (stage == "return" and state.rulebook.routes_again):
        return price
    if kind == "cross" or (kind == "aggressive_cross" and price == order.limit):
        return None
    return price


def _beats_others(state: State, order: OrderState, away: int) -> bool:
    """Stopped at its firm's own orders, it routes only to a price that beats the others (4714(a))."""
    home = best_of_others(state, order) if state.rulebook.routes_only_to_better_prices else None
    return home is None or order.sign * away < order.sign * home


def _governed(order: OrderState, limit: int | None) -> int | None:
    """4710(b)(1)(B)(ii)(c), 4714(f)"""
    return limit if order.governor is None else best(-order.sign, limit, order.governor)


def _report_stop(state: State, order: OrderState, reach: int | None, protected: str | None) -> None:
    """Say why displayed shares inside the order's limit went untouched."""
    contra = displayed(state, -order.sign)
    if contra is None or not within(order.sign, contra, order.reach):
        return
    floor = short_floor(state) if order.short else None
    if floor is not None and contra < floor:
        state.events.append(Stopped(*state.about_type(order, "below_floor"), contra, floor))
    elif (
        protected and reach is not None and reach != order.governor and not within(order.sign, contra, reach)
    ):
        state.events.append(Stopped(*state.about(order, protected), contra, reach))


def _leave(state: State, order: OrderState, stage: Stage) -> None:
    """What can neither take nor route is directed, returned or rested."""
    terms = order.terms
    if (
        terms.type == "directed_cross"
        and not order.has_rested
        and routing.floor_allows(state, order, order.limit or 0)
    ):
        _direct(state, order, "route_directed")
    elif reason := _why_returned(state, order):
        state.end(order, "returned", reason)
    else:
        rest(state, order, "rested_after_route" if stage == "return" else _why_not_routed(state, order))


def _why_returned(state: State, order: OrderState) -> str | None:
    terms, away = order.terms, state.away[-order.sign].best
    if order.governor is not None:
        routable = terms.type != "to_brut" and terms.preference is None
        contra = best(-order.sign, displayed(state, -order.sign), away if routable else None)
        if contra is not None and locks(order, contra) and not within(order.sign, contra, order.governor):
            return "governor"
    if not order.plain and order.at_market:
        return "market_remainder" if terms.preference is None else "preference_remainder"
    if terms.tif == "ioc":
        return "ioc_remainder"
    if terms.preference is not None:
        return "preference_remainder"
    if terms.instruction == "fill_or_return":
        return "fill_or_return_remainder"
    if order.discretion is not None and locks(order, away):
        bound = bound_by_nbbo if order.whole else listed_discretion  # edition 1 binds a Sweep too
        return "discretion_would_lock" if bound(state, order) else None
    return None


def _why_not_routed(state: State, order: OrderState) -> str:
    wanted_to = order.terms.type != "to_brut" and locks(order, state.away[-order.sign].best)
    return (routing.router_shut(state) if wanted_to else None) or "rested"


def _direct(state: State, order: OrderState, reason: str) -> None:
    if shut := routing.router_shut(state):
        state.end(order, "returned", shut)
    else:
        routing.route_to_venue(state, order, reason)


def _unslide(order: OrderState) -> None:
    if order.pegging == "slid":
        order.pegging = None


def use_discretion(state: State, order: OrderState, *, may_route: bool) -> None:
    """Take or route the whole discretion size, best price first. The shown part keeps its place (4901(s))."""
    size = order.discretion_size
    if order.away or not size:
        return
    limit = _governed(order, order.discretion)
    away = routing.routable_quote(state, order, limit) if may_route else None
    reach = limit
    if away is not None or protection(state, order):
        reach = best(-order.sign, limit, state.away[-order.sign].best)
    before = order.open
    sweep(state, order, size, reach, away)
    left = size - (before - order.open)
    if left and away is not None and routing.floor_allows(state, order, away):
        routing.route(state, order, left, away, "route_discretion")
    order.discretion_left -= before - order.open
    order.trim_increases(before - order.open)
    state.book[order.sign].index_taker(order)
    if order.whole and not order.open:
        state.retire(order)
    elif order.whole and order.open < order.shown:
        state.book[order.sign].show(order, order.open)


def hold(state: State, order: OrderState) -> None:
    """Keep an order out of the book until it goes live. It keeps its time stamp (4904(a)(2))."""
    order.live = False
    if order.in_book:
        state.lift(order)
    _unslide(order)
    if order.open:
        reason = hold_reason(state, order)
        until = None if reason == "held_for_halt" else next_release(state, order)
        state.events.append(Held(*state.about(order, reason), order.open, until))


def come_back(state: State, order: OrderState) -> None:
    """The last answer is in, and some shares are unfilled (4905(b)(3))."""
    qty, rest_is_home = order.away, order.open > 0
    order.away = 0
    order.open += qty
    if order.discretion is not None and order.has_rested:
        order.discretion_left += qty
        state.book[order.sign].index_taker(order)
    state.events.append(CameBack(*state.about(order, "came_back"), qty))
    if order.outcome is not None and order.outcome != "rejected":
        state.end(order, order.outcome, order.reason)
    elif order.terms.type == "thru_brut":
        state.end(order, "returned", "thru_remainder")
    elif order.terms.type == "directed_cross":
        state.end(order, "returned", "directed_remainder")
    elif order.in_book:
        if state.rulebook.decrements_reserve_first:
            state.book[order.sign].show(order, order.displayable)
        reserve = order.open - order.shown
        state.events.append(
            Rested(*state.about(order, "discretion_rejoined"), order.price, order.shown, reserve, order.limit)
        )
    else:
        _unslide(order)
        if state.rulebook.new_stamp_on_return and not rest_is_home:
            state.restamp(order)
        if order.live and not state.halted:
            work(state, order, "return")
        else:
            hold(state, order)
