"""One price level of the Nasdaq Market Center (4710(b)(1)(B))."""

from engine.book import BookSide, Level
from engine.events import Rested, Tier
from engine.orders import OrderState
from engine.protection import bound_by_nbbo
from engine.quotes import trades_through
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
        elif not _accessible(state, taker, order) or _barred(state, order, price):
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
    if not state.rulebook.nasdaq_discretion and taker.terms.preference is None:  # a tier, as on Brut
        _take_discretion(run, side.reaching(key), price)
    _end_level(run)
    return blocked and run.left > 0


def take_ranges(run: Pass, side: BookSide, key: int, routes_at: int | None) -> bool:
    """At the taker's last level, the ranges that reach it, keenest first (4710(b)(1)(B)(ii)(e)).

    That is a limit order's own price, or the end of a discretionary order's range: of the prices
    that overlap, the best for the resting order. Returns as `take_level_with_own_first` does.
    """
    state, taker, price = run.state, run.taker, abs(key)
    if taker.at_market or taker.terms.preference is not None or side.best_key <= key:
        return False
    if price != taker.reach and (not taker.whole or price == routes_at):
        return False
    orders = [order for order in side.reaching(key) if not _barred(state, order, price)]
    if taker.in_book:  # of two that rest, the later counts as incoming
        orders = [order for order in orders if order.stamp < taker.stamp]
    _take_discretion(run, orders, price)
    _end_level(run)
    return run.left > 0 and any(_kept_apart(taker, order) for order in orders)


def best_of_others(state: State, taker: OrderState) -> int | None:
    """The best price at which an order rests that the taker is not kept apart from."""
    side = state.book[-taker.sign]
    levels = (side.levels[key] for key in side.keys)
    return next((x.price for x in levels if not all(_kept_apart(taker, o) for o in x.queue.values())), None)


def _take_discretion(run: Pass, orders: list[OrderState], price: int) -> None:
    for order in orders:
        if not _kept_apart(run.taker, order):
            taken = run.trade(order, order.discretion_size, price, "discretion", "discretion")
            order.discretion_left -= taken
            order.trim_increases(taken)


def _end_level(run: Pass) -> None:
    for order in dict.fromkeys(run.spent):
        if order.open:
            _refresh(run.state, order)
        else:
            run.state.retire(order)
    run.spent.clear()


def _barred(state: State, order: OrderState, price: int) -> bool:
    """4701(nn)(2) binds a resting order too, and at its shown price as well as in its range."""
    return order.whole and bound_by_nbbo(state, order) and trades_through(state, order.sign, price)


def _kept_apart(taker: OrderState, order: OrderState) -> bool:
    return order.by == taker.by and "Y" in (taker.terms.aiq, order.terms.aiq)


def _accessible(state: State, taker: OrderState, order: OrderState) -> bool:
    if taker.terms.preference is not None:  # 4701(aa)
        return order.by == taker.terms.preference
    if taker.terms.instruction == "auto_ex" and not (taker.whole and taker.in_book):  # 4701(kk)
        return state.settings.participant(order.by).role not in ("order_delivery_ecn", "fee_charging_ecn")
    return True


def _take_shown_then_reserve(run: Pass, orders: list[OrderState], price: int, reason: str | None) -> None:
    tier: Tier
    for tier in ("displayed", "reserve"):
        if not run.left:
            return
        find = _claims if run.state.rulebook.increases_follow_shares else _claims_in_one_tier
        claims = sorted(
            (claim for order in orders for claim in find(order, tier)), key=lambda claim: claim[0]
        )
        for stamp, size, order in claims:
            if not run.left:
                return
            taken = run.trade(order, size, price, "utp" if reason == "utp" else tier, reason or tier)
            if stamp != order.stamp:
                shares = ((at, qty - taken if at == stamp else qty) for at, qty in order.increases)
                order.increases = tuple((at, qty) for at, qty in shares if qty)


def _claims(order: OrderState, tier: Tier) -> list[tuple[int, int, OrderState]]:
    """An order's places in a tier's queue. Its first shares are the shown ones."""
    claims, to_show = [], order.shown
    for stamp, qty in order.parts:
        shown = min(qty, to_show)
        to_show -= shown
        claims.append((stamp, shown if tier == "displayed" else qty - shown, order))
    return claims


def _claims_in_one_tier(order: OrderState, tier: Tier) -> list[tuple[int, int, OrderState]]:
    """Edition 1 counts every size increase as shown or, if the order has a `display`, as reserve."""
    size = order.shown if tier == "displayed" else order.open - order.shown
    increases = order.increases if (tier == "displayed") == (order.terms.display is None) else ()
    original = size - sum(qty for _, qty in increases)
    return [(stamp, qty, order) for stamp, qty in ((order.stamp, original), *increases)]


def _refresh(state: State, order: OrderState) -> None:
    """Show more from reserve, at the back of the queue."""
    parts = order.parts
    state.lift(order)
    state.restamp(order)
    if state.rulebook.reserve_keeps_place:  # 4710(b)(1)(B)
        order.increases = parts
        order.fit_increases(order.open - order.displayable)
    state.post(order, order.price)
    state.events.append(
        Rested(
            *state.about(order, "refreshed"), order.price, order.shown, order.open - order.shown, order.limit
        )
    )
