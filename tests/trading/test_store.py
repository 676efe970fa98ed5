from datetime import timedelta

import pytest
from django.db import DatabaseError

from engine import Cancel, CommandError, Order, price
from sandbox.trading import cache, store
from sandbox.trading.models import Entry


def bid(order_id):
    return Order("buy", 100, price("19"), order_id)


def replayed(desk):
    return cache.Live(desk.pk).history


def test_undo_and_redo_survive_a_replay(desk):
    store.submit(desk.pk, bid("a"))
    store.submit(desk.pk, bid("b"), bid("c"))
    desk.post("rewind/", to="undo")
    assert ["a" in desk.market, "b" in desk.market] == [True, False]
    assert replayed(desk).events == desk.history.events
    desk.post("rewind/", to="redo")
    assert "c" in desk.market
    desk.post("rewind/", to="undo")
    store.submit(desk.pk, bid("d"))
    desk.post("rewind/", to="redo")
    assert [order.id for order in replayed(desk).market.open_orders("YOU")] == ["d", "a"]


def test_an_action_is_all_or_nothing(desk):
    with pytest.raises(CommandError):
        store.submit(desk.pk, bid("a"), Cancel("nobody"))
    assert "a" not in desk.market


def test_a_failed_write_leaves_no_trace(desk, monkeypatch):
    def fail(entries):
        raise DatabaseError

    monkeypatch.setattr(Entry.objects, "bulk_create", fail)
    with pytest.raises(DatabaseError):
        store.submit(desk.pk, bid("a"))
    assert "a" not in desk.market


def test_an_evicted_session_opens_again(desk, open_desk, monkeypatch):
    store.submit(desk.pk, bid("a"))
    first = desk.history
    monkeypatch.setattr(cache, "MAX_SESSIONS", 1)
    open_desk().get()
    assert desk.history is not first
    assert desk.history.events == first.events


def test_many_askers_make_one_tick_and_ticks_undo_together(desk, monkeypatch):
    now, start = [100.0], desk.market.now
    monkeypatch.setattr(store.time, "monotonic", lambda: now[0])
    store.set_speed(desk.pk, 10)
    for now[0] in (100.5, 100.5, 100.6, 101.0, 101.0):
        with cache.holding(desk.pk) as live:
            store.tick(live)
    assert desk.market.now == start + timedelta(seconds=10)
    desk.post("rewind/", to="undo")
    assert desk.market.now == start
