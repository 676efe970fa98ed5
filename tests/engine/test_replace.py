"""Which changes keep an order's place, and which are refused."""

from datetime import datetime, time, timedelta

import pytest

from engine import Advance, Replace, Venue, price
from tests.engine.script import buy, play, queue, quote, reasons


@pytest.mark.parametrize(("qty", "ranking"), [(100, ["a", "b"]), (300, ["b", "a"])])
def test_only_a_smaller_quantity_keeps_the_place(qty, ranking):
    assert queue(play(buy(200, 10, "a"), buy(200, 10, "b"), Replace("a", qty)), "buy", 10) == ranking


def test_the_expiry_stays_and_the_display_is_cut_to_fit():
    order = buy(900, 10, "a", display=500, tif="gtt", until=timedelta(hours=1))
    new = play(order, Advance(time(10, 30)), Replace("a", 200, price(9))).order("a")
    assert (new.expires, new.shown, new.reserve) == (datetime(2005, 1, 31, 11), 200, 0)


def test_an_order_with_shares_away_cannot_be_replaced():
    market = play(
        quote("A", 9, 10), buy(200, 10, "a", type="cross"), venues={"A": Venue(timedelta(seconds=1))}
    )
    assert reasons(market, Replace("a", 100)) == ["shares_away"]
