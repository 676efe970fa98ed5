import re
from datetime import datetime

import pytest

from engine import QuoteSide, price
from sandbox.trading.models import TradingSession


def test_the_ticket_takes_the_spellings_of_a_file(desk):
    desk.post("place/", side="BUY", qty="1,000", price="$19.50", tif="GTT", until="2:03 pm")
    (order,) = desk.market.open_orders("YOU")
    assert (order.open, order.price, order.expires) == (1000, price("19.50"), datetime(2005, 1, 31, 14, 3))


def test_a_bad_field_gets_a_message_and_keeps_what_was_typed(desk):
    page = desk.post("place/", side="buy", qty="300", price="10,05").text
    assert 'id="ticket-price_error"' in page
    assert "ambiguous" in page
    assert 'value="10,05"' in page
    assert 'value="300"' in page
    assert desk.market.open_orders("YOU") == []


def test_a_rejection_cites_its_rule(desk):
    assert "Rule 4901(t)" in desk.post("place/", side="buy", qty=100, price="20.03", post_only="true").text


def test_a_preview_changes_nothing(desk):
    before = desk.history.position, desk.market.feed("sell")
    assert "4905(a)(1)(A)" in desk.get("preview/", side="buy", qty=100, price="20.03").text
    assert (desk.history.position, desk.market.feed("sell")) == before


def test_change_and_cancel(desk):
    desk.post("place/", side="buy", qty=300, price="19.00")
    (order,) = desk.market.open_orders("YOU")
    desk.post("do/replace/", id=order.id, qty=200, price="19.10")
    assert (desk.market.order(order.id).open, desk.market.order(order.id).price) == (200, price("19.10"))
    desk.post("cancel/", id=order.id)
    assert desk.market.order(order.id).status == "cancelled"
    assert desk.post("cancel/", id="nobody").text == "There is no order nobody."


def test_a_quote_keeps_or_empties_a_side(desk):
    desk.post("do/quote/", venue="A", ask="20.02", ask_size="700")
    assert desk.market.away_quote("A") == (QuoteSide(price("19.98"), 500), QuoteSide(price("20.02"), 700))
    desk.post("do/quote/", venue="A", bid="none")
    assert desk.market.away_quote("A")[0].price is None
    assert 'id="quote-bid_error"' in desk.post("do/quote/", venue="A", bid_size="5").text


def test_the_clock_steps_jumps_and_finds_the_next_event(desk):
    desk.post("do/jump/", to="90s")
    assert desk.market.now == datetime(2005, 1, 31, 10, 1, 30)
    assert "cannot go backwards" in desk.post("do/jump/", to="9 am").text
    desk.post("next/")
    assert desk.market.now == datetime(2005, 1, 31, 16)
    assert "shorter" in desk.post("do/jump/", to="2090-01-03 10:00").text


def test_nothing_due_is_said(open_desk):
    assert "Nothing is due" in open_desk(empty="on").post("next/").text


def test_reports_are_anonymous_and_a_trade_can_be_broken(desk):
    desk.post("place/", side="buy", qty=100, price="20.03")
    reports = desk.get("accounts/").text.split('id="reports"')[1]
    assert "<td>Brut</td>" in reports
    assert "BETA" not in reports
    assert "Thu 3 Feb 2005" in desk.get("accounts/").text
    desk.post("do/break_trade/", number=1)
    assert desk.market.account("YOU").position == 0


def test_suspension(desk):
    desk.post("do/access/", participant="YOU", access="suspend")
    assert "Rule 4908" in desk.post("place/", side="buy", qty=100, price="19").text


@pytest.mark.parametrize("rulebook", ["brut-2004", "brut-2005", "brut-2006", "nmc-2005"])
@pytest.mark.parametrize("listing", ["nasdaq", "exchange"])
def test_each_market_opens_with_a_book(open_desk, rulebook, listing):
    desk = open_desk(rulebook=rulebook, listing=listing)
    assert (desk.market.settings.rulebook, desk.market.published().bid_size) == (rulebook, 500)
    assert desk.get().status_code == 200


@pytest.mark.parametrize("start", ["2005-01-30 10:00", "1800-01-01 10:00", "soon"])
def test_a_bad_start_is_named(client, db, start):
    assert 'id="id_start_error"' in client.post("/sessions/new/", {"start": start}).text


