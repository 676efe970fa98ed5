"""Each way of rigging a market, by each way in."""

import pytest
from django.test import Client

from engine import price
from sandbox.cases.class_rules import NO_RULES, ClassRules
from sandbox.trading.models import Trader, TradingSession
from tests.cast import appoint
from tests.classes.markets.floor import Floor, Person
from tests.people import sign_up

OURS = "This is the class's rule, not Brut's."
USUAL = {"switches": "on", "position_limit": "10000", "collar": "2"}
USUAL |= dict.fromkeys(("no_trade_through", "no_self_trades", "mark_short"), "on")


def refusal(response):
    assert response.status_code == 409
    assert response.json()["detail"].endswith(OURS)
    return response.json()["detail"]


def test_a_request_that_names_one_rule_gets_them_all_and_the_form_turns_them_off(db):
    fair, free = (TradingSession.objects.get(pk=Floor(fair=on).pk) for on in (True, False))
    assert (fair.rules, fair.position_limit) == (ClassRules(), 10_000)
    assert (free.rules, free.position_limit) == (NO_RULES, None)


def test_the_form_as_it_is_drawn_asks_for_the_usual_rules(fair):
    form = fair.teacher.client.get(fair.room + "markets/new/").context["form"]
    drawn = {field.name: field.value() for field in form if field.value() not in (None, False)}
    fair.teacher.client.post(fair.room + "markets/new/", drawn | {"name": "Second"})
    market = fair.classroom.markets.get(name="Second")
    assert (market.rules, market.position_limit) == (ClassRules(), 10_000)


@pytest.mark.parametrize(("given", "limit"), [({}, None), ({"position_limit": "500"}, 500)])
def test_the_first_releases_fields_open_a_market_where_its_bots_still_trade(fair, given, limit):
    url = fair.teacher.client.post(fair.room + "markets/new/", {"empty": "on", "name": "Old"} | given).url
    market = fair.classroom.markets.get(name="Old")
    assert (market.rules, market.position_limit) == (None, limit)
    ann = Person(fair.ann.client, url.replace("sessions", "markets"))
    ann.get()
    program = ann.program()
    assert [program.order(side, 100, "19").status_code for side in ("buy", "sell")] == [200, 200]
    assert [trade["price"] for trade in program.get().json()["trades"]] == ["19.00"]


def test_a_student_is_told_the_rules_before_trading(fair):
    assert "Prices 19.60 to 20.40" in fair.ann.get().text
    assert "Hold at most 10,000 shares" in fair.ann.get("rules/").text
    seen = fair.ann.program().get().json()
    assert (seen["collar"], seen["class_rules"]["collar"]) == ({"low": "19.60", "high": "20.40"}, 2)


def test_the_collar_binds_the_ticket_the_preview_the_api_and_a_change(fair):
    advice, program = "Choose a price from $19.60 to $20.40", fair.ann.program()
    assert advice in fair.ann.place("sell", 100, "500")
    assert advice in fair.ann.get("preview/", side="sell", qty=100, price="20.41").text
    for terms in ({}, {"type": "hunter"}, {"peg": "regular"}, {"effective": "11:00"}, {"type": "market"}):
        assert advice in refusal(program.order("buy", 100, "20.41", **terms))
    assert advice in refusal(program.order("buy", 500, "20", display=100, discretion="20.41"))
    assert program.order("buy", 100, "20.40", id="x").status_code == 200
    assert advice in fair.ann.post("do/replace/", id="x", price="19.59").text
    assert [order.limit for order in fair.market.orders()] == [price("20.40")]


def test_an_order_that_the_collar_has_left_behind_can_be_cut_but_not_enlarged(fair):
    fair.ann.place("buy", 500, "19.60")
    fair.teacher.post("rules/", **USUAL, value="21")
    assert "outside the price collar" in fair.ann.post("do/replace/", id="#1", qty=600).text
    fair.ann.post("do/replace/", id="#1", qty=400)
    assert fair.market.order("1/#1").open == 400


