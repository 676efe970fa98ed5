"""Going back starts from a checkpoint. Nothing may show that it did."""

import random
from datetime import time

import pytest

from engine import Advance, Market, Order, Settings
from sandbox.trading import cache, store
from sandbox.trading import history as module
from sandbox.trading.history import History, Logged
from tests.engine.mixes import FIRMS
from tests.engine.test_properties import SEEDS, each_market, played


@pytest.fixture(autouse=True)
def close_together(monkeypatch):
    monkeypatch.setattr(module, "SPACING", 40)


def seen(history):
    market = history.market
    people = [(vars(history.index.of(by)), market.account(by), market.settlements(by)) for by in FIRMS]
    return (
        history.events,
        history.marks,
        list(market.orders()),
        list(market.trades),
        market.next_due(),
        people,
    )


def replayed(settings, commands, position):
    history = History(settings, map(Logged, commands))
    history.move_to(position)
    return history


@each_market
def test_a_rewind_and_a_branch_are_as_a_replay_from_the_start(rulebook, listing, edition):
    for seed in SEEDS[:2]:
        settings, commands = played(seed, rulebook, listing, edition)
        history, rng = replayed(settings, commands, len(commands)), random.Random(seed)
        for position in rng.sample(range(len(commands)), 4):
            before = repr(seen(history))
            branch = history.branch(position)
            branch.move_to(position)
            assert repr(seen(history)) == before
            history.move_to(position)
            assert seen(history) == seen(branch) == seen(replayed(settings, commands, position))


def test_undo_replays_only_from_the_last_checkpoint(monkeypatch):
    settings, commands = played(0, "brut-2005", "nasdaq", 2)
    history, applied, apply = replayed(settings, commands, len(commands)), [], Market.apply
    monkeypatch.setattr(Market, "apply", lambda market, each: applied.append(each) or apply(market, each))
    history.move_to(len(commands) - 1)
    assert history.position == len(commands) - 1
    assert len(applied) < 40 < len(commands)


def test_a_branch_keeps_the_orders_around_one_that_is_rejected_only_later():
    held = Order("buy", 100, 200_000, post_only=True, effective=time(11))
    commands = [held, *[Order("sell", 100, 200_000)] * 50, Advance(time(11))]
    history = replayed(Settings(), commands, len(commands))
    assert (history.market.order("#1").status, len(history.index.of("YOU").orders)) == ("rejected", 51)
    branch = history.branch(51)
    branch.move_to(51)
    assert seen(branch) == seen(replayed(Settings(), commands, 51))


def test_the_cache_counts_the_orders_that_checkpoints_hold(desk, settings):
    desk.get()
    bids = [Order("buy", 100, 200_000)] * 1000
    settings.CACHE_SIZE = 4000  # each bid is a command and two events
    large = store.create_session(desk.session.owner, "Large", Settings(), bids)
    history = store.snapshot(large.pk)
    assert not cache.is_cached(desk.pk)
    assert len(history.line) + len(history.events) + desk.history.size < 4000


def test_a_look_at_the_past_does_not_count_the_session_twice(open_desk, settings, monkeypatch):
    monkeypatch.setattr(cache, "SPACING", 40)
    small, large = open_desk(), open_desk(traders="calm", seed=1)
    large.post("do/jump/", to="20m")
    settings.CACHE_SIZE = small.history.size + large.history.size * 3 // 2
    assert large.get("past/", at=large.history.position - 1).status_code == 200
    with store.current(large.pk) as live:
        assert live.size > live.history.size
    assert cache.is_cached(small.pk)
