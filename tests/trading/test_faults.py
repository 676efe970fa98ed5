"""A session whose replay fails opens as far as it can, and nothing of it is lost."""

import json
import sqlite3
from contextlib import closing

import pytest
from django.db import connection

from engine import Advance, Market, Order, price
from sandbox.scenarios.reading import read_scenario
from sandbox.trading import cache, clocks, models, store
from sandbox.trading.models import Entry, Recording, TradingSession
from tests import remote
from tests.classes.markets.floor import Floor
from tests.desks import Program, upload
from tests.flows.messages import TEXT
from tests.server import Server
from tests.services import until

OPENING = 11  # commands
REFUSED = '{"do":"cancel","id":"secret"}'


def restart(pk):
    models._record.cache_clear()
    with cache.holding(pk) as live:
        live.forget()


def damage(pk, seq, **fields):
    assert Entry.objects.filter(session=pk, seq=seq).update(**fields) == 1
    restart(pk)


def crash_on(monkeypatch, crashes):
    """The command is carried out first, so that a market that is kept would show it."""
    apply = Market.apply

    def crashing(market, command):
        events = apply(market, command)
        if crashes(command):
            raise KeyError
        return events

    monkeypatch.setattr(Market, "apply", crashing)


def stored(desk):
    return desk.session.market, list(Entry.objects.filter(session=desk.pk).order_by("seq").values())


@pytest.fixture
def desk(desk):
    for name in "abc":
        store.submit(desk.pk, Order("buy", 100, price("19"), name))
    desk.post("play/", speed=1)
    return desk


def stops_short(desk, position, cause):
    """Gives the export."""
    before, program = stored(desk), Program(desk.pk, desk.post("token/").context["token"])
    assert desk.history.position == position
    for page in ("", "manage/", "compare/brut-2006/"):
        assert cause in desk.get(page).text
    for page in ("past/", "commands/", "orders/", "trades/", "accounts/"):
        assert desk.get(page).status_code == 200
    assert "partial-orders.csv" in desk.get("orders.csv")["Content-Disposition"]
    assert cause in program.get().json()["fault"]
    assert cause in program.get("/events").json()["fault"]

    assert "takes no more commands" in desk.post("place/", side="buy", qty=1, price="19").text
    refusals = program.order("buy", 1, "19"), desk.post("rewind/", to=0), desk.post("play/", speed=10)
    assert [each.status_code for each in refusals] == [409] * 3
    clocks.tick(desk.pk, desk.session.tick_due)
    assert desk.session.speed == 0

    fork = desk.post("fork/").url
    assert "Placed" in desk.client.post(fork + "place/", {"side": "buy", "qty": 1, "price": "19"}).text
    assert desk.session.forks.get().log.count() == position + 1
    assert stored(desk) == before
    return desk.get("scenario.yaml").text


def ids(export):
    return [getattr(command, "id", None) for command in read_scenario(export).commands[OPENING:]]


@pytest.mark.parametrize(
    ("fields", "cause", "steps"),
    [
        ({"body": REFUSED}, "refuses command 13", ["a", "secret", "c"]),
        ({"body": '{"do":"teleport"}'}, "Command 13 cannot be read", ["a", "c"]),
        ({"body": "}\n\x07<b>"}, "Command 13 cannot be read", ["a", "c"]),
        ({"version": 2}, "stored in format 2", ["a"]),
        ({"kind": "merge"}, "neither a command nor an undo", ["a"]),
        ({"kind": "rewind", "body": "99"}, "neither a command nor an undo", ["a"]),
    ],
)
def test_an_entry_that_cannot_be_played(desk, fields, cause, steps):
    damage(desk.pk, 13, **fields)
    export = stops_short(desk, 12, cause)
    assert ids(export) == steps
    assert export.count("is left out. It was stored as") == 3 - len(steps)


def test_bytes_that_are_not_text_cost_one_entry(desk):
    with connection.cursor() as cursor:
        cursor.execute("UPDATE trading_entry SET body = %s WHERE seq = 13", [b"\xff\xfe"])
    restart(desk.pk)
    assert ids(desk.get("scenario.yaml").text) == ["a", "c"]


