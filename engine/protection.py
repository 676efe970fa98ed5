"""Which orders may not trade at a price worse than the best away quote."""

from engine.orders import OrderState
from engine.state import State


def protection(state: State, order: OrderState) -> str | None:
    """The reason why the order is protected, if it is."""
    terms = order.terms
    if state.rulebook.protects_by_capacity and terms.capacity in ("agency", "principal_inside_only"):
        return "protected"  # 4903(e)
    if terms.instruction == "fill_or_return":
        return "protected"
    return "protected_discretion" if bound_by_nbbo(state, order) else None


def listed_discretion(state: State, order: OrderState) -> bool:
    return (
        order.discretion is not None
        and state.rulebook.nasdaq_designations
        and state.settings.listing == "exchange"
    )


def bound_by_nbbo(state: State, order: OrderState) -> bool:
    """Whether the order may neither lock the NBBO nor trade through it (4701(nn)(2))."""
    return listed_discretion(state, order) and order.terms.instruction != "sweep"
