"""A market that fills up, and commands and comparisons that would never end."""

from itertools import count

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from sandbox import pacing
from sandbox.scenarios.document import MAX_STEPS
from sandbox.trading import capacity, clocks
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession
from tests.classes.markets.floor import Floor

BID = "  - order: {{side: buy, qty: 100, price: {}, by: ALFA}}\n".format
PEGS = "steps:\n" + BID(19) + "  - order: {side: buy, qty: 100, peg: regular}\n" * 60


@pytest.fixture
def slow(monkeypatch):
    """From the call on, each look at the processor's clock costs that many seconds."""

    def start(seconds):
        looks = count()
        monkeypatch.setattr(pacing, "thread_time", lambda: seconds * next(looks))

    return start


def upload(desk, text):
    answer = desk.client.post("/sessions/import/", {"file": SimpleUploadedFile("a.yaml", text.encode())})
    if answer.status_code == 302:
        desk.url, desk.pk = answer.url, TradingSession.objects.latest("created").pk
    return answer


def test_a_full_market_says_so_on_every_screen_and_keeps_room_to_wind_down(db, monkeypatch):
    floor = Floor(traders="volatile", seed=1)
    floor.ann.place("buy", 100, "1.00")
    floor.bo.place("buy", 100, "1.00")
    floor.bo.place("buy", 100, "", type="market")
    monkeypatch.setattr(capacity, "MAX_COMMANDS", 2000)
    floor.teacher.post("play/", speed=600)
    assert (
        "At 600\N{MULTIPLICATION SIGN} this market will be full in about 1 minute."
        in floor.teacher.get().text
    )
    while (session := TradingSession.objects.get(pk=floor.pk)).speed:
        clocks.tick(floor.pk, session.tick_due)
    for page in (floor.ann.get(), floor.teacher.get(), floor.teacher.get("projector/")):
        assert "This market is full, so its clock has stopped" in page.text
    assert "holds at most 2,000 commands" in floor.ann.place("buy", 100, "1.00")
    assert floor.teacher.post("play/", speed=1).status_code == 409

    assert [floor.ann.post("cancel/", id="#1").status_code for _ in range(2)] == [204, 409]
    floor.remove("Bo")
    assert floor.market.open_orders("Ann") == floor.market.open_orders("Bo") == []
    floor.teacher.post("do/break_trade/", number=1)
    assert floor.market.broken_trades == {1}
    floor.teacher.post("run/", state="closed")
    assert "The market has closed" in floor.ann.get().text
    assert upload(floor.teacher, floor.teacher.get("scenario.yaml").text).status_code == 302


def test_a_file_holds_all_that_a_session_can():
    assert capacity.MAX_COMMANDS * (1 + capacity.KEPT) <= MAX_STEPS


def test_only_a_speed_that_would_soon_fill_the_market_is_warned_of(open_desk):
    desk = open_desk(traders="volatile", seed=1, start="2005-01-31 09:30")
    # A day is 117,000 commands, so the third fills it: 48 hours and 53 minutes on.
    for speed, warning in ((600, "full in about 5 minutes"), (60, ""), (0, "")):
        desk.post("play/", speed=speed)
        page = desk.get().text
        assert (warning in page, 'id="room"' in page) == (True, bool(warning))


def test_everyone_is_warned_when_the_market_is_nearly_full(db, monkeypatch):
    floor = Floor()
    monkeypatch.setattr(capacity, "MAX_COMMANDS", 10)
    warned = [(floor.ann.place("buy", 1, "10"), "nearly full" in floor.bo.get().text)[1] for _ in range(9)]
    assert warned == [False] * 7 + [True] * 2


def test_one_student_cannot_use_up_the_market_even_with_rejected_orders(db, monkeypatch):
    monkeypatch.setattr(capacity, "MAX_COMMANDS", 90)
    monkeypatch.setattr(capacity, "SURE_EVENTS", 5)
    floor = Floor()
    greedy, honest = floor.ann.program(), floor.bo.program()
    greedy.order("buy", 100, "10", id="kept")
    answers = [greedy.order("buy", 100, "10", display=500) for _ in range(90)]
    assert answers[0].json()["events"][0]["event"] == "rejected"
    assert "used your share" in answers[-1].json()["detail"]
    assert ["used your share" in each.get().text for each in (floor.ann, floor.bo)] == [True, False]
    assert 25 < floor.history.position <= 30
    assert [greedy.post({"cancel": "kept"}).status_code for _ in range(2)] == [200, 409]
    assert [honest.order("buy", 100, "10").status_code for _ in range(10)] == [200] * 10


