"""One price level of the Nasdaq Market Center (4710(b)(1)(B))."""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush

from engine.book import BookSide
from engine.events import Rested, Tier
from engine.levels import Level, Queue
from engine.orders import OrderState
from engine.protection import bound_by_nbbo
from engine.quotes import trades_through
from engine.state import State
from engine.trading import Pass

Claim = tuple[int, int, OrderState]  # shares that rank under a stamp, which no other claim has

_AGENCY = ("agency", "agency_away")


def take_level_with_own_first(run: Pass, side: BookSide, level: Level | None, key: int) -> bool:
    """Returns True if shares are left that only the taker's own flagged orders could fill."""
    state, taker, price = run.state, run.taker, abs(key)
    own = level.queue_of(taker.by) if level else {}
    if level:
        named = taker.terms.preference
        queue = level.queue if named is None else level.queue_of(named)
        for reason, orders in (("own_order", own), (None, queue), ("utp", queue)):
            if run.left:
                _take_shown_then_reserve(run, level, _in_group(run, orders, price, reason), reason)
    if not state.rulebook.nasdaq_discretion and taker.terms.preference is None:  # a tier, as on Brut
        _take_discretion(run, side.keenest_reaching(key), price)
    blocked = run.left > 0 and any(_kept_apart(taker, order) for order in own.values())
    _end_level(run)
    return blocked


def _in_group(run: Pass, queue: Queue, price: int, reason: str | None) -> Iterator[OrderState]:
    """The taker's own orders come first, and a UTP exchange's principal ones last."""
    state, taker = run.state, run.taker
    for order in queue.values():
        if _kept_apart(taker, order) or not _accessible(state, taker, order) or _barred(state, order, price):
            continue
        utp = state.settings.participant(order.by).role == "utp_exchange"
        if order.by == taker.by and taker.terms.aiq != "I":
            group: str | None = "own_order"
        else:
            group = "utp" if utp and order.terms.capacity not in _AGENCY else None
        if group == reason:
            yield order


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
    orders = (order for order in side.keenest_reaching(key) if not _barred(state, order, price))
    if taker.in_book:  # of two that rest, the later counts as incoming
        orders = (order for order in orders if order.stamp < taker.stamp)
    blocked = _take_discretion(run, orders, price)
    _end_level(run)
    return blocked and run.left > 0


def best_of_others(state: State, taker: OrderState) -> int | None:
    """The best price at which an order rests that the taker is not kept apart from."""
    side = state.book[-taker.sign]
    levels = (side.levels[key] for key in side.keys)
    return next((x.price for x in levels if not all(_kept_apart(taker, o) for o in x.queue.values())), None)


def _take_discretion(run: Pass, orders: Iterable[OrderState], price: int) -> bool:
    """Returns True if it passed an order that it is kept apart from."""
    passed = False
    for order in orders:
        if not run.left:
            break
        if _kept_apart(run.taker, order):
            passed = True
        else:
            order.trim_increases(run.trade(order, order.discretion_size, price, "discretion", "discretion"))
    return passed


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


def _take_shown_then_reserve(
    run: Pass, level: Level, orders: Iterable[OrderState], reason: str | None
) -> None:
    find = _claims if run.state.rulebook.increases_follow_shares else _claims_in_one_tier
    met: list[OrderState] = []

    def shown() -> Iterator[Claim]:
        """The queue is read only as far as the taker gets: a later order has no earlier claim."""
        waiting: list[Claim] = []
        for order in orders:
            while waiting and waiting[0][0] < order.stamp and not level.tangled:
                yield heappop(waiting)
            met.append(order)
            for claim in find(order, "displayed"):
                heappush(waiting, claim)
        yield from sorted(waiting)

    _take_claims(run, shown(), level.price, "displayed", reason)
    if run.left:
        reserves = sorted(claim for order in met for claim in find(order, "reserve"))
        _take_claims(run, reserves, level.price, "reserve", reason)


def _take_claims(run: Pass, claims: Iterable[Claim], price: int, tier: Tier, reason: str | None) -> None:
    for stamp, size, order in claims:
        taken = run.trade(order, size, price, "utp" if reason == "utp" else tier, reason or tier)
        if stamp != order.stamp:
            shares = ((at, qty - taken if at == stamp else qty) for at, qty in order.increases)
            order.increases = tuple((at, qty) for at, qty in shares if qty)
        if not run.left:
            return


def _claims(order: OrderState, tier: Tier) -> list[Claim]:
    """An order's places in a tier's queue. Its first shares are the shown ones."""
    claims, to_show = [], order.shown
    for stamp, qty in order.parts:
        shown = min(qty, to_show)
        to_show -= shown
        claims.append((stamp, shown if tier == "displayed" else qty - shown, order))
    return claims


def _claims_in_one_tier(order: OrderState, tier: Tier) -> list[Claim]:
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
