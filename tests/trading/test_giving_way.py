"""Each kind of long work pauses where the server can let others in, and more often as it grows."""

import openpyxl
import pytest
from django.db import OperationalError, connection

from engine import Order, Settings
from sandbox import pacing
from sandbox.cases import trial
from sandbox.cases.catalogue import CASES
from sandbox.classes.models import Classroom
from sandbox.text import tables
from sandbox.trading import debriefs, history, index, log, store
from sandbox.trading.models import TradingSession
from tests.classes.gradebook.term import enrol
from tests.classes.markets.floor import Floor
from tests.classes.roster.test_reading import saved
from tests.flows.lobster.days import imported
from tests.trading.test_capacity import upload

ORDER = "  - order: {{side: {}, qty: 100, price: 20, by: {}}}\n".format
ORDERS = ORDER("buy", "YOU") + ORDER("sell", "ALFA")


@pytest.fixture
def pauses(monkeypatch):
    """Counts the pauses in an action, outside any transaction but the test's own."""

    def count(action):
        depth, seen = len(connection.atomic_blocks), []
        monkeypatch.setattr(pacing.pace, "pause", lambda: seen.append(len(connection.atomic_blocks)))
        action()
        return seen.count(depth)

    return count


@pytest.mark.parametrize(
    "path",
    [
        *("orders.csv", "trades.csv", "scenario.yaml", "orders/", "trades/", "accounts/", "order/?id=%231"),
        *("compare/nmc-2005/", "past/?at=199", "/accounts/data.json"),
    ],
)
def test_a_page_that_reads_a_whole_session_gives_way(desk, pauses, monkeypatch, path):
    monkeypatch.setattr(history, "STRETCH", 2)
    upload(desk, "steps:\n" + ORDERS * 100)
    desk.get()
    answers = []
    assert pauses(lambda: answers.append(desk.client.get(path if path[0] == "/" else desk.url + path))) >= 100
    assert answers[0].status_code == 200


def test_an_index_that_is_read_in_stretches_is_the_same(desk, pauses, monkeypatch):
    upload(desk, "steps:\n" + ORDERS * 100)
    whole, stretched, events = desk.history.index, index.Index(), desk.history.events
    monkeypatch.setattr(index, "STRETCH", 7)
    assert pauses(lambda: stretched.catch_up(events)) == (len(events) - 1) // 7
    assert vars(stretched.of("YOU")) == vars(whole.of("YOU"))


def test_a_long_log_is_stored_in_parts_and_is_named_only_when_whole(desk, monkeypatch):
    owner, append = desk.session.owner, log.append
    commands = [Order("buy", qty, 200_000) for qty in range(1, 26)]
    newest, seen = TradingSession.objects.order_by("created").last, []

    def noting(key, rows):
        seen.append((newest().name, len(rows)))
        if len(seen) == 5:
            raise OperationalError
        append(key, rows)

    monkeypatch.setattr(store, "ROWS_A_TRANSACTION", 10)
    monkeypatch.setattr(log, "append", noting)
    session = store.create_session(owner, "Long", Settings(), commands)
    assert seen == [("Long (incomplete)", rows) for rows in (10, 10, 5)]
    assert (session.name, store.snapshot(session.pk).commands) == ("Long", commands)
    with pytest.raises(OperationalError):
        store.create_session(owner, "Broken", Settings(), commands)
    assert newest() == session


def test_a_workbook_gives_way_while_it_is_opened_and_at_each_row(pauses):
    book = openpyxl.Workbook()
    for number in range(300):
        book.active.append([f"Student {number}", f"s{number}@example.com"])
    data = saved(book)
    assert pauses(lambda: tables.sheets_of(data)) > 2 * 300


@pytest.mark.parametrize("name", ["canvas.csv", "moodle.csv", "gradebook.csv"])
def test_a_gradebooks_export_gives_way_for_each_student(cast, pauses, name):
    before = pauses(lambda: cast.owner.get(cast.room + name))
    classroom = Classroom.objects.get(pk=cast.room.split("/")[2])
    for number in range(20):
        enrol(classroom, f"Student {number}", student_id=f"s{number}")
    assert pauses(lambda: cast.owner.get(cast.room + name)) >= before + 20


def test_a_debrief_gives_way_at_each_command(db, pauses):
    floor = Floor(traders="calm", seed=1)
    floor.ann.place("buy", 100, "", type="market")
    floor.teacher.post("do/jump/", to="2m")
    floor.teacher.post("run/", state="closed")
    session = TradingSession.objects.get(pk=floor.pk)
    assert pauses(lambda: debriefs.overview(session)) >= floor.history.position > 100
    assert pauses(lambda: debriefs.overview(session)) == 0


def test_a_cases_trial_gives_way_at_each_second(pauses, monkeypatch):
    monkeypatch.setattr(trial, "SEEDS", [1])
    case = min(CASES.values(), key=lambda each: each.length * len(each.roles))
    assert pauses(lambda: trial.trial(case)) >= case.length.total_seconds()


def test_a_lobster_import_gives_way_more_often_as_the_file_grows(pauses):
    def bids(count):
        return "".join(f"{34200 + at},1,{at + 1},100,100000,1\n" for at in range(count))

    assert pauses(lambda: imported(bids(3000))) >= pauses(lambda: imported(bids(1000))) + 4
