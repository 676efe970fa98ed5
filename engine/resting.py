"""What is left of an order joins the book, at its limit or at a price that the market sets."""

from engine import pricing
from engine.events import Rested
from engine.orders import OrderState
from engine.prices import CENT, within
from engine.quotes import displayed, short_floor
from engine.state import State


def rest(state: State, order: OrderState, reason: str = "rested", reference: int | None = None) -> None:
    """Rest at the limit, or slide where that would lock a quote or break the short-sale floor."""
    assert order.limit is not None
    price, hidden = order.limit, order.terms.type == "hunter"
    slide = None
    if order.short and price < (short_floor(state) or 0):
        slide = "slid_to_floor"
    elif hidden:
        reason = "rested_hidden"
    elif _slides_from_away(state, order):
        slide = "slid_from_away"
    elif locks(order, displayed(state, -order.sign)):
        slide = "slid_from_book"
    if slide:
        order.pegging = "slid"
        target = pricing.target(state, order)
        assert target is not None
        price, reason = target.price, slide
        reference = short_floor(state) if slide == "slid_to_floor" else target.reference
    _post(state, order, price, reason, reference)


def rest_pegged(state: State, order: OrderState) -> None:
    target = pricing.target(state, order)
    if target is None:
        state.end(order, "returned", "no_reference")
        return
    if order.discretion is not None and order.range is None:
        order.range = max(order.sign * (order.discretion - target.price), 0)
    pricing.set_price(order, target.price)
    _post(state, order, *target)


def rest_post_only(state: State, order: OrderState) -> None:
    """Marketable against an away quote, its limit steps back for good (4901(t))."""
    away = state.away[-order.sign].best
    if away is not None and locks(order, away) and state.rulebook.clears_away_quotes:
        order.limit = state.rounded(order.sign, away - order.sign * CENT)
        rest(state, order, "post_only_adjusted", away)
    else:
        rest(state, order)


def locks(order: OrderState, contra: int | None) -> bool:
    """Whether the order's limit would lock or cross a price on the other side."""
    return contra is not None and within(order.sign, contra, order.limit)


def _slides_from_away(state: State, order: OrderState) -> bool:
    """4905(a)(3)"""
    return (
        order.terms.type == "to_brut"
        and state.phase.market_hours
        and state.rulebook.clears_away_quotes
        and locks(order, state.away[-order.sign].best)
    )


def _post(state: State, order: OrderState, price: int, reason: str, reference: int | None) -> None:
    if price <= 0:
        state.end(order, "returned", "no_price")
        return
    state.post(order, price)
    about = state.about_type(order, reason) if order.pegging else state.about(order, reason)
    state.events.append(Rested(*about, price, order.shown, order.open - order.shown, order.limit, reference))
