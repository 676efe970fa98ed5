from datetime import datetime

import pytest

from engine import QuoteSide, price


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
