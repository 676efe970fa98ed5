"""The entry rules: why an order would be rejected."""

from datetime import date, datetime

from engine import pricing
from engine.commands import Order
from engine.orders import OrderState
from engine.prices import CENT, DOLLAR
from engine.quotes import displayed, national_best
from engine.resting import locks
from engine.schedule import window
from engine.state import State

MAX_SHARES = 1_000_099  # 4903(f)
MAX_VALUE = 25_000_000 * DOLLAR

_MAY_RESERVE = ("to_brut", "cross", "aggressive_cross", "super_aggressive_cross")


def breach(state: State, order: OrderState) -> tuple[str, int | None] | None:
    """The first rule that a new order breaks, and the figure that shows it."""
    terms = order.terms
    if not state.phase.entry:
        return "closed", None
    if state.now.time() >= window(state, order, state.close).entered_until:
        return "too_late", None
    if order.by in state.suspended:
        return "suspended", None
    if terms.qty > MAX_SHARES:
        return "too_many_shares", terms.qty
    price = order.limit or national_best(state, -order.sign) or national_best(state, order.sign) or 0
    if terms.qty * price > MAX_VALUE:
        return "too_much_value", terms.qty * price
    reason = (
        _type_fault(state, order)
        or _designation_fault(state, terms)
        or _nasdaq_fault(state, terms)
        or _size_fault(order)
        or _time_fault(state, order)
    )
    if reason:
        return reason, None
    return _price_fault(state, order)


def _type_fault(state: State, order: OrderState) -> str | None:
    terms = order.terms
    kind, nasdaq_listed = terms.type, state.settings.listing == "nasdaq"
    if kind not in state.rulebook.order_types:
        return "type_not_offered"
    if terms.price is None and kind not in ("market", "thru_brut") and terms.peg is None:
        stays_home = order.at_market and state.rulebook.market_orders_may_stay_home
        if not stays_home or terms.post_only or terms.discretion is not None:
            return "needs_price"
    if kind in ("directed_cross", "thru_brut"):
        if terms.venue not in state.settings.venues:
            return "thru_needs_venue" if kind == "thru_brut" else "directed_needs_venue"
    elif terms.venue is not None:
        return "venue_not_allowed"
    if kind == "hunter" and not nasdaq_listed:
        return "hunter_not_nasdaq"
    if terms.capacity == "agency_away" and not nasdaq_listed:
        return "agency_away_not_nasdaq"
    if kind != "thru_brut" or nasdaq_listed:  # footnote 10: these only pass through to an exchange
        if terms.all_or_none:
            return "all_or_none_not_allowed"
        if terms.tif in ("on_open", "on_close"):
            return "auction_not_allowed"
    return None


def _designation_fault(state: State, terms: Order) -> str | None:
    pegged, discretionary = terms.peg is not None, terms.discretion is not None
    if terms.offset is not None and not pegged:
        return "offset_without_peg"
    count = pegged + discretionary + terms.post_only
    if not count:
        return None
    nasdaq_discretion = discretionary and state.rulebook.nasdaq_designations  # 4701(nn)
    if terms.type != "to_brut" and not (nasdaq_discretion and count == 1 and terms.type == "cross"):
        return "designation_not_allowed"
    if count - (nasdaq_discretion and terms.peg == "regular") > 1:
        return "designations_combined"
    return "designation_with_ioc" if terms.tif == "ioc" else None


def _nasdaq_fault(state: State, terms: Order) -> str | None:
    if not state.rulebook.nasdaq_designations:
        return "nasdaq_center_only" if terms.instruction or terms.preference is not None else None
    nasdaq_listed = state.settings.listing == "nasdaq"
    if terms.peg is not None:
        if not nasdaq_listed:
            return "peg_not_nasdaq"
        if terms.offset not in (None, CENT if terms.peg == "reverse" else 0):
            return "offset_fixed"
    takes_at_home = terms.type == "to_brut" and terms.peg is None and not terms.post_only
    may_prefer = takes_at_home or (terms.type == "market" and state.rulebook.market_orders_may_stay_home)
    if terms.preference is not None and (not may_prefer or terms.discretion or terms.instruction):
        return "preference_not_allowed"
    if terms.instruction and (not takes_at_home or nasdaq_listed != (terms.instruction == "auto_ex")):
        return f"{terms.instruction}_not_allowed"
    if terms.post_only and state.rulebook.summary_for_ecns_only:  # 4701(oo)
        return (
            None if state.settings.participant(terms.by).role == "order_delivery_ecn" else "summary_not_ecn"
        )
    return None


def _size_fault(order: OrderState) -> str | None:
    terms = order.terms
    if terms.display is not None:
        if terms.type not in _MAY_RESERVE or order.at_market:
            return "display_not_allowed"
        if not 1 <= terms.display <= terms.qty:
            return "display_out_of_range"
    if terms.discretion is None:
        return "discretion_qty_alone" if terms.discretion_qty is not None else None
    if order.whole:
        return None
    reserve = terms.qty - (terms.display or terms.qty)
    if not reserve:
        return "discretion_needs_reserve"
    return "discretion_over_reserve" if (terms.discretion_qty or 0) > reserve else None


def _time_fault(state: State, order: OrderState) -> str | None:
    terms = order.terms
    if terms.tif == "gtco" and (terms.type in ("hunter", "thru_brut") or order.at_market):
        return "overnight_not_allowed"
    bare_date = isinstance(terms.until, date) and not isinstance(terms.until, datetime)
    if terms.tif == "gtt" and (terms.until is None or bare_date):
        return "needs_until"
    if terms.until is not None and terms.tif not in ("gtt", "gtco"):
        return "until_not_allowed"
    return "until_past" if order.expires is not None and order.expires <= state.now else None


def _price_fault(state: State, order: OrderState) -> tuple[str, int | None] | None:
    if order.limit == 0:
        return "below_increment", order.terms.price
    shown_at = order.limit
    if order.pegging:  # one that is held is priced when it goes live
        target = pricing.target(state, order) if order.live else None
        if order.live and target is None:
            return "no_reference", None
        shown_at = target.price if target and order.range is None else None
    if (
        order.discretion is not None
        and shown_at is not None
        and order.sign * (order.discretion - shown_at) <= 0
    ):
        return "discretion_not_better", shown_at
    if order.terms.post_only and order.live and locks(order, contra := displayed(state, -order.sign)):
        return "post_only_marketable", contra
    return None
