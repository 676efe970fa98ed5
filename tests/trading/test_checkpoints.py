"""Going back starts from a checkpoint. Nothing may show that it did."""

import random

import pytest

from engine import Market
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