def test_a_command_that_crashes_the_engine_leaves_nothing_half_done(desk, monkeypatch):
    crash_on(monkeypatch, lambda command: getattr(command, "id", "") == "b")
    restart(desk.pk)
    assert ids(stops_short(desk, 12, "failed on command 13, with KeyError")) == ["a", "b", "c"]
    assert "b" not in desk.market
    monkeypatch.undo()
    restart(desk.pk)
    assert (desk.history.fault, desk.history.position) == ("", 14)


@pytest.mark.parametrize("change", [{"edition": 99}, {"rulebook": "arca"}, {"lot": 10}, None])
def test_settings_that_cannot_be_read(desk, change):
    market = json.dumps(json.loads(desk.session.market) | {"symbol": "KEPT"} | change) if change else "{"
    TradingSession.objects.update(market=market)
    restart(desk.pk)
    export = stops_short(desk, 0, "Its settings cannot be read")
    assert (ids(export), read_scenario(export).settings.symbol) == (
        ["a", "b", "c"],
        "KEPT" if change else "XYZ",
    )
    assert json.dumps(market) in export


@pytest.mark.parametrize(("fields", "cause"), [({"version": 2}, "format 2"), ({"cues": b"?"}, "is damaged")])
def test_a_recording_that_cannot_be_read(desk, fields, cause):
    upload(desk, TEXT.encode())
    position = desk.history.position
    Recording.objects.update(**fields)
    restart(desk.pk)
    assert len(read_scenario(stops_short(desk, position, cause)).commands) == position


@pytest.mark.parametrize("body", [REFUSED, "?"])
def test_damage_that_was_undone_matters_only_to_a_redo(desk, body):
    desk.post("rewind/", to="undo")
    damage(desk.pk, 14, body=body)
    assert desk.post("rewind/", to="redo").status_code == 409
    assert desk.get("past/", at=14).status_code == 200
    assert "Placed" in desk.post("place/", side="buy", qty=1, price="19").text
    restart(desk.pk)
    assert (desk.history.fault, desk.history.position) == ("", 14)


def test_a_tick_that_crashes_stops_its_clock_and_stores_nothing(open_desk, monkeypatch):
    desk = open_desk(traders="calm", seed=1)
    desk.post("play/", speed=60)
    before, start = stored(desk), desk.market.now
    crash_on(monkeypatch, lambda command: isinstance(command, Advance) and (command.to - start).seconds > 5)
    clocks.tick(desk.pk, desk.session.tick_due)
    assert (desk.session.speed, stored(desk), desk.market.now) == (0, before, start)


def test_a_student_is_told_without_the_cause_and_can_still_be_removed(db):
    floor = Floor()
    for _ in range(2):
        floor.ann.place("buy", 100, "19")
    damage(floor.pk, 2, body=REFUSED)
    assert "secret" in floor.teacher.get().text
    for text in (floor.bo.get().text, floor.teacher.get("projector/").text, floor.bo.program().get().text):
        assert ("cannot be played" in text, "secret" in text) == (True, False)
    floor.teacher.client.post(
        floor.room + "change/", {"remove": floor.classroom.enrolments.get(name="Ann").pk}
    )
    assert floor.ann.get().status_code == 404


def test_sockets_say_so_and_other_clocks_play_on(tmp_path):
    with Server(tmp_path) as server:
        owner = remote.Browser(server)
        page, sound = (owner.post("/sessions/new/", play="on").path for _ in range(2))
        bot, other = owner.bot(page), owner.bot(sound)
        with owner.socket(page) as screen, bot.stream() as stream:
            with closing(sqlite3.connect(tmp_path / "brut.sqlite3")) as database, database:
                database.execute(
                    "INSERT INTO trading_entry (session_id, seq, version, kind, body) SELECT session_id, "
                    "max(seq) + 1, 2, 'command', '' FROM trading_entry WHERE session_id = ?",
                    [bot.pk.replace("-", "")],
                )
            remote.read_until(screen, "stored in format 2")
            remote.read_until(stream, "stored in format 2")
            until(lambda: bot.get()["speed"] == 0)
            then = other.get()["time"]
            until(lambda: other.get()["time"] > then)
