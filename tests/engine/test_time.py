"""Times in force, holidays and long jumps of the clock."""

from datetime import date, datetime, time, timedelta

import pytest

from engine import Advance, price
from tests.engine.script import buy, fills, play, quote, reasons, sell


@pytest.mark.parametrize(
    ("terms", "end"),
    [
        ({"tif": "day"}, datetime(2005, 1, 31, 16)),
        ({"tif": "gtc"}, datetime(2005, 1, 31, 16)),
        ({"tif": "gtx"}, datetime(2005, 1, 31, 20)),
        ({"tif": "gtt", "until": timedelta(minutes=5)}, datetime(2005, 1, 31, 10, 5)),
        ({"tif": "gtt", "until": time(17)}, datetime(2005, 1, 31, 17)),
        ({"tif": "gtt", "until": datetime(2005, 2, 2, 11)}, datetime(2005, 2, 2, 11)),
        ({"tif": "gtco", "until": date(2005, 2, 3)}, datetime(2005, 2, 3, 16)),
    ],
)
def test_an_order_rests_until_the_instant_it_expires(terms, end):
    market = play(buy(100, 10, "a", **terms), Advance(end - timedelta(microseconds=1)))
    assert market.order("a").status == "resting"
    market.apply(Advance(end))
    assert market.order("a").status == "expired"


@pytest.mark.parametrize(
    ("tif", "hour", "reason"),
    [("day", 6, "closed"), ("day", 16, "too_late"), ("gtx", 16, "accepted"), ("gtx", 20, "closed")],
)
def test_hours_of_entry(tif, hour, reason):
    assert reasons(play(start=datetime(2005, 1, 31, hour)), buy(100, 10, tif=tif))[0] == reason


@pytest.mark.parametrize(
    ("eve", "next_day"),
    [
        (date(2005, 2, 4), date(2005, 2, 7)),  # a weekend
        (date(2005, 2, 18), date(2005, 2, 22)),  # Washington's Birthday
        (date(2005, 3, 24), date(2005, 3, 28)),  # Good Friday
        (date(2005, 11, 23), date(2005, 11, 25)),  # Thanksgiving
        (date(2005, 12, 23), date(2005, 12, 27)),  # Christmas on a Sunday
        (date(2004, 12, 30), date(2004, 12, 31)),  # New Year on a Saturday closes no Friday
    ],
)
def test_an_overnight_order_wakes_on_the_next_business_day(eve, next_day):
    market = play(buy(100, 10, tif="gtco"), Advance(time(16)), start=datetime.combine(eve, time(10)))
    assert market.next_due() == datetime.combine(next_day, time(7, 30))


def test_a_held_order_keeps_its_time_stamp():
    market = play(buy(100, 10, "a", effective=time(11)), buy(100, 10, "b"), Advance(time(11)), sell(100, 10))
    assert fills(market) == [("a", 100, "10.00")]


@pytest.mark.parametrize(("tif", "bell"), [("on_open", time(9, 30)), ("on_close", time(16))])
def test_on_open_and_on_close_pass_through_at_the_bell(tif, bell):
    order = buy(100, 10, type="thru_brut", venue="A", tif=tif)
    market = play(
        quote("A", 9, 10), order, Advance(time(17)), listing="exchange", start=datetime(2005, 1, 31, 8)
    )
    assert [(t.time.time(), t.venue, t.price) for t in market.trades] == [(bell, "A", price(10))]


@pytest.mark.parametrize(("qty", "filled"), [(300, 300), (301, 0)])
def test_fill_or_kill(qty, filled):
    order = buy(qty, 10, "a", type="thru_brut", venue="A", all_or_none=True, tif="ioc")
    done = play(quote("A", 9, 10, 300), order, listing="exchange").order("a")
    assert (done.filled, done.ended) == (filled, qty - filled)
