"""A long jump is played in slices, between which anything may happen."""

import time
from datetime import timedelta
from itertools import count

import pytest
from django.db import OperationalError, connection

from engine import Advance
from sandbox.trading import applying, clocks, jumping, store
from sandbox.trading.models import TradingSession
from tests.classes.markets.floor import Floor
from tests.desks import Program

FLOW = {"traders": "volatile", "seed": 7}


@pytest.fixture
def midway(monkeypatch):
    """Something to do before a jump's third slice."""

    def arrange(action):
        slices = count(1)
        monkeypatch.setattr(jumping, "end_slice", lambda: next(slices) == 3 and action())

    return arrange


def played(desk):
    return [(logged.kind, logged.command) for logged in desk.history.line], desk.history.events


def test_a_jump_in_slices_is_logged_as_a_whole_one_is_and_is_one_action(open_desk):
    sliced, whole = open_desk(**FLOW), open_desk(**FLOW)
    before = sliced.history.position
    sliced.post("do/jump/", to="5m")
    store.submit(whole.pk, Advance(timedelta(minutes=5)))
    assert sliced.history.position > before + 3 * applying.SLICE
    assert played(sliced) == played(whole)
    assert "jumping" not in sliced.get().text
    sliced.post("rewind/", to="undo")
    assert sliced.history.position == before


def test_a_fast_tick_in_slices_is_logged_as_a_whole_one_is(open_desk, monkeypatch):
    desks = open_desk(**FLOW), open_desk(**FLOW)
    began = desks[0].market.now
    for desk, most in zip(desks, (200, 10**6), strict=True):
        monkeypatch.setattr(applying, "SLICE", most)
        desk.post("play/", speed=600)
        clocks.tick(desk.pk, desk.session.tick_due)
    assert desks[0].market.now - began == timedelta(minutes=5)
    assert played(desks[0]) == played(desks[1])


def test_a_stopped_jump_keeps_what_has_played_and_leads_to_the_same_market(open_desk, midway):
    desk, twin = open_desk(**FLOW), open_desk(**FLOW)
    before, began = desk.history.position, desk.market.now
    end = f"{began + timedelta(minutes=5):%H:%M:%S}"
    twin.post("do/jump/", to=end)
    pages = []
    midway(lambda: (pages.append(desk.get()), desk.post("play/", speed=0)))
    desk.post("do/jump/", to=end)
    assert began < desk.market.now < twin.market.now
    share = 100 * (desk.market.now - began) // timedelta(minutes=5)
    assert all(text in pages[0].text for text in (f"jumping to {end}", f'value="{share}"', "Stop here"))
    assert "jumping" not in desk.get().text
    assert desk.history.undo_position() == before
    desk.post("do/jump/", to=end)
    assert list(desk.market.trades) == list(twin.market.trades)


def test_undo_during_a_jump_ends_it(open_desk, midway):
    desk = open_desk(**FLOW)
    before = desk.history.position
    midway(lambda: desk.post("rewind/", to="undo"))
    desk.post("do/jump/", to="5m")
    assert (desk.history.position, desk.session.jump_to) == (before, None)


def test_two_jumps_at_once_add_up(open_desk, midway):
    desk = open_desk(**FLOW)
    began = desk.market.now
    midway(lambda: desk.post("do/jump/", to="1s"))
    desk.post("do/jump/", to="5m")
    assert (desk.market.now - began, desk.session.jump_to) == (timedelta(seconds=301), None)


def test_students_see_a_jump_and_trade_in_it_and_a_pause_ends_it(db, midway):
    floor, seen = Floor(**FLOW), []
    began = floor.market.now

    def meanwhile():
        seen.append(floor.ann.get().text)
        assert floor.ann.post("play/", speed=0).status_code == 403
        floor.ann.place("buy", 100, "1.00")
        floor.teacher.post("run/", state="paused")

    midway(meanwhile)
    assert "error" not in floor.teacher.post("do/jump/", to="5m").text
    assert ("is jumping" in seen[0], "Stop here" in seen[0]) == (True, False)
    assert began < floor.market.now < began + timedelta(minutes=5)
    assert len(floor.market.open_orders("Ann")) == 1


def test_a_program_gets_the_answer_that_a_whole_jump_gives(db, monkeypatch):
    answers = []
    for most in (200, 10**6):
        monkeypatch.setattr(applying, "SLICE", most)
        program = Program(traders={"preset": "volatile", "seed": 7})
        answers.append([program.post({"advance": to}).json() for to in ("3m", "11:00", "9:00")])
    assert answers[0] == answers[1]
    assert [answer.get("more") for answer in answers[0]] == [False, True, None]


def test_a_programs_retry_carries_a_broken_jump_on_to_where_it_was_bound(db, midway):
    broken, sound = (Program(traders={"preset": "volatile", "seed": 7}) for _ in range(2))
    expected = sound.post({"advance": "5m"}).json()

    def fail():
        raise OperationalError

    midway(fail)
    assert broken.post({"advance": "5m"}, key="a").status_code == 503
    assert broken.get().json()["seq"] < expected["seq"]
    assert [broken.post({"advance": "5m"}, key="a").json() for _ in range(2)] == [expected] * 2
    assert broken.get().json()["seq"] == expected["seq"]


def test_a_jump_whose_process_has_died_is_ended_and_a_live_one_is_not(open_desk, midway):
    dead, alive = open_desk(**FLOW), open_desk(**FLOW)
    began, rows = alive.market.now, TradingSession.objects
    rows.filter(pk=dead.pk).update(jump_from=timedelta(0), jump_to=timedelta(hours=1))
    assert "is jumping" in dead.get().text
    midway(lambda: (rows.update(jump_heard=time.time() - jumping.LOST_SECONDS - 1), jumping.keep_up()))
    alive.post("do/jump/", to="5m")
    assert "is jumping" not in dead.get().text
    assert alive.market.now - began == timedelta(minutes=5)


def test_on_sqlite_a_restart_ends_a_jump_at_once(open_desk, monkeypatch):
    desk, now = open_desk(**FLOW), time.time()
    TradingSession.objects.update(jump_from=timedelta(0), jump_to=timedelta(hours=1), jump_heard=now + 1000)
    monkeypatch.setattr(jumping, "_STARTED", now + 1001)
    jumping.keep_up()
    assert ("is jumping" in desk.get().text) == (connection.vendor != "sqlite")


def test_a_far_jump_waits_for_a_place_and_can_be_stopped_there(open_desk, monkeypatch):
    desk = open_desk(**FLOW)
    before = desk.history.position
    monkeypatch.setattr(jumping, "NEAR", 1)
    monkeypatch.setattr(jumping, "FAR_AT_ONCE", 0)
    monkeypatch.setattr(jumping, "sleep", lambda seconds: desk.post("play/", speed=0))
    desk.post("do/jump/", to="20m")
    assert applying.SLICE <= desk.history.position - before < 2 * applying.SLICE
