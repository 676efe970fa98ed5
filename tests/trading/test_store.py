from datetime import timedelta

import pytest
from django.db import DatabaseError
from django.db.models import F

from engine import Cancel, CommandError, Order, price
from sandbox.trading import cache, clocks, log, store
from sandbox.trading.models import TradingSession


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
    def fail(*arguments):
        raise DatabaseError

    before = desk.get().context["panels"]
    with monkeypatch.context() as patch:
        patch.setattr(log, "append", fail)
        response = desk.post("place/", side="buy", qty=100, price="20.03")
    assert (response.status_code, response.text) == (
        503,
        "The database did not answer. Try again in a moment.",
    )
    assert desk.market.trades == []
    assert desk.get().context["panels"] == before
    store.submit(desk.pk, bid("a"))
    assert [seq for seq, *_ in log.read(desk.pk, 0)] == list(range(1, 13))


def test_a_cache_catches_up_with_what_another_process_wrote(desk):
    other = cache.Live(desk.pk)
    other.catch_up()
    store.submit(desk.pk, bid("a"))
    store.submit(desk.pk, bid("b"))
    assert other.catch_up().events == desk.history.events
    store.rewind(desk.pk, 11)
    store.submit(desk.pk, bid("c"), bid("d"), bid("e"))
    assert other.catch_up().events == desk.history.events


def test_an_evicted_session_opens_again(desk, open_desk, monkeypatch):
    store.submit(desk.pk, bid("a"))
    first = desk.history
    monkeypatch.setattr(cache, "MAX_SESSIONS", 1)
    open_desk().get()
    assert desk.history is not first
    assert desk.history.events == first.events


def test_a_session_that_grows_pushes_others_out_of_memory(open_desk, settings):
    settings.CACHE_SIZE = 5000
    small, growing = open_desk(), open_desk(traders="calm")
    small.get()
    growing.post("do/jump/", to="1m")
    assert cache.is_cached(small.pk)
    growing.post("do/jump/", to="30m")
    assert [cache.is_cached(desk.pk) for desk in (small, growing)] == [False, True]


def test_many_askers_make_one_tick_and_ticks_undo_together(desk):
    start = desk.market.now
    desk.post("play/", speed=10)
    for _ in range(2):
        due = desk.session.tick_due
        for _ in range(3):
            clocks.tick(desk.pk, due)
    assert desk.market.now == start + timedelta(seconds=10)
    desk.post("rewind/", to="undo")
    assert (desk.market.now, desk.session.speed) == (start, 0)


def test_a_clock_that_nobody_watches_pauses(desk):
    start = desk.market.now
    desk.post("play/", speed=10)
    TradingSession.objects.update(used=F("used") - timedelta(seconds=61))
    clocks.tick(desk.pk, desk.session.tick_due)
    assert (desk.market.now, desk.session.speed) == (start, 0)
