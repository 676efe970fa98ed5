import re
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import get_resolver
from django.utils import timezone

from sandbox.classes.people import joining
from sandbox.hosting import guesses, rates
from sandbox.hosting.models import Guess
from sandbox.hosting.sizes import MAX_UPLOAD
from sandbox.trading import capacity, store
from sandbox.trading.models import TradingSession
from tests.classes.markets.floor import Floor
from tests.desks import Program
from tests.people import PASSWORD, sign_up
from tests.remote import Bot, Browser, fetch
from tests.server import CHECKOUT
from tests.services import until


@pytest.fixture
def clock(monkeypatch):
    now = [0.0]
    monkeypatch.setattr(rates, "monotonic", lambda: now[0])
    return now


def test_a_participant_may_send_a_hundred_requests_a_second_and_no_more(db, clock):
    floor = Floor()
    eager, other = floor.ann.program(), floor.bo.program()
    statuses = [eager.get("/events").status_code for _ in range(1501)]
    assert statuses == [200] * 1500 + [429]
    refusal = eager.order("buy", 1, "10")
    assert (refusal["Retry-After"], refusal.json()["detail"][:17]) == ("1", "Too many requests")
    assert other.order("buy", 1, "10").status_code == 200
    clock[0] += 1
    assert [eager.order("buy", 1, "10").status_code for _ in range(101)] == [200] * 100 + [429]


def test_a_browser_is_counted_by_its_visitor(clock, desk, open_desk):
    assert [desk.get("orders.csv").status_code for _ in range(1502)][-2:] == [429, 429]
    assert open_desk().get().status_code == 200


def test_a_lecture_hall_behind_one_address_trips_nothing(db, clock):
    floor = Floor()
    for number in range(300):  # all in the same instant, and everyone mistypes the code once
        student = Client()
        student.get("/classes/")
        assert "No class has" in student.post("/classes/", {"code": "WRONG", "name": "S"}).text
        assert (
            student.post("/classes/", {"code": floor.classroom.code, "name": f"S{number}"}).status_code == 302
        )
        assert student.post("/api/v1/sessions", {}, "application/json").status_code == 201


def test_wrong_passwords_are_throttled_for_that_name_and_address_only(db):
    for name in ("ann", "bo"):
        sign_up(Client(), name)

    def sign_in(name, password=PASSWORD, address="127.0.0.1"):
        return Client(REMOTE_ADDR=address).post("/accounts/login/", {"username": name, "password": password})

    assert [sign_in("ann").status_code for _ in range(11)] == [302] * 11
    assert [sign_in("ANN", "guess").status_code for _ in range(11)] == [200] * 10 + [429]
    assert "Wait 15 minutes" in sign_in("ann").text
    assert sign_in("bo").status_code == sign_in("ann", address="127.0.0.2").status_code == 302
    Guess.objects.update(made=timezone.now() - guesses.WINDOW)
    assert sign_in("ann").status_code == 302


def test_wrong_join_codes_are_throttled_by_browser_and_by_address(db, monkeypatch):
    def guess(browser):
        browser.get("/classes/")
        return browser.post("/classes/", {"code": "WRONG", "name": "S"}).status_code

    monkeypatch.setattr(joining, "JOIN_CODES", joining.JOIN_CODES._replace(by_address=13))
    one = Client()
    assert [guess(one) for _ in range(11)] == [200] * 10 + [429]
    assert [guess(Client()) for _ in range(4)] == [200] * 3 + [429]


def test_reset_emails_are_throttled(db, settings, mailoutbox):
    settings.EMAIL_HOST = "localhost"
    client = sign_up(Client(), "ann")
    assert [client.post("/accounts/reset/", {"email": "ann@example.com"}).status_code for _ in range(4)][
        -1
    ] == 429
    assert len(mailoutbox) == 3


@pytest.mark.parametrize(
    ("https", "forwarded", "address"),
    [
        (False, "1.1.1.1", "127.0.0.1"),
        (True, "9.9.9.9, 1.1.1.1", "1.1.1.1"),
        (True, "2001:db8::7", "2001:db8::/64"),
    ],
)
def test_only_the_proxys_word_on_an_address_is_taken(rf, settings, https, forwarded, address):
    settings.HTTPS = https
    assert rates.address_of(rf.get("/", headers={"X-Forwarded-For": forwarded})) == address


def test_a_visitor_has_a_limit_on_sessions_which_lessons_do_not_use_up(desk, monkeypatch):
    monkeypatch.setattr(store, "MAX_SESSIONS", 2)
    assert desk.client.post("/lessons/first/").status_code == desk.post("fork/").status_code == 302
    for path in ("/sessions/new/", desk.url + "fork/", "/challenges/buy-20000/"):
        refusal = desk.client.post(path, headers={"Accept": "text/html"})
        assert (refusal.status_code, "Delete one first" in refusal.text) == (409, True)
    assert TradingSession.objects.count() == 3


def test_a_full_session_refuses_commands_and_can_still_be_read(desk, monkeypatch):
    monkeypatch.setattr(capacity, "MAX_COMMANDS", 12)
    answers = [desk.post("place/", side="buy", qty=1, price="19").text for _ in range(2)]
    assert ["holds at most 12 commands" in each for each in answers] == [False, True]
    assert desk.get("scenario.yaml").text.count("\n  - ") == 12


