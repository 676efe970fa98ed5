"""One price level of the Nasdaq Market Center (4710(b)(1)(B))."""

from engine.book import BookSide, Level
from engine.events import Rested, Tier
from engine.orders import OrderState
from engine.state import State
from engine.trading import Pass

_AGENCY = ("agency", "agency_away")


def take_level_with_own_first(run: Pass, side: BookSide, level: Level | None, key: int) -> bool:
    """Returns True if shares are left that only the taker's own flagged orders could fill."""
    state, taker, price = run.state, run.taker, abs(key)
    own: list[OrderState] = []
    others: list[OrderState] = []
    utp: list[OrderState] = []
    blocked = False
    for order in level.queue.values() if level else ():
        if _kept_apart(taker, order):
            blocked = True
        elif not _accessible(state, taker, order):
            continue
        elif order.by == taker.by and taker.terms.aiq != "I":
            own.append(order)
        elif (
            state.settings.participant(order.by).role == "utp_exchange"
            and order.terms.capacity not in _AGENCY
        ):
            utp.append(order)
        else:
            others.append(order)

    _take_shown_then_reserve(run, own, price, "own_order")
    _take_shown_then_reserve(run, others, price, None)
    _take_shown_then_reserve(run, utp, price, "utp")
    for order in side.reaching(key):  # ranked by discretion price (4710(b)(1)(B)(ii)(e))
        if not _kept_apart(taker, order) and taker.terms.preference is None:
            taken = run.trade(order, order.discretion_size, price, "discretion", "discretion")
            order.discretion_left -= taken
            order.trim_increases(taken)

    for order in dict.fromkeys(run.spent):
        if order.open:
            _refresh(state, order)
        else:
            state.retire(order)
    run.spent.clear()
    return blocked and run.left > 0


def _kept_apart(taker: OrderState, order: OrderState) -> bool:
    return order.by == taker.by and "Y" in (taker.terms.aiq, order.terms.aiq)


def _accessible(state: State, taker: OrderState, order: OrderState) -> bool:
    if taker.terms.preference is not None:  # 4701(aa)
        return order.by == taker.terms.preference
    if taker.terms.instruction == "auto_ex":  # 4701(kk)
        return state.settings.participant(order.by).role not in ("order_delivery_ecn", "fee_charging_ecn")
    return True


def _take_shown_then_reserve(run: Pass, orders: list[OrderState], price: int, reason: str | None) -> None:
    tier: Tier
    for tier in ("displayed", "reserve"):
        if not run.left:
            return
        claims = sorted(
            (claim for order in orders for claim in _claims(order, tier)), key=lambda claim: claim[0]
        )
        for stamp, size, order in claims:
            if not run.left:
                return
            taken = run.trade(order, size, price, "utp" if reason == "utp" else tier, reason or tier)
            if stamp != order.stamp:
                shares = ((at, qty - taken if at == stamp else qty) for at, qty in order.increases)
                order.increases = tuple((at, qty) for at, qty in shares if qty)


def _claims(order: OrderState, tier: Tier) -> list[tuple[int, int, OrderState]]:
    """An order's places in a tier's queue. A size increase is shown, unless the order keeps a reserve."""
    size = order.shown if tier == "displayed" else order.open - order.shown
    increases = order.increases if (tier == "displayed") == (order.terms.display is None) else ()
    original = size - sum(qty for _, qty in increases)
    return [(stamp, qty, order) for stamp, qty in ((order.stamp, original), *increases)]


def _refresh(state: State, order: OrderState) -> None:
    """Show more from reserve, at the back of the queue."""
    state.lift(order)
    state.restamp(order)
    state.post(order, order.price)
    state.events.append(
        Rested(
            *state.about(order, "refreshed"), order.price, order.shown, order.open - order.shown, order.limit
        )
    )