@pytest.fixture
def part_filled(desk):
    """A bid for 1,000 whose Change form was opened before 600 of it filled."""
    desk.post("place/", side="buy", qty=1000, price="20.01")
    opened = dict(re.findall(r'<input[^>]* name="(\w+)" value="([^"]*)"', desk.get("change/", id="#9").text))
    desk.post("place/", side="sell", qty=600, price="20.01", by="ALFA")
    return opened


def test_changing_only_the_price_does_not_buy_filled_shares_again(desk, part_filled):
    desk.post("do/replace/", **part_filled | {"price": "20.02"})
    order = desk.market.order("#9")
    assert (order.open, order.filled, order.price) == (400, 600, 200_200)


def test_a_size_typed_before_a_fill_is_asked_for_again(desk, part_filled):
    text = desk.post("do/replace/", **part_filled | {"qty": 900}).text
    assert "went from 1,000 to 400" in text
    assert desk.market.order("#9").open == 400
    again = dict(re.findall(r'<input[^>]* name="(\w+)" value="([^"]*)"', text))
    desk.post("do/replace/", **again)
    assert desk.market.order("#9").open == 900


def test_a_change_that_changes_nothing_says_so(desk, part_filled):
    assert "Give a new size" in desk.post("do/replace/", **part_filled).text


def test_cancelling_a_price_or_everything_is_one_action_on_ones_own_orders(desk):
    for limit in ("20.00", "20.00", "19.99"):
        desk.post("place/", side="buy", qty=100, price=limit)
    desk.post("cancel/", side="buy", price=200_000)
    assert [order.id for order in desk.market.open_orders("YOU")] == ["#11"]
    desk.post("rewind/", to="undo")
    desk.post("cancel/", all="")
    assert (desk.market.open_orders("YOU"), len(desk.market.open_orders())) == ([], 8)
    desk.post("rewind/", to="undo")
    assert len(desk.market.open_orders("YOU")) == 3


def test_a_halt_holds_orders_and_says_so(desk):
    desk.post("do/halt/", on="true")
    desk.post("place/", side="buy", qty=100, price="20.03")
    assert "<b>XYZ is halted" in desk.get().text
    assert desk.market.order("#9").status == "held"
    desk.post("do/halt/", on="false")
    assert "<b>XYZ is halted" not in desk.get().text
    assert desk.market.order("#9").status == "filled"


def test_a_quote_that_crosses_itself_gets_a_word(desk):
    assert 'role="alert"' in desk.post("do/quote/", venue="A", bid="20.04").text
    assert 'role="alert"' not in desk.post("do/quote/", venue="A", bid="19.90", ask="none").text


def test_totals_are_in_cents(desk):
    desk.post("place/", side="buy", qty=37, price="20.03")
    account = re.search(r'id="account-live".*?</dl>', desk.get().text, re.DOTALL)[0]
    minus = "\N{MINUS SIGN}"
    assert re.findall(r"<dd[^>]*>([^<]+)", account) == ["37", f"{minus}$741.11", "$0.11", f"{minus}$0.67"]
    assert "Profit at 20.015<" in account


def test_a_frozen_session_gives_nothing_away_and_does_not_move(desk):
    TradingSession.objects.update(frozen=True, revision=1)
    order = {"side": "buy", "qty": 100, "price": "20.03"}
    answers = [
        desk.get("preview/", **order),
        desk.post("place/", **order),
        desk.post("do/jump/", to="1s"),
        desk.post("play/", speed=1),
        desk.post("rewind/", to="undo"),
        desk.post("fork/"),
    ]
    assert ["stands still" in answer.text for answer in answers] == [True] * 6
    assert desk.history.position == 11


def test_a_replay_does_not_ask_for_an_order(open_desk):
    desk = open_desk(empty="on")
    assert "Place an order" in desk.get().text
    assert "Place an order" not in desk.get("past/", at=0).text


def test_a_venues_answer_is_shown_until_the_next_order(desk):
    desk.post("place/", side="buy", qty=100, price="20.04", type="thru_brut", venue="A")
    desk.post("do/jump/", to="1s")
    assert "filled 100 of 100" in desk.get().context["panels"]["routing"]
    desk.post("place/", side="buy", qty=100, price="19", tif="gtco")
    panels = desk.get().context["panels"]
    assert "filled" not in panels["routing"]
    assert "Good till cancelled overnight" in panels["orders"]
