import pytest
from django.test import Client

from engine import Order, price
from sandbox.trading import admission, store
from sandbox.trading.models import Trader
from tests.classes.markets.floor import Floor
from tests.desks import upload
from tests.flows.messages import TEXT
from tests.people import PASSWORD, sign_up


def test_students_trade_under_their_own_names_with_their_own_numbering(floor):
    assert '?id=%231"' in floor.bo.place("sell", 300, "20.05", by="Ann")
    assert '?id=%231"' in floor.ann.place("buy", 100, "20.05")
    (trade,) = floor.market.trades
    assert (trade.buyer, trade.seller) == ("Ann", "Bo")
    assert floor.teacher.get("leaderboard.csv").text.splitlines()[1:] == [
        "1,Bo,5.20,-100,100",  # five cents over the value, and the fee or the credit
        "2,Ann,-5.30,100,100",
    ]


def test_nobody_touches_anothers_order_or_runs_the_market(floor):
    floor.bo.program().order("sell", 300, "20.05", id="x")
    program, before = floor.ann.program(), floor.market.order("2/x")
    for order_id in ("x", "2/x", "../2/x"):
        assert floor.ann.post("cancel/", id=order_id).text == f"You have no order {order_id}."
        assert "You have no order" in floor.ann.post("do/replace/", id=order_id, qty=1).text
        assert program.post({"cancel": order_id}).status_code == 400
    steps = [{"advance": "1s"}, {"suspend": "Bo"}, {"break_trade": 1}, {"quote": {"venue": "A", "bid": "30"}}]
    steps += [
        {"order": {"side": "buy", "qty": 1, "price": "1", field: "Bo"}} for field in ("by", "preference")
    ]
    assert {program.post(step).status_code for step in steps} == {403}
    assert (
        floor.ann.post("play/", speed=10).status_code
        == program.post({"speed": 10}, "/clock").status_code
        == 403
    )
    assert floor.ann.post("run/", state="paused").status_code == 404
    assert program.order("buy", 100, "19", id="x").status_code == 200  # the same id is hers to use
    assert floor.market.order("2/x") == before
    assert "is a student" in floor.teacher.place("buy", 1, "1", by="Ann")
    assert floor.teacher.post("rewind/", to="undo").status_code == 409


def test_a_pause_stops_orders_and_the_clock_but_not_cancels(floor):
    floor.ann.place("buy", 100, "19")
    floor.teacher.post("play/", speed=1)
    floor.teacher.post("run/", state="paused")
    assert floor.ann.program().get().json()["speed"] == 0
    assert "Trading is paused" in floor.ann.place("buy", 100, "19")
    assert floor.teacher.post("play/", speed=1).status_code == 409
    assert floor.ann.post("cancel/", id="#1").status_code == 204
    floor.teacher.post("run/", state="open")
    assert "Placed" in floor.ann.place("buy", 100, "19")


def test_a_position_limit_counts_open_orders_and_replaces(floor):
    floor.teacher.post("run/", position_limit="1,000")
    floor.bo.place("sell", 300, "20")
    floor.ann.place("buy", 800, "20")
    assert "you may buy 200 more" in floor.ann.place("buy", 201, "19")
    assert "you may buy 200 more" in floor.ann.post("do/replace/", id="#1", qty=701).text
    assert "you may sell 1,300 more" in floor.ann.place("short", 1301, "21")
    assert "Placed" in floor.ann.place("sell", 1300, "21")
    assert floor.teacher.post("run/", position_limit="lots").status_code == 400
    floor.teacher.post("run/", position_limit="")
    assert "Placed" in floor.ann.place("buy", 5000, "19")


def test_a_trader_has_a_limit_on_open_orders(floor, monkeypatch):
    monkeypatch.setattr(admission, "MAX_OPEN_ORDERS", 2)
    program = floor.ann.program()
    assert [program.order("buy", 1, "19").status_code for _ in range(3)] == [200, 200, 409]


def test_news_reaches_students_as_text_and_keeps_its_place_in_the_replay(floor):
    floor.ann.place("buy", 100, "19")
    floor.teacher.post("run/", news="<b>Profits</b> up")
    assert "&lt;b&gt;Profits" in floor.ann.get().text
    assert floor.ann.program().get().json()["news"] == [
        {"time": "2005-01-31T10:00:00", "text": "<b>Profits</b> up"}
    ]
    assert ["Profits" in floor.teacher.get("past/", at=at).text for at in (0, 1, 0)] == [False, True, False]


def test_suspending_breaking_and_closing(floor):
    floor.bo.place("sell", 900, "20.05", display=100)
    floor.ann.place("buy", 100, "20.05")
    assert "did you mean Ann?" in floor.teacher.post("do/access/", participant="ann", access="suspend").text
    floor.teacher.post("do/access/", participant="Ann", access="suspend")
    assert "Rule 4908" in floor.ann.place("buy", 100, "20.05")
    floor.teacher.post("run/", state="closed")
    assert "2nd of 2" in floor.ann.get().text
    assert "has closed" in floor.bo.place("buy", 100, "19")
    assert floor.teacher.post("run/", state="open").status_code == 409
    floor.teacher.post("do/break_trade/", number=1)
    assert floor.market.account("Ann").position == 0
    assert "was broken" in floor.ann.get().text
    assert "+800" in floor.teacher.get("past/", at=1).text
    assert floor.teacher.post("share/").status_code == 302


def test_a_removed_student_loses_page_token_and_orders_and_a_namesake_is_someone_new(floor):
    program = floor.ann.program()
    floor.ann.place("buy", 100, "19")
    floor.remove("Ann")
    assert (floor.ann.get().status_code, program.get().status_code) == (404, 401)
    assert floor.market.open_orders() == []
    assert "Ann" not in floor.teacher.get("projector/").text
    assert "Removed" in floor.teacher.get().text
    assert "You trade as Ann (2)" in floor.join("Ann").get().text
    assert Client().get(floor.ann.url).status_code == 404


@pytest.mark.parametrize("name", ["YOU", "NOISE", "ALFA"])
def test_a_student_cannot_take_over_a_firm_by_its_name(floor, name):
    floor.teacher.place("buy", 100, "19", by="ALFA")
    assert f"You trade as {name} (2)" in floor.join(name).get().text


def test_a_place_follows_a_student_into_an_account(floor):
    floor.ann.place("buy", 123, "19")
    sign_up(floor.ann.client, "ann")
    assert "123" in floor.ann.get("orders/").text


def test_a_class_can_trade_into_imported_order_flow(db):
    floor = Floor()
    source = floor.teacher
    upload(source, TEXT.encode())
    source.client.post(floor.room + "markets/new/", {"traders": source.pk})
    market = floor.classroom.markets.latest("created")
    assert 'id="feed-sell-100300"' in floor.ann.client.get(f"/markets/{market.pk}/").text


def test_an_order_that_was_on_its_way_as_its_student_was_removed_is_refused(floor):
    trader = Trader.objects.select_related("session").get(name="Ann")
    floor.remove("Ann")
    with pytest.raises(admission.NotYoursError):
        store.submit(floor.pk, Order("buy", 100, price("19")), trader=trader)


def test_signing_in_gives_up_a_second_place_in_the_same_market(floor):
    sign_up(floor.ann.client, "ann")
    twin = floor.join("Ann B")
    program = twin.program()
    program.order("buy", 100, "19")
    twin.client.post("/accounts/login/", {"username": "ann", "password": PASSWORD})
    assert (program.get().status_code, floor.market.open_orders()) == (401, [])
    assert "You trade as Ann<" in twin.get().text