def test_market_and_pegged_orders_stop_at_the_collar(fair):
    for limit in ("20.40", "20.41"):
        fair.teacher.place("sell", 100, limit)
    assert "no further than $20.40" in fair.ann.get("preview/", side="buy", qty=200, type="market").text
    fair.ann.place("buy", 200, "", type="market")
    assert [trade.price for trade in fair.market.trades] == [price("20.40")]
    fair.teacher.post("cancel/", all="")
    fair.teacher.place("buy", 100, "25")
    fair.bo.place("buy", 100, "", peg="regular")
    assert fair.market.order("2/#1").price == price("20.40")


def test_the_friend_in_a_thin_market_gets_nothing(db):
    floor = Floor(fair=True, traders="thin", seed=1)
    assert "price collar" in floor.ann.place("sell", 5000, "20.90")
    floor.ann.place("sell", 5000, "20.40")
    for capacity in ("principal", "riskless_principal", "agency_away"):
        assert "Choose Agency" in refusal(floor.bo.program().order("buy", 5000, "20.40", capacity=capacity))
    floor.bo.place("buy", 5000, "20.40", capacity="principal_inside_only", tif="ioc")
    assert floor.market.account("Ann").volume == 0 < floor.market.account("Bo").volume


def test_no_trading_through_on_nasdaq_which_has_no_protection_of_its_own(db):
    floor = Floor(fair=True, rulebook="nmc-2005")
    floor.quote("19.95", "20.05")
    floor.ann.place("sell", 100, "20.30")
    assert "another venue shows $20.05" in refusal(floor.bo.program().order("buy", 100, "20.30"))
    floor.bo.program().order("buy", 100)
    assert (floor.market.trades, floor.market.open_orders("Bo")) == ([], [])


def test_an_order_may_not_be_sent_to_a_worse_venue(fair):
    fair.quote("19.95", "20.05")
    fair.quote("19.95", "20.10", "B")
    program = fair.ann.program()
    assert "B shows $20.10" in refusal(program.order("buy", 100, type="thru_brut", venue="B"))
    assert program.order("buy", 100, type="thru_brut", venue="A").status_code == 200


@pytest.mark.parametrize(
    "own",
    [
        {"price": "20.00"},
        {"price": "20.00", "type": "hunter"},
        {"price": "20.00", "effective": "11:00"},
        {"price": "20.10", "display": 100, "discretion": "20.00"},
    ],
)
def test_a_student_cannot_meet_their_own_order(fair, own):
    program = fair.ann.program()
    program.order("sell", 500, **own)
    assert "Cancel that order first" in refusal(program.order("buy", 100, "20.00"))
    assert "yourself" in refusal(program.order("buy", 100, type="market"))
    assert "yourself" in refusal(program.order("buy", 500, "19.90", display=100, discretion="20.00"))
    assert program.order("buy", 100, "19.99", id="x").status_code == 200
    assert "yourself" in fair.ann.post("do/replace/", id="x", price="20.00").text
    assert fair.market.trades == []


def test_a_market_order_stops_short_of_its_senders_own_offer(fair):
    fair.bo.place("sell", 100, "20.05")
    fair.ann.place("sell", 100, "20.10")
    fair.ann.place("buy", 200, "", type="market")
    assert [(trade.seller, trade.qty) for trade in fair.market.trades] == [("Bo", 100)]


def test_a_peg_that_moves_into_its_owners_hunter_is_undone(fair):
    fair.quote("19.95", "20.20", "NMC")
    fair.ann.place("buy", 100, "", peg="reverse", offset="0.20")
    fair.ann.place("sell", 100, "20.05", type="hunter")
    assert fair.market.trades == []
    fair.quote("19.95", "20.30", "NMC")
    assert [(trade.buyer, trade.seller) for trade in fair.market.trades] == [("Ann", "Ann")]
    assert (fair.market.broken_trades, fair.market.account("Ann").volume) == ({1}, 0)


def test_held_orders_that_meet_outside_the_collar_are_undone(fair):
    fair.ann.place("sell", 5000, "20.40", effective="10:30")
    fair.bo.place("buy", 5000, "20.40", effective="10:30")
    fair.teacher.post("rules/", **USUAL, value="19")
    fair.teacher.post("do/jump/", to="1h")
    assert (len(fair.market.trades), fair.market.broken_trades) == (1, {1})
    assert fair.table() == [",Ann,0.00,0,0", ",Bo,0.00,0,0"]


