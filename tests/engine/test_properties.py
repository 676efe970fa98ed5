"""What must hold after every command, whatever the mix."""

import os
from collections import Counter
from itertools import product

import pytest

from engine import Advance, Market, settling
from engine import events as e
from engine.editions import EDITIONS
from engine.rulebooks import RULEBOOKS
from sandbox.explaining.sentences import describe, explain
from tests.engine.mixes import FIRMS, mix_for

SEEDS = range(int(os.environ.get("BRUT_SEEDS", 15)))
COMMANDS = 150
each_market = pytest.mark.parametrize(
    ("rulebook", "listing", "edition"), list(product(RULEBOOKS, ("nasdaq", "exchange"), EDITIONS))
)


@pytest.fixture(autouse=True)
def settling_ends(monkeypatch):
    look = settling.look_at_bid

    def counted(state):
        assert len(state.events) < 5_000, "settling does not end"
        look(state)

    monkeypatch.setattr(settling, "look_at_bid", counted)


def played(seed, rulebook, listing, edition):
    mix = mix_for(seed, rulebook, listing, edition)
    return mix.settings, [mix.command() for _ in range(COMMANDS)]


def events_of(settings, commands):
    market = Market(settings)
    return [market.apply(command) for command in commands]


class Audit:
    """Keeps its own books from the events alone, and holds the market to them."""

    def __init__(self, market):
        self.market, self.halted = market, False
        self.entered, self.filled, self.ended, self.limits = Counter(), Counter(), Counter(), {}

    def note(self, event):
        if self.halted:
            assert not isinstance(event, e.Routed | e.Released)
            assert not isinstance(event, e.Traded) or event.venue
        match event:
            case e.Halted():
                self.halted = event.on
            case e.Accepted():
                self.entered[event.order] = event.terms.qty
                self.limits[event.order] = event.limit
            case e.Replaced():
                self.entered[event.order] += event.qty - event.old_qty
                self.limits[event.order] = event.limit
            case e.Ended():
                self.ended[event.order] += event.qty
            case e.Traded():
                for order_id, sign in ((event.buy, 1), (event.sell, -1)):
                    if order_id:
                        self.note_fill(event, self.market.order(order_id), sign)

    def note_fill(self, trade, order, sign):
        self.filled[order.id] += trade.qty
        limit = self.limits[order.id]
        if order.terms.discretion is not None:  # a pegged order's discretion moves, so it has no fixed bound
            limit = None if order.terms.peg else order.terms.discretion
        assert trade.qty > 0 or self.market.settings.edition == 1  # see `increases_follow_shares`
        assert limit is None or sign * trade.price <= sign * limit

    def check(self):
        market, shown = self.market, Counter()
        away = Counter()
        for route in market.routes():
            away[route.order] += route.qty
            assert route.due > market.now
        for order in market.orders():
            if order.status != "rejected":
                assert (order.filled, order.ended) == (self.filled[order.id], self.ended[order.id])
                assert self.entered[order.id] == order.filled + order.open + order.away + order.ended
            assert order.away >= away[order.id]
            assert bool(order.away) == bool(away[order.id])
            if order.status == "resting" and order.terms.type != "hunter":
                most = min(order.terms.display or order.open, order.open)
                assert 0 < order.shown <= most
                assert order.shown == most or market.settings.rulebook == "nmc-2005"
                shown[order.side, order.price] += order.shown
            if order.status == "resting" and order.terms.side == "short" and not market.halted:
                assert order.price >= (market.short_floor() or 0)
        bids, asks = market.feed("buy"), market.feed("sell")
        assert shown == {
            (side, x.price): x.shown for side, feed in (("buy", bids), ("sell", asks)) for x in feed
        }
        assert not bids or not asks or bids[0].price < asks[0].price
        quote = market.published()
        assert (quote.bid, quote.bid_size) == published(bids, lambda price: price // 100 * 100)
        assert (quote.ask, quote.ask_size) == published(asks, lambda price: -(-price // 100) * 100)
        routed = sum(t.qty if t.taker == "buy" else -t.qty for t in market.trades if t.venue)
        assert sum(market.account(firm).position for firm in FIRMS) == routed


def published(feed, rounded):
    cents = Counter()
    for level in feed:
        cents[rounded(level.price)] += level.shown
    return next(
        ((price, qty // 100 * 100) for price, qty in cents.items() if price and qty >= 100), (None, 0)
    )


@each_market
def test_invariants_hold_after_every_command(rulebook, listing, edition):
    trades = 0
    for seed in SEEDS:
        settings, commands = played(seed, rulebook, listing, edition)
        audit = Audit(Market(settings))
        for command in commands:
            assert describe(command, settings)
            for event in audit.market.apply(command):
                assert explain(event, settings).endswith(".")
                audit.note(event)
            audit.check()
        trades += len(audit.market.trades)
    assert trades > 3 * len(SEEDS)


@each_market
def test_a_replay_and_a_copy_give_the_same_events(rulebook, listing, edition):
    for seed in SEEDS:
        settings, commands = played(seed, rulebook, listing, edition)
        market = Market(settings)
        events = [market.apply(command) for command in commands[:60]]
        copy = market.copy()
        later = [copy.apply(command) for command in commands[60:]]
        assert [market.apply(command) for command in commands[60:]] == later
        assert events_of(settings, commands) == events + later


@each_market
def test_short_cuts_change_nothing(rulebook, listing, edition, monkeypatch):
    games = [played(seed, rulebook, listing, edition) for seed in SEEDS]
    quick = [events_of(*game) for game in games]
    monkeypatch.setattr("engine.watchlist.Watchlist.ring", lambda watchlist, _: watchlist.wake_all())
    monkeypatch.setattr("engine.settling._may_reach", lambda *_: True)
    monkeypatch.setattr("engine.book._SHORT_WALK", -1)
    for name in ("engine.state.State.unsettled", "engine.levels.Level.tangled"):
        monkeypatch.setattr(name, property(lambda _: True, lambda *_: None), raising=False)
    for game, events in zip(games, quick, strict=True):
        assert events_of(*game) == events


@each_market
def test_the_size_of_clock_steps_changes_nothing(rulebook, listing, edition):
    def outcome(settings, commands):
        return [
            x for events in events_of(settings, commands) for x in events if not isinstance(x, e.Advanced)
        ]

    for seed in SEEDS:
        settings, commands = played(seed, rulebook, listing, edition)
        split = [x for c in commands for x in ([Advance(c.to / 4)] * 4 if isinstance(c, Advance) else [c])]
        assert outcome(settings, split) == outcome(settings, commands)
