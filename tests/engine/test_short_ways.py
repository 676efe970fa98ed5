"""Plain orders and their cancels skip most of the engine. Nothing may show that they did."""

from collections import Counter, deque

import pytest
from msgspec import Struct
from msgspec.structs import asdict
from sortedcontainers import SortedList

from engine import Cancel, Market, Order, entry
from engine.book import BookSide
from engine.ledger import Ledger
from engine.orders import OrderState
from engine.state import State
from engine.venues import AwaySide
from engine.watchlist import Watchlist
from tests.engine.mixes import PlainMix
from tests.engine.test_properties import COMMANDS, SEEDS, each_market

# What is only kept to save work, and the two ways in which a plain order is marked and timed.
UNCOMPARED = {
    "top",
    "watched",
    "survey",
    "firms",
    "_awake",
    "_asleep",
    "_alarms",
    "agenda",
    "plain",
    "expires",
}
FIXED = {"settings", "rulebook", "cite"}


def contents(value):
    """All that the engine remembers, in order, as values that can be compared."""
    if isinstance(value, State | BookSide | AwaySide | Ledger | Watchlist):
        names = getattr(value, "__slots__", None) or vars(value)
        return contents({name: getattr(value, name) for name in names if name not in UNCOMPARED | FIXED})
    if isinstance(value, OrderState):
        return [v for name, v in asdict(value).items() if name not in UNCOMPARED]
    if isinstance(value, Struct) and not value.__struct_config__.frozen:
        return contents({name: v for name, v in asdict(value).items() if name not in UNCOMPARED})
    if isinstance(value, dict):
        return [(key, contents(inner)) for key, inner in value.items()]
    return [contents(inner) for inner in value] if isinstance(value, list | deque | SortedList) else value


def state_of(market):
    state = market._state
    agenda = {(when, order.id) for when, due in state.agenda.items() for order in due if order.due == when}
    return contents(state), agenda, market.open_orders(), market.published(), market.next_due()


def apply_in_full(market, command):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(entry, "_PLAIN_SIDES", {})
        return market.apply(command)


@each_market
def test_the_short_ways_give_the_same_events_and_state(rulebook, listing, edition, monkeypatch):
    """No order of the `full` market is marked plain, so its cancels go the full way too."""
    full_ways, short_ways = [], Counter()
    for name in ("_enter_in_full", "_cancel_in_full"):
        way = getattr(entry, name)
        monkeypatch.setattr(entry, name, lambda *args, way=way: full_ways.append(way(*args)))
    for seed in SEEDS:
        mix = PlainMix(seed, rulebook, listing, edition)
        short, full = Market(mix.settings), Market(mix.settings)
        for _ in range(COMMANDS // 2):
            command = mix.command()
            full_ways.clear()
            events = short.apply(command)
            short_ways[type(command)] += not full_ways
            full_ways.clear()
            assert events == apply_in_full(full, command)
            assert bool(full_ways) == isinstance(command, Order | Cancel)
            assert state_of(short) == state_of(full)
    assert short_ways[Order] > 15 * len(SEEDS)
    assert short_ways[Cancel] > 2 * len(SEEDS)