@pytest.mark.parametrize("to", ["2005-02-02 16:00", "2090-01-03 10:00"])
def test_a_jump_with_too_much_work_is_refused_before_any_is_done(db, to):
    program = Program(traders={"preset": "calm"})
    before = program.get().json()
    assert "take a shorter one" in program.post({"advance": to}).json()["detail"]
    assert program.get().json() == before


def test_an_upload_or_a_body_that_is_too_large_is_refused(single):
    for path, kind, size, cause in (
        ("/sessions/import/lobster/", "multipart/form-data; boundary=x", MAX_UPLOAD + 1, "at most 32 MiB"),
        ("/sessions/new/", "application/x-www-form-urlencoded", 3_000_000, "at most 2,560 KiB"),
        ("/api/v1/sessions", "application/json", 70_000, "at most 64 KiB"),
    ):
        answer = fetch(single.url + path, b" " * size, {"Content-Type": kind})
        assert (answer.status, cause in answer.text) == (413, True)
    in_chunks = ([b"{", b"}"], [b" " * 2**20] * 34)
    assert [fetch(single.url + "/api/v1/sessions", iter(body)).status for body in in_chunks] == [201, 413]


def test_a_stuck_session_takes_only_its_share_of_threads(pair):
    stuck, free = Bot(pair[0]), Bot(pair[0])
    with ThreadPoolExecutor(40) as pool, psycopg.connect(pair[0].environment["DATABASE_URL"]) as database:
        database.execute("SELECT 1 FROM trading_tradingsession WHERE id = %s FOR UPDATE", [stuck.pk])
        waiting = [pool.submit(stuck.post, {"advance": "1s"}) for _ in range(40)]
        until(lambda: database.execute("SELECT count(*) FROM pg_locks WHERE NOT granted").fetchone()[0])
        assert [free.post({"advance": "1s"}).status for _ in range(20)] == [200] * 20
        assert not any(each.done() for each in waiting)
        database.rollback()
        assert {each.result().status for each in waiting} == {200}


def test_one_browsers_commands_to_many_slow_sessions_take_one_thread(pair):
    greedy, free = Browser(pair[0]), Bot(pair[0])
    pages = [greedy.post("/sessions/new/").path for _ in range(25)]
    blocked = "SELECT count(*) FROM pg_locks WHERE NOT granted"
    with ThreadPoolExecutor(25) as pool, psycopg.connect(pair[0].environment["DATABASE_URL"]) as database:
        for pk in (page.split("/")[2] for page in pages):
            database.execute("SELECT 1 FROM trading_tradingsession WHERE id = %s FOR UPDATE", [pk])
        waiting = [pool.submit(greedy.post, page + "do/jump/", to="1s") for page in pages]
        until(lambda: database.execute(blocked).fetchone()[0])
        assert [free.post({"advance": "1s"}).status for _ in range(20)] == [200] * 20
        assert (database.execute(blocked).fetchone()[0], greedy.get("/").status) == (1, 200)
        database.rollback()
        assert {each.result().status for each in waiting} == {200}


def _views(patterns, prefix=""):
    for each in patterns:
        if hasattr(each, "url_patterns"):
            yield from _views(each.url_patterns, prefix + str(each.pattern))
        else:
            yield prefix + str(each.pattern), each.callback


def test_only_the_api_and_launches_do_without_a_csrf_token_and_they_take_no_cookie(desk):
    exempt = [
        route for route, view in _views(get_resolver().url_patterns) if getattr(view, "csrf_exempt", False)
    ]
    # A learning platform posts to these from its own site, and they never read the session.
    assert {route for route in exempt if not re.match(r"api/\^?v1/", route)} == {
        f"lti/{step}/" for step in ("login", "launch", "pick")
    }
    assert desk.client.post(f"/api/v1/sessions/{desk.pk}/commands", {}, "application/json").status_code == 401


def test_pages_forbid_inline_script_and_have_none(desk):
    assert desk.get()["Content-Security-Policy"].startswith("default-src 'self';")
    assert "unsafe" not in desk.get()["Content-Security-Policy"]
    inline = re.compile(r"<script(?![^>]* src=)|\son[a-z]+=|hx-on|\sstyle=|javascript:")
    assert [
        path.name for path in (CHECKOUT / "templates").rglob("*.*") if inline.search(path.read_text())
    ] == []


def test_a_file_that_causes_too_much_work_is_refused_at_its_line(desk, monkeypatch):
    def upload():
        text = "steps:\n  - order: {side: buy, qty: 1, price: 1, tif: gtco}\n" + "  - advance: 30d\n" * 9
        return desk.client.post(
            "/sessions/import/", {"file": SimpleUploadedFile("a.yaml", text.encode())}
        ).text

    monkeypatch.setattr(capacity, "MAX_EVENTS", 100)
    assert re.search("Line 5: a session holds at most .* 100 events", upload())
    monkeypatch.setattr(capacity, "MAX_PLAY_SECONDS", -1)
    assert "seconds to play" in upload()
