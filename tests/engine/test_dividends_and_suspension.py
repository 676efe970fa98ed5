"""Dividends (4909) and suspension (4908)."""

from datetime import datetime

import pytest

from engine import Advance, Cancel, Dividend, Reinstate, Suspend, price
from tests.engine.script import buy, play, queue, reasons, sell

TUESDAY = Advance(datetime(2005, 2, 1, 10))


@pytest.mark.parametrize(("amount", "limit"), [("0.25", "9.75"), ("0.125", "9.87"), ("0.009", 10)])
def test_a_dividend_lowers_overnight_buys_which_keep_their_place(amount, limit):
    orders = buy(100, 10, "a", tif="gtco"), buy(100, 10, "b", tif="gtco"), sell(100, 11, "s", tif="gtco")
    market = play(*orders, Dividend(price(amount)), TUESDAY)
    assert (queue(market, "buy", limit), queue(market, "sell", 11)) == (["a", "b"], ["s"])


def test_a_dividend_cancels_an_order_left_with_no_price():
    assert play(buy(100, 1, "a", tif="gtco"), Dividend(price(1)), TUESDAY).order("a").status == "cancelled"


def test_a_suspended_participant_may_only_cancel():
    market = play(buy(100, 10, "a"), Suspend("YOU"))
    assert reasons(market, buy(100, 10)) == ["suspended"]
    assert reasons(market, Cancel("a")) == ["cancelled"]
    market.apply(Reinstate("YOU"))
    assert reasons(market, buy(100, 10)) == ["accepted", "rested"]
