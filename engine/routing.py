"""The router (4905(b)): where shares go, and what the venues answer."""

from heapq import heappop, heappush

from engine.events import Answered, Routed, Traded
from engine.hours import in_cross
from engine.orders import OrderState
from engine.prices import BUY, within
from engine.quotes import short_floor
from engine.settings import NMC
from engine.state import State
from engine.venues import Route


def router_shut(state: State) -> str | None:
    """The reason why nothing can route now, if there is one."""
    if not state.phase.router:
        return "router_closed"
    if not state.rulebook.routes_during_crosses and in_cross(state.now, state.close):
        return "crossing"
    return None


def routable_quote(state: State, order: OrderState, limit: int | None) -> int | None:
    """The best away price, if the router may send this order there."""
    price = state.away[-order.sign].best
    if price is None or order.away or not within(order.sign, price, limit) or router_shut(state):
        return None
    if state.settings.listing == "exchange" and not state.rulebook.routes_exchange_listed:
        return None
    return price


def floor_allows(state: State, order: OrderState, price: int) -> bool:
    if not order.short or state.rulebook.routes_below_floor:
        return True
    return price >= (short_floor(state) or 0)


def route(state: State, order: OrderState, qty: int, price: int, reason: str | None = None) -> None:
    """Send shares to the venues at the best away price. Without a `reason`, the split gives one."""
    venues = state.settings.venues
    shown = {
        name: quote.size for name, quote in state.away[-order.sign].quotes.items() if quote.price == price
    }
    all_shown = sum(shown.values())
    if state.rulebook.split == "ranked":
        split = "route_ranked"
        ranked = sorted(shown, key=lambda name: (venues[name].latency, venues[name].fee, -shown[name], name))
    else:
        split = "route_oversized" if qty > all_shown else "route_by_size"
        ranked = sorted(shown, key=lambda name: (name != NMC, -shown[name], name))

    parts, left = {}, qty
    for name in ranked:
        parts[name] = qty * shown[name] // all_shown if split == "route_oversized" else min(shown[name], left)
        left -= parts[name]
    parts[ranked[0]] += left
    for name, part in parts.items():
        if part:
            _send(state, order, reason or split, name, part, price, qty, all_shown)


def route_to_venue(state: State, order: OrderState, reason: str) -> None:
    """Send all that is left to the venue that the order names, at its own limit."""
    venue = order.terms.venue or ""
    shown = state.away[-order.sign].quotes[venue].size
    _send(state, order, reason, venue, order.open, order.limit, order.open, shown)


def _send(
    state: State,
    order: OrderState,
    reason: str,
    venue: str,
    qty: int,
    price: int | None,
    total: int,
    all_shown: int,
) -> None:
    due = state.now + state.settings.venues[venue].latency
    order.open -= qty
    order.away += qty
    order.answers_due += 1
    state.routes_sent += 1
    state.unsettled = True
    sent = Route(order.id, order.by, order.direction, venue, qty, price, state.now, due)
    heappush(state.routes, (due, state.routes_sent, sent))
    shown = state.away[-order.sign].quotes[venue].size
    state.events.append(Routed(*state.about(order, reason), venue, qty, price, due, total, shown, all_shown))


def take_in_answer(state: State) -> None:
    """The earliest answer. Unfilled shares count as away until the order's last answer is in."""
    _, _, sent = heappop(state.routes)
    order = state.orders[sent.order]
    qty, price = state.away[-order.sign].fill(sent, all_or_none=order.terms.all_or_none)
    state.events.append(Answered(*state.about(order, "answered"), sent.venue, sent.qty, qty))
    if qty:
        order.away -= qty
        order.filled += qty
        own: tuple[str | None, str | None] = (order.id, order.by)
        absent: tuple[str | None, str | None] = (None, None)
        buy, buyer = own if order.sign == BUY else absent
        sell, seller = absent if order.sign == BUY else own
        number = len(state.ledger.trades) + 1
        why = state.why("filled_away")
        state.record(Traded(*why, number, qty, price, order.direction, buy, buyer, sell, seller, sent.venue))
    order.answers_due -= 1
    if order.answers_due:
        return
    if order.away:
        state.answered.append(order)
    elif not order.open:
        state.retire(order)
