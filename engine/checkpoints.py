"""Copying a market's state. The cost follows the open orders, since what can no longer change is shared."""

from collections import deque
from copy import copy
from itertools import islice
from typing import NamedTuple, TypeVar

from msgspec.structs import replace
from sortedcontainers import SortedDict

from engine.prices import BUY, SELL
from engine.state import State

T = TypeVar("T")


class Checkpoint(NamedTuple):
    """A state less its finished orders and its trades, which any later one begins with."""

    state: State
    orders: int
    trades: int

    @property
    def size(self) -> int:
        return len(self.state.orders)


def take(state: State) -> Checkpoint:
    return Checkpoint(_open_part(state), len(state.orders), len(state.ledger.trades))


def restore(checkpoint: Checkpoint, later: State) -> State:
    state = _open_part(checkpoint.state)
    _add_past(state, later, checkpoint.orders, checkpoint.trades)
    return state


def twin_of(state: State) -> State:
    twin = _open_part(state)
    _add_past(twin, state, len(state.orders), len(state.ledger.trades))
    return twin


def first_items(items: dict[str, T], count: int) -> dict[str, T]:
    """To copy a whole dict is several times quicker than to build one."""
    if count < len(items) // 2:
        return dict(islice(items.items(), count))
    first = items.copy()
    for _ in range(len(items) - count):
        first.popitem()
    return first


def _add_past(state: State, later: State, orders: int, trades: int) -> None:
    past = first_items(later.orders, orders)
    past.update(state.orders)
    state.orders, state.ledger.trades = past, later.ledger.trades[:trades]


def _open_part(state: State) -> State:
    twin = copy(state)
    twin.unfinished = copy(state.unfinished)
    twin.orders = twins = {}
    for by, orders in state.unfinished.items():
        twin.unfinished[by] = own = {key: replace(order) for key, order in orders.items()}  # a quicker `copy`
        twins.update(own)
    for due in state.agenda.values():
        due[:] = [order for order in due if order.due is not None]
    twin.agenda = SortedDict({when: [twins[order.id] for order in due] for when, due in state.agenda.items()})
    twin.bids, twin.asks = state.bids.copy(twins), state.asks.copy(twins)
    twin.book = {BUY: twin.bids, SELL: twin.asks}
    twin.watchlist = state.watchlist.copy(twins)
    twin.away = {sign: side.copy() for sign, side in state.away.items()}
    twin.ledger = state.ledger.balances()
    # Between commands nothing is waiting to be settled.
    twin.events, twin.answered = [], deque()
    twin.dividends, twin.routes = state.dividends.copy(), state.routes.copy()
    twin.suspended = state.suspended.copy()
    return twin
