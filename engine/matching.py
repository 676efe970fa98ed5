"""The book process (4905(a)): a taker works through the levels within its reach, tier by tier."""

from math import inf

from engine.book import BookSide
from engine.levels import Level
from engine.nasdaq_queue import take_level_with_own_first, take_ranges
from engine.orders import OrderState
from engine.prices import BUY, SELL
from engine.protection import protection
from engine.quotes import look_at_bid, national_best, short_floor, trades_through
from engine.state import State
from engine.trading import Pass


def sweep(state: State, taker: OrderState, qty: int, reach: int | None, routes_at: int | None) -> bool:
    """Take up to `qty` shares at prices no worse than `reach` or, for a short sale, the floor.

    `routes_at` is the away price to which it will send what is left.
    Returns True if it stopped at its own participant's orders, from which it must be kept apart.
    """
    side = state.book[-taker.sign]
    limit_key = inf if reach is None else taker.sign * reach
    discretionary = side.takers["discretionary"]
    if side.best_key > limit_key and not discretionary:
        return False
    run = Pass(state, taker, qty, national_best(state, BUY), national_best(state, SELL))
    short = not taker.plain and taker.short
    done: float = -inf
    while run.left:
        floor = short_floor(state) if short else None
        reach_key = limit_key if floor is None else min(limit_key, -floor)
        key = side.best_key
        if key <= done:  # orders that could not trade are still there
            key = next(side.keys.irange(int(done), inclusive=(False, True)), inf)
        if key > reach_key:
            key = reach_key  # the reach itself is the last level: discretion may trade there
        if key <= done or key == inf:
            break
        done = key = int(key)
        before, level = run.left, side.levels.get(key)
        if side.shorts:
            run.floor = short_floor(state) or 0
        if state.rulebook.own_orders_first:
            blocked = take_level_with_own_first(run, side, level, key)
            if discretionary and key == reach_key and state.rulebook.nasdaq_discretion:
                blocked = blocked or take_ranges(run, side, key, routes_at)
        else:
            blocked = False
            _take_level(run, side, level, key)
        if run.left != before:
            look_at_bid(state)
        if blocked:
            return True
    return False


def _take_level(run: Pass, side: BookSide, level: Level | None, key: int) -> None:
    """The four tiers of 4905(a)(1), each oldest first."""
    price = abs(key)
    if level:
        for order in level.queue.values():
            run.trade(order, order.shown, price, "displayed", "displayed")
            if not run.left:
                break
        else:
            for order in level.queue.values():
                if order.open:
                    run.trade(order, order.open, price, "reserve", "reserve")
    if run.left and side.takers["discretionary"]:
        for order in side.oldest_reaching(key):
            if not _stops_short(run.state, order, price):
                run.trade(order, order.discretion_size, price, "discretion", "discretion")
            if not run.left:
                break
    if level:
        for order in level.hunters.values():
            if not run.left:
                break
            run.trade(order, order.open, price, "hunter", "hunter")
    for order in run.spent:
        run.state.retire(order)
    run.spent.clear()


def _stops_short(state: State, order: OrderState, price: int) -> bool:
    """Discretion is not a resting order's own price, so protection binds it (4903(e))."""
    return (
        state.rulebook.protects_resting_discretion
        and trades_through(state, order.sign, price)
        and protection(state, order) is not None
    )
