"""Suspect trades, and filters on lists of trades."""

import pytest

from engine import dollars
from tests.classes.markets.floor import Floor


def cross(seller, buyer, qty, price, **terms):
    seller.place("sell", qty, price)
    buyer.place("buy", qty, price, **terms)


def listed(floor, **query):
    page = floor.teacher.get("suspects/", **query).context["page"]
    return [
        (each.deal.trade.number, each.reasons, dollars(each.deal.moved), each.deal.gainer) for each in page
    ]


def test_a_gift_is_listed_counted_and_broken(floor):
    cross(floor.bo, floor.ann, 100, "20.02")
    cross(floor.ann, floor.bo, 5000, "20.90", capacity="principal")
    assert listed(floor) == [(2, ["far"], "4510.00", "Ann")]  # 90 cents a share, and the credit
    assert "1 suspect trade<" in floor.teacher.get().text
    assert "suspect" not in floor.teacher.get("projector/").text + floor.ann.get().text
    for _ in range(2):  # as by two members of staff
        assert floor.teacher.post("suspects/", numbers="2").status_code == 302
    assert floor.table() == ["1,Bo,2.20,-100,100", "2,Ann,-2.30,100,100"]
    assert "No suspect trades" in floor.teacher.get().text
    assert floor.teacher.post("suspects/", numbers="1 9").text == "There is no trade 9."
    assert floor.market.broken_trades == {2}


def test_a_trade_is_judged_by_the_price_at_its_time(floor):
    cross(floor.ann, floor.bo, 100, "20")
    floor.teacher.post("rules/", value="25", switches="on", collar="")
    cross(floor.ann, floor.bo, 100, "25")
    assert listed(floor) == []


def test_a_self_trade_is_listed(floor):
    cross(floor.ann, floor.ann, 100, "20.30")
    assert listed(floor) == [(1, ["self"], "0.00", "Ann")]


def test_farming_credits_with_a_friend_is_listed_and_two_way_trading_is_not(fair):
    for _ in range(3):
        cross(fair.ann, fair.bo, 10_000, "20")
        fair.ann.place("buy", 10_000, "20")
        fair.bo.place("sell", 10_000, "20")
    assert listed(fair) == [(number, ["one_way"], "20.00", "Ann") for number in range(1, 7)]
    for _ in range(2):
        cross(fair.bo, fair.ann, 10_000, "20")
        fair.bo.place("buy", 10_000, "20")
        fair.ann.place("sell", 10_000, "20")
    assert listed(fair) == []


def test_a_throwaway_that_loses_to_one_student_is_listed_even_once_removed(fair):
    cross(fair.ann, fair.bo, 100, "20")
    cross(fair.ann, fair.join("Cy"), 9000, "20.01")
    fair.remove("Cy")
    assert listed(fair) == [(2, ["latecomer"], "108.00", "Ann")]
    assert listed(fair, by="Bo") == []


def test_selling_into_a_market_that_friends_have_pushed_is_listed(db):
    floor = Floor(traders="thin", seed=7)
    for _ in range(80):
        floor.bo.place("buy", 5000, "", type="market")
        floor.teacher.post("do/jump/", to="10s")
    floor.teacher.post("do/jump/", to="1m")
    assert listed(floor) == []
    floor.teacher.place("buy", 1000, dollars(bid := floor.market.nbbo().bid))
    floor.ann.place("sell", 1000, dollars(bid))
    assert {(*reasons, gainer) for _, reasons, _, gainer in listed(floor)} == {("pushed", "Ann")}


@pytest.fixture
def traded(floor):
    cy = floor.join("Cy")
    cross(floor.ann, floor.bo, 100, "20.00")
    floor.teacher.post("do/jump/", to="60.5s")
    cross(floor.bo, cy, 200, "20.10")
    floor.teacher.post("do/jump/", to="1m")
    floor.quote("19.95", "20.05")
    cross(cy, floor.ann, 300, "25.00", capacity="principal")
    floor.teacher.post("do/break_trade/", number=2)
    return floor


def numbers(person, **query):
    """The page and its download must agree."""
    shown = [trade.number for trade in person.get("trades/", **query).context["page"]][::-1]
    assert [
        int(row.split(",")[0]) for row in person.get("trades.csv", **query).text.splitlines()[1:]
    ] == shown
    return shown


def test_trades_can_be_filtered(traded):
    for query, expected in (
        ({}, [1, 2, 3]),
        ({"by": "Cy"}, [2, 3]),
        ({"price_from": "20.10", "price_to": "$24"}, [2]),
        ({"qty_from": "200"}, [2, 3]),
        ({"qty_to": "0"}, []),
        ({"time_from": "10:01", "time_to": "10:01:00"}, [2]),
        ({"time_from": "2005-01-31 10:02"}, [3]),
        ({"flagged": "on"}, [3]),
        ({"broken": "on"}, [2]),
        ({"by": "Ann", "qty_to": "100"}, [1]),
    ):
        assert numbers(traded.teacher, **query) == expected, query
    assert 'trades.csv?by=Cy"' in traded.teacher.get("trades/", by="Cy", page=1).text
    reports = traded.teacher.get("accounts/", by="Ann", qty_from="200").context["reports"]
    assert [trade.number for trade, _, _ in reports] == [3]


def test_a_students_filter_finds_no_name_but_their_own(traded):
    assert [numbers(traded.ann, by=name) for name in ("Ann", "Bo", "Cy", "Nobody")] == [[1, 3], [], [], []]
    assert ">Bo<" not in traded.ann.get("trades/").text


def test_a_mistake_in_a_filter_is_named(traded):
    page = traded.teacher.get("trades/", price_from="21", price_to="20", time_to="noonish").text
    assert "so nothing could match" in page
    assert 'value="noonish"' in page
    assert traded.teacher.get("trades.csv", qty_from="many").status_code == 400
