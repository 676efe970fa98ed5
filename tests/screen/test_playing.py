"""What a playing clock must not get in the way of."""

from sandbox.screen.panels import stories
from sandbox.trading import clocks
from sandbox.trading.models import Trader, TradingSession
from sandbox.trading.viewers import viewer_of
from tests.classes.markets.floor import Floor


def test_undo_in_a_playing_market_takes_back_the_order(open_desk):
    desk = open_desk(traders="calm", seed=1)
    desk.post("play/", speed=10)
    clocks.tick(desk.pk, desk.session.tick_due)
    placed_at = desk.market.now
    desk.post("place/", side="buy", qty=100, type="market")
    for _ in range(3):
        clocks.tick(desk.pk, desk.session.tick_due)
    assert desk.market.account("YOU").position == 100
    desk.post("rewind/", to="undo")
    assert (desk.market.account("YOU").position, desk.market.now) == (0, placed_at)


def test_resuming_plays_the_clock_as_it_was_playing(db):
    floor = Floor()

    def speed_after(state):
        floor.teacher.post("run/", state=state)
        return TradingSession.objects.get(pk=floor.pk).speed

    assert [speed_after(state) for state in ("paused", "open")] == [0, 0]
    floor.teacher.post("play/", speed=10)
    assert [speed_after(state) for state in ("paused", "paused", "open", "open")] == [0, 0, 10, 10]


def test_the_preview_knows_what_would_stop_an_order(db):
    floor = Floor(position_limit=500)

    def preview(qty):
        return floor.ann.get("preview/", side="buy", qty=qty, price="20").text

    assert "4904(b)(1)" in preview(100)
    assert "position limit is 500" in preview(600)
    floor.teacher.post("do/halt/", on="true")
    assert "Reading: halts" in preview(100)
    floor.teacher.post("do/access/", participant="Ann", access="suspend")
    assert "4908" in preview(100)
    floor.teacher.post("run/", state="paused")
    assert "Trading is paused" in preview(100)


def test_what_befalls_a_traders_order_is_headed_by_what_it_was(db):
    floor = Floor()
    floor.teacher.post("do/quote/", venue="A", ask="20.05")
    floor.ann.place("buy", 100, "20.05", type="cross")
    floor.teacher.post("do/jump/", to="2s")
    floor.ann.place("buy", 100, "19.00")
    floor.bo.place("sell", 100, "19.00")
    viewer, history = viewer_of(Trader.objects.get(name="Ann")), floor.history
    told = [stories.story(history, number, viewer).command for number in stories.involving(history, "Ann")]
    assert (told[0], told[2]) == ("A waiting order traded", "A answered")