def test_cancels_that_are_refused_overnight_count_against_the_share(db, monkeypatch):
    monkeypatch.setattr(capacity, "MAX_COMMANDS", 90)
    monkeypatch.setattr(capacity, "SURE_EVENTS", 5)
    floor = Floor()
    greedy = floor.ann.program()
    greedy.order("buy", 100, "10", id="kept", tif="gtco")
    floor.teacher.post("do/jump/", to="23:00")
    answers = [greedy.post({"cancel": "kept"}) for _ in range(40)]
    assert answers[0].json()["events"][0]["reason"] == "closed"
    assert "used your share" in answers[-1].json()["detail"]
    floor.teacher.post("do/jump/", to="11h")
    assert greedy.post({"cancel": "kept"}).json()["events"][0]["status"] == "cancelled"


def move_the_bid(floor, times):
    for cents in range(times):
        floor.quote(f"19.{cents + 1:02}", "21", "NMC")


def test_one_students_pegs_cannot_fill_the_market(db, monkeypatch):
    monkeypatch.setattr(capacity, "MAX_EVENTS", 600)
    monkeypatch.setattr(capacity, "SURE_EVENTS", 5)
    floor = Floor()
    floor.quote("19", "21", "NMC")
    floor.ann.place("buy", 100, "1.00")
    for student in (floor.bo, *[floor.ann] * 20):
        student.place("buy", 100, "", peg="regular")
    move_the_bid(floor, 40)
    assert [order.pegged for order in floor.market.open_orders("Ann")] == [False]
    assert [order.price for order in floor.market.open_orders("Bo")] == [194_000]
    assert len(floor.history.index.of("Ann").events) < 600 / 2
    assert not capacity.is_nearly_full(floor.history)


def test_a_pegs_moves_take_none_of_a_students_share_of_commands(db, monkeypatch):
    monkeypatch.setattr(capacity, "MAX_COMMANDS", 60)
    monkeypatch.setattr(capacity, "SURE_EVENTS", 5)
    floor = Floor()
    floor.quote("19", "21", "NMC")
    floor.ann.place("buy", 100, "", peg="regular")
    move_the_bid(floor, 30)
    assert len(floor.history.index.of("Ann").moves) == 30
    assert floor.ann.program().order("buy", 100, "10").status_code == 200


def test_an_upload_runs_out_of_time_inside_its_last_command(desk, slow):
    slow(20 / 90)
    assert upload(desk, PEGS).status_code == 302
    answer = upload(desk, PEGS + BID(20))
    assert "Line 63: the file takes more than the limit of 20 seconds" in answer.text


def test_a_live_command_that_runs_out_of_time_changes_nothing(desk, slow):
    upload(desk, PEGS)
    before = list(desk.market.orders())
    slow(1)
    assert "limit of 20 seconds of work" in desk.post("place/", side="buy", qty=100, price="20").text
    assert list(desk.market.orders()) == before
    assert "limit of 20 seconds of work" in desk.get("preview/", side="buy", qty=100, price="20").text


def test_compare_plays_each_command_once_and_afresh_after_an_undo(desk, monkeypatch):
    played, apply = [], History.apply
    desk.post("place/", side="buy", qty=100, price="19")
    monkeypatch.setattr(History, "apply", lambda self, logged: (played.append(1), apply(self, logged))[1])

    def cost(**query):
        played.clear()
        assert desk.get("compare/nmc-2005/", **query).status_code == 200
        return len(played)

    assert [cost(), cost(page=1), cost(page=2)] == [desk.history.position, 0, 0]
    desk.post("place/", side="buy", qty=200, price="19")
    assert cost() == 1
    desk.post("rewind/", to="undo")
    desk.post("place/", side="buy", qty=345, price="19")
    assert cost() == desk.history.position
    assert desk.get("compare/nmc-2005/", page=2).text.count("buy 345") >= 2


@pytest.mark.parametrize("limit", ["time", "events"])
def test_compare_stops_both_sides_at_its_limit(desk, slow, monkeypatch, limit):
    upload(desk, PEGS + BID(19.5) + BID(20))
    if limit == "time":
        slow(20 / 150)
    else:
        monkeypatch.setattr(capacity, "MAX_EVENTS", 130)
    page = desk.get("compare/nmc-2005/")
    assert "Both sides stop at command 62" in page.text
    assert [end["nbbo"].bid for end in page.context["ends"]] == [195_000] * 2
