"""Settling: after each change, do the first thing that applies, until nothing does."""

from collections.abc import Iterator
from math import inf

from engine import pricing, routing, working
from engine.book import Taker
from engine.orders import OrderState
from engine.prices import BUY, SELL
from engine.quotes import look_at_bid
from engine.state import State

_TAKERS: tuple[Taker, ...] = ("aggressive", "discretionary", "hunter")
_BIDS_FIRST = (BUY, SELL)


def settle(state: State) -> None:
    bids, asks = state.bids, state.asks
    while True:
        look_at_bid(state)
        if state.watchlist.orders and not state.halted and (move := pricing.next_move(state)):
            pricing.move(state, *move)
        elif state.answered:
            working.come_back(state, state.answered.popleft())
        elif (bids.taker_key < inf or asks.taker_key < inf) and not state.halted and _let_one_act(state):
            pass
        elif state.routes and state.routes[0][0] <= state.now:
            routing.take_in_answer(state)
        else:
            break
        if state.between_steps:
            state.between_steps()
    if asks.top is None:  # `Market.apply` takes a missing top as a sign of change
        asks.find_top()
    state.unsettled = False


def _let_one_act(state: State) -> bool:
    """Let one resting order take or route. It acted if it gave an event."""
    signs = [sign for sign in _BIDS_FIRST if _may_reach(state, sign)]
    before = len(state.events)
    for kind in _TAKERS if signs else ():
        for sign in signs:
            if state.book[sign].takers[kind]:
                for order in _in_range(state, kind, sign):
                    _act(state, kind, order)
                    if len(state.events) > before:
                        return True
    return False


def _may_reach(state: State, sign: int) -> bool:
    """A quick test, so that idle Hunters and the like cost almost nothing."""
    contra, away, reach = state.book[-sign], state.away[-sign].best, -state.book[sign].taker_key
    return (
        reach >= contra.best_key or reach >= contra.taker_key or (away is not None and reach >= sign * away)
    )


def _in_range(state: State, kind: Taker, sign: int) -> Iterator[OrderState]:
    """Orders of one kind that reach something on the other side: best price first, then oldest."""
    contra, away = state.book[-sign], state.away[-sign].best
    nearest = contra.best_key if away is None else min(contra.best_key, sign * away)
    if discretionary := contra.takers["discretionary"]:
        nearest = min(nearest, next(iter(discretionary))[0])
    index = state.book[sign].takers[kind]
    for entry in index:
        if -entry[0] < nearest:
            return
        yield index[entry]


def _act(state: State, kind: Taker, order: OrderState) -> None:
    if kind == "discretionary":
        working.use_discretion(state, order, may_route=not state.rulebook.nasdaq_designations)
    elif kind == "hunter":
        working.work(state, order, "resting")
    else:  # 4905(a)(4): only an away quote stirs an Aggressive order
        away = working.quote_to_route_to(state, order, "resting")
        if away is not None and routing.floor_allows(state, order, away):
            state.lift(order)
            working.work(state, order, "resting")
