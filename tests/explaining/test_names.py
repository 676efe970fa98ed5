from datetime import time

import pytest

from engine import Advance, Cancel, Market, Order, Quote, QuoteSide, Replace, Suspend, price
from sandbox.explaining.sentences import describe, explain
from sandbox.trading.viewers import REGULATOR, TraderViewer

TEN = price("10")


def told(*commands, viewer=REGULATOR):
    market = Market()
    events = viewer.events(event for command in commands for event in market.apply(command))
    return [explain(event, market.settings, you=viewer.name) for event in events]


@pytest.mark.parametrize(
    ("seller", "buyer", "start"),
    [
        ("BETA", "YOU", "You bought 1 share at $10.00 from BETA's offer."),
        ("YOU", "de Vries", "de Vries bought 1 share at $10.00 from your offer."),
        ("de Vries", "UBS", "UBS bought 1 share at $10.00 from de Vries' offer."),
        ("UBS", "ann", "ann bought 1 share at $10.00 from UBS's offer."),
        ("YOU", "YOU", "You bought 1 share at $10.00 from your own offer."),
        ("ann", "ann", "ann bought 1 share at $10.00 from their own offer."),
    ],
)
def test_a_trade_names_both_sides(seller, buyer, start):
    trade = told(Order("sell", 1, TEN, by=seller), Order("buy", 1, TEN, by=buyer))[-1]
    assert trade == f"{start} It was next in line."


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("Ann", "Your offer sold 200 shares at $10.00, out of its reserve. Brut does not say who bought."),
        ("Bo", "You bought 200 shares at $10.00 from an order in the book. Brut does not say whose."),
        ("Cy", "200 shares traded at $10.00 on Brut. The tape names nobody."),
    ],
)
def test_a_student_is_you_and_the_other_side_is_nobody(name, sentence):
    orders = Order("sell", 300, TEN, by="Ann", display=100), Order("buy", 300, TEN, by="Bo")
    assert told(*orders, viewer=TraderViewer(name))[-1] == sentence


def test_the_verb_agrees_with_its_subject():
    assert told(Suspend("YOU"), Order("buy", 1, type="market")) == [
        "You are suspended and may enter nothing new. Open orders stay.",
        "Your market order was rejected: you are suspended and may enter nothing new.",
    ]


def test_plain_trading_is_told_without_later_lessons_words():
    sentences = told(
        Order("sell", 300, TEN, id="a"),
        Order("buy", 100, TEN, by="ALFA"),
        Replace("a", 100),
        Replace("a", price=price("11")),
        Order("buy", 500, type="market"),
        Order("buy", 100, TEN, id="b"),
        Cancel("b"),
        Cancel("b"),
        Order("buy", 100, TEN),
        Advance(time(16)),
    )
    assert "Your buy order could not be cancelled: nothing of it is left open." in sentences
    assert [s for s in sentences if any(word in s for word in ("reserve", "rout", "stamp", "shown"))] == []


@pytest.mark.parametrize(
    ("order", "name"),
    [
        (Order("buy", 1, TEN, by="Ann"), "your bid at $10.00"),
        (Order("short", 1, TEN, by="ALFA"), "ALFA's offer at $10.00"),
        (Order("buy", 1, TEN, by="Ann", peg="regular"), "your pegged bid"),
        (Order("buy", 1, by="Ann", type="market"), "your market order"),
        (Order("buy", 1, TEN, by="Ann", type="hunter"), "your Hunter at $10.00"),
        (Order("sell", 1, TEN, by="Ann", type="thru_brut", venue="A"), "your sell order at $10.00"),
    ],
)
def test_a_cancel_names_its_order(order, name):
    assert describe(Cancel("#1"), you="Ann", order=order) == f"Cancel {name}"


def test_a_change_names_its_order():
    assert describe(Replace("#1", 200, TEN), order=Order("buy", 1, TEN)) == "Change your bid to 200 at $10.00"


@pytest.mark.parametrize(
    ("bid", "remark"),
    [
        ("9.99", ""),
        ("10", " Its bid equals its own offer: a real venue would trade the two at once."),
        ("10.01", " Its bid is above its own offer: a real venue would trade the two at once."),
    ],
)
def test_a_quote_that_crosses_itself_gets_a_word(bid, remark):
    sentence = told(Quote("A", ask=QuoteSide(TEN)), Quote("A", bid=QuoteSide(price(bid))))[-1]
    assert sentence.endswith(f"offer 100 at $10.00.{remark}")
