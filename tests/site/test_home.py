import pytest
from django.apps import apps
from django.conf import settings
from django.test import Client

from engine import price
from sandbox.site.first_book import MAX_ORDERS, FirstBook
from sandbox.trading import store
from sandbox.trading.models import TradingSession
from tests.classes.markets.floor import Floor
from tests.people import sign_up

pytestmark = pytest.mark.django_db


def send(client, placed=(), **fields):
    return client.get("/", {"placed": placed, **fields}, headers={"HX-Request": "true"})


def test_an_order_meets_the_book_that_earlier_ones_left_and_cites_its_rule(client):
    answer = send(client, ["buy 400 20.03"], side="buy", qty="300", price="$20.04")
    assert [line.sentence.partition(". ")[0] for line in answer.context["stories"][0].lines] == [
        "You bought 100 shares at $20.03 from DELT's offer",
        "You bought 200 shares at $20.04 from ALFA's offer",
    ]
    assert "Rule 4905(a)(1)(A)" in answer.text
    assert answer.context["placed"] == ["buy 400 20.03", "buy 300 20.04"]


def test_looking_and_playing_store_nothing(client):
    before = {model: model.objects.count() for model in apps.get_models()}
    client.get("/")
    assert "You bought" in client.get("/", {"idea": "buy 400 20.03"}).text
    assert "You sold" in send(client, side="sell", qty="100", price="20").text
    assert {model: model.objects.count() for model in apps.get_models()} == before
    assert settings.SESSION_COOKIE_NAME not in client.cookies


def test_each_idea_does_what_it_says():
    outcomes = {}
    for idea in FirstBook([]).ideas():
        market = FirstBook([idea.text]).history.market
        outcomes[idea.name] = {trade.price for trade in market.trades}, len(market.open_orders("YOU"))
    assert outcomes == {
        "Trade now": ({price("20.03")}, 0),
        "Wait in line": (set(), 1),
        "Sweep two prices": ({price("20.03"), price("20.04")}, 0),
    }


def test_an_emptied_book_is_still_drawn(client):
    page = send(client, ["buy 1900 21", "sell 2100 19"]).text
    assert "No offers" in page
    assert "No bids" in page


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"side": "buy", "qty": "<b>", "price": "20"}, "&lt;b&gt;&#x27; is not"),
        ({"side": "buy", "qty": "100", "price": "20,05"}, "ambiguous"),
        ({"side": "buy", "qty": "100", "price": ""}, "The limit price box is empty."),
        ({"side": "hold", "qty": "100", "price": "20"}, "is not known"),
        ({"idea": "buy"}, "is not an order"),
    ],
)
def test_a_bad_order_is_named_and_loses_no_earlier_one(client, fields, said):
    answer = send(client, ["buy 200 20.00"], **fields)
    assert said in answer.text
    assert answer.context["placed"] == ["buy 200 20.00"]


def test_the_engine_rejects_an_order_that_is_too_large(client):
    assert "Rule 4903(f)" in send(client, side="buy", qty="999999999999", price="20").text


def test_the_number_of_orders_is_bounded(client):
    full = ["buy 100 19.00"] * MAX_ORDERS
    answer = send(client, full, idea="buy 100 19")
    assert "This book takes 30 orders" in answer.text
    assert answer.context["placed"] == full
    for placed in ([*full, "buy 100 19"], ["nonsense"]):
        assert send(client, placed).status_code == 400
        assert client.post("/sessions/from-home/", {"placed": placed}).status_code == 400
    assert not TradingSession.objects.exists()


def test_the_very_market_carries_on_in_a_session(client):
    placed = ["buy 400 20.03", "buy 200 20.00", "buy 999999999 20"]
    url = client.post("/sessions/from-home/", {"placed": placed}).url
    with store.reading(TradingSession.objects.get().pk) as history:
        assert history.events == FirstBook(placed).history.events
        assert history.market.account("YOU").position == 400
    assert (client.get(url).status_code, Client().get(url).status_code) == (200, 404)


def test_a_returning_student_is_offered_their_lesson_first_and_their_class():
    floor = Floor()
    student = floor.ann.client
    assert "Carry on:" not in student.get("/").text
    student.post("/lessons/first/")
    page = student.get("/").text
    assert page.index("Carry on: Reading a book") < page.index("Take the first lesson")
    assert f'href="{floor.room}work/"' in page
    assert f'href="{floor.room}"' in floor.teacher.client.get("/").text
    assert floor.room not in Client().get("/").text


def test_signing_in_is_offered_until_it_is_done(client, db):
    assert ">Sign in</a>" in client.get("/").text
    assert ">Sign in</a>" not in sign_up(client, "someone").get("/").text
