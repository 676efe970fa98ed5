import csv
import io
from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from engine import Market, Order, price
from sandbox.screen import sweeps
from sandbox.screen.panels.queues import Queues
from sandbox.trading import store
from sandbox.trading.models import TradingSession


def upload(desk, data):
    return desk.client.post("/sessions/import/", {"file": SimpleUploadedFile("a.yaml", data)})


def newest():
    session = TradingSession.objects.latest("created")
    with store.reading(session.pk) as history:
        return session, history


def test_an_export_imports_to_the_same_state(desk):
    desk.post("place/", side="buy", qty=3000, price="20.04", type="cross", by="Zoë: #1")
    desk.post("do/jump/", to="250ms")
    assert upload(desk, desk.get("scenario.yaml").content).status_code == 302
    session, history = newest()
    assert session.pk != desk.pk
    assert history.events == desk.history.events


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("steps:\n  - order: {side: buy, qty: 1,000}", "Line 2"),
        ("steps:\n  - advance: 1s\n  - advance: 09:00", "Line 3: time cannot go backwards"),
    ],
)
def test_a_bad_file_gets_its_line(desk, text, message):
    assert message in upload(desk, text.encode()).text
    assert TradingSession.objects.count() == 1


@pytest.mark.parametrize("name", ["=1+1", "@A1", "-2", "007"])
def test_a_name_stays_text_in_a_spreadsheet(desk, name):
    desk.post("place/", side="buy", qty=100, price="20.03", by=name)
    orders, trades = (
        list(csv.DictReader(io.StringIO(desk.get(path).content.decode("utf-8-sig"))))
        for path in ("orders.csv", "trades.csv")
    )
    assert orders[-1]["participant"] == trades[0]["buyer"] == f"'{name}"
    assert (trades[0]["buyer_fee"], trades[0]["seller_fee"]) == ("0.30", "-0.20")


def test_a_fork_parts_from_its_parent_where_it_was_changed(desk):
    desk.post("place/", side="buy", qty=100, price="20.03")
    desk.post("fork/", at=11)
    fork, history = newest()
    assert (history.position, desk.history.position) == (11, 12)
    desk.client.post(fork.get_absolute_url() + "place/", {"side": "buy", "qty": 200, "price": "20.03"})
    assert desk.get(f"compare/{fork.pk}/").context["first"] == 12


def test_rulebooks_differ_by_outcome_and_not_by_citation(desk):
    desk.post("place/", side="buy", qty=100, price="20.03")
    assert desk.get("compare/nmc-2005/").context["first"] is None
    desk.post("place/", side="buy", qty=100, price="19", type="hunter")
    assert desk.get("compare/nmc-2005/").context["first"] == 13


def test_looking_back_changes_nothing(desk):
    assert "3 of 11" in desk.get("past/", at=3).text.replace("</b>", "")
    assert desk.history.position == 11


@pytest.fixture
def market():
    market = Market()
    market.apply(Order("buy", 100, price("10.10"), "h", type="hunter"))
    market.apply(
        Order("buy", 700, price("10"), "d", display=200, discretion=price("10.25"), discretion_qty=300)
    )
    market.apply(Order("buy", 500, price("10.10"), "r", display=100))
    market.apply(Order("buy", 50, price("10.10"), "p"))
    return market


def test_the_ladders_queue_is_the_order_in_which_shares_trade(market):
    queues = Queues().follow(SimpleNamespace(market=market, events=[]))
    queue = queues.at("buy", price("10.10")).first(99)
    assert {order.id: queues.ahead_of(order) for order in market.open_orders()} == {
        "r": 0,
        "p": 100,
        "h": 850,
        "d": 0,
    }
    market.apply(Order("sell", 5000, price("10.10")))
    assert [(p.order, p.tier, p.qty) for p in queue] == [(t.buy, t.tier, t.qty) for t in market.trades]


def test_a_sweep_is_walked_tier_by_tier(market):
    stages = sweeps.stages(market.apply(Order("sell", 550, price("10.10"))))
    assert [stage[0].tier for stage in stages] == ["displayed", "reserve"]
    assert sweeps.sizes_at(stages, 1) == [
        {"order": "r", "before": (100, 300), "after": (0, 0), "traded": 400},
        {"order": "p", "before": (0, 0), "after": (0, 0), "traded": 0},
    ]