@pytest.mark.parametrize("side", ["sell", "short_exempt"])
def test_a_sale_of_shares_not_held_meets_the_short_sale_test(fair, side):
    fair.teacher.place("buy", 100, "20.00")
    fair.teacher.place("buy", 100, "20.01")
    fair.teacher.post("cancel/", id="#2")  # a down bid
    assert "mark this a short sale" in fair.ann.get("preview/", side=side, qty=100, price="20").text
    assert "marked short" in fair.ann.place(side, 100, "20.00")
    assert (fair.market.trades, fair.market.order("1/#1").price) == ([], price("20.01"))


def test_the_same_shares_cannot_be_sold_twice(fair):
    fair.bo.place("sell", 300, "20")
    fair.ann.place("buy", 300, "20")
    for qty in (200, 101, 100):
        fair.ann.place("sell", qty, "20.10")
    assert [fair.market.order(f"1/#{n}").terms.side for n in (2, 3, 4)] == ["sell", "short", "sell"]
    assert "as a short sale" in fair.ann.post("do/replace/", id="#2", qty=201).text


def test_a_traders_own_limit_and_blocks_count(fair):
    TradingSession.objects.update(case="a case")
    Trader.objects.filter(name="Ann").update(position_limit=1000)
    Trader.objects.get(name="Ann").blocks.create(position=0, shares=800, price=price("19.90"))
    fair.teacher.post("run/", news="Go")
    program = fair.ann.program()
    assert "you may buy 200 more" in refusal(program.order("buy", 201, "19.90"))
    assert program.order("sell", 800, "20.10").json()["events"][0]["terms"]["side"] == "sell"
    assert program.get().json()["accounts"]["Ann"] == {"position": 800, "cash": "-15920.00", "fees": "0.00"}


def test_rules_change_while_the_market_runs_and_a_mistake_loses_nothing(fair):
    page = fair.teacher.post("rules/", **USUAL | {"collar": "lots", "position_limit": "777"})
    assert "A collar is a percentage from 0.1 to 50" in page.text
    assert 'value="777"' in page.text
    fair.teacher.post("rules/", switches="on", collar="5%", position_limit="", mark_short="on")
    assert TradingSession.objects.get().rules == ClassRules(
        collar=5, no_trade_through=False, no_self_trades=False
    )
    assert "Placed" in fair.ann.place("buy", 50_000, "21", capacity="principal")
    assert fair.ann.client.post(fair.teacher.url + "rules/", {"switches": "on"}).status_code == 404
    fair.ann.post("rules/", switches="on", collar="")
    assert TradingSession.objects.get().rules.collar == 5


def test_a_newcomer_to_a_shut_market_watches_until_let_in(fair):
    fair.teacher.post("rules/", **USUAL, door_shut="on")
    late, later = fair.join("Cy"), fair.join("Di")
    assert "You can watch, but not yet trade" in late.get().text
    assert "let you in" in refusal(late.program().order("buy", 100, "20"))
    assert "Placed" in fair.ann.place("buy", 100, "20")
    fair.teacher.post("run/", let_in=3)
    assert ["Placed" in each.place("buy", 100, "20") for each in (late, later)] == [True, False]
    fair.teacher.post("rules/", **USUAL)
    assert "Placed" in later.place("buy", 100, "20")


def test_a_removed_student_who_joins_again_gets_no_fresh_limit(fair):
    fair.bo.place("sell", 10_000, "20.10")
    fair.ann.place("buy", 10_000, "20.10")
    fair.remove("Ann")
    fair.ann.client.post("/classes/", {"code": fair.classroom.code, "name": "Someone else"})
    assert "You trade as Ann" in fair.ann.get().text
    assert "you may buy 0 more" in fair.ann.place("buy", 1, "20")
    assert fair.table()[1] == "2,Ann,-1030.00,10000,10000"


def test_an_assistant_opens_and_polices_a_market_and_outsiders_do_not(fair):
    assistant = appoint(fair.classroom, "assistant", "assistant")
    url = assistant.post(fair.room + "markets/new/", {"name": "Second"}).url
    assert "Second" in assistant.get(fair.room + "markets/").text
    for path in (fair.room + "markets/", url + "rules/", url + "suspects/"):
        clients = assistant, fair.ann.client, sign_up(Client(), f"other{len(path)}")
        assert [client.get(path).status_code for client in clients] == [200, 404, 404]
