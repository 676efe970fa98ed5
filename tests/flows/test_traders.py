from datetime import datetime, timedelta
from statistics import mean, pvariance

import pytest

from benchmarks.presets import play_day
from engine import Advance, Halt, Market, Settings, events
from engine.rulebooks import RULEBOOKS
from sandbox.flows.flow import INFORMED, NOISE, open_book
from sandbox.flows.traders import COMMANDS_A_SECOND, Traders
from sandbox.flows.value import walk
from sandbox.trading import cache, clocks, store
from sandbox.trading.models import TradingSession


def market_events(history):
    return [event for event in history.events if not isinstance(event, events.Advanced)]


def play(desk, speed, seconds):
    desk.post("play/", speed=speed)
    for _ in range(int(seconds / speed / clocks.tick_seconds(desk.session))):
        clocks.tick(desk.pk, desk.session.tick_due)


@pytest.mark.parametrize(
    ("preset", "narrowest", "widest"),
    [("calm", 1, 2), ("volatile", 3, 6), ("thin", 6, 12), ("fragmented", 2, 5)],
)
def test_a_preset_keeps_a_two_sided_book_all_day(preset, narrowest, widest):
    day = play_day(preset, seed=7)
    assert len(day.spreads) == day.seconds == 23_400
    assert narrowest <= mean(day.spreads) <= widest
    assert 0 < min(day.spreads) <= max(day.spreads) <= 20
    assert day.commands <= COMMANDS_A_SECOND * day.seconds
    assert not [order for order in day.market.orders() if order.status == "rejected"]
    assert day.market.account(NOISE).profit(day.market.last_sale) < 0
    assert day.market.account(INFORMED).volume > 0
    if preset == "fragmented":
        assert 0.01 < day.locked / day.seconds < 0.2
        assert day.away_share > 0.5


def test_the_hidden_value_is_a_random_walk():
    for seconds in (1, 60, 3600):
        moves = [walk(seed, 1000 + seconds) - walk(seed, 1000) for seed in range(600)]
        assert pvariance(moves) == pytest.approx(seconds, rel=0.2)


def test_the_same_seed_and_actions_give_the_same_market_at_any_speed(open_desk):
    def run(seed, pass_time):
        desk = open_desk(traders="volatile", seed=seed)
        for side in ("buy", "sell"):
            desk.post("place/", side=side, qty=3000, type="market")
            pass_time(desk)
        return market_events(desk.history)

    def after_a_restart(desk):
        desk.post("do/jump/", to="7.3s")
        with cache.holding(desk.pk) as live:
            live.forget()
        desk.post("do/jump/", to="22.7s")

    jumped = run(5, lambda desk: desk.post("do/jump/", to="30s"))
    assert len(jumped) > 300
    for speed in (1, 10, 60):
        assert run(5, lambda desk, speed=speed: play(desk, speed, 30)) == jumped
    assert run(5, after_a_restart) == jumped
    assert run(6, after_a_restart) != jumped


def test_a_big_buyer_lifts_the_price_and_the_offer_stands_back_for_a_while(open_desk):
    quiet, bought = (open_desk(traders="calm", seed=3) for _ in range(2))
    bought.post("place/", side="buy", qty=20_000, type="market")
    gaps = []
    for wait in ("8s", "3m"):
        for desk in (quiet, bought):
            desk.post("do/jump/", to=wait)
        gaps.append(bought.market.nbbo().ask - quiet.market.nbbo().ask)
    assert gaps[0] > gaps[1] > 0


def test_undo_takes_back_a_whole_jump_and_a_fork_carries_the_traders(open_desk):
    desk = open_desk(traders="calm", seed=3)
    opening = desk.history.position
    desk.post("do/jump/", to="20s")
    whole, line = market_events(desk.history), desk.history.line.copy()
    mid_step = next(n for n in range(opening + 5, len(line)) if line[n].kind == "flow")
    fork = desk.post("fork/", at=mid_step).url
    desk.client.post(fork + "do/jump/", {"to": "10:00:20"})
    with store.reading(TradingSession.objects.latest("created").pk) as history:
        assert market_events(history) == whole
    play(desk, 10, 20)
    for position in (len(line), opening):
        desk.post("rewind/", to="undo")
        assert desk.history.position == position
    assert desk.market.now == datetime(2005, 1, 31, 10)


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize("listing", ["nasdaq", "exchange"])
def test_traders_use_only_what_a_rulebook_offers_and_come_back_the_next_day(open_desk, rulebook, listing):
    desk = open_desk(traders="volatile", seed=1, rulebook=rulebook, listing=listing, start="2005-02-04 15:55")
    desk.post("do/jump/", to="17:00")
    assert desk.market.nbbo().bid is None
    desk.post("do/jump/", to="2005-02-07 09:31")
    assert desk.market.published().bid < desk.market.published().ask
    terms = [order.terms for order in desk.market.orders()]
    assert not [order for order in desk.market.orders() if order.status == "rejected"]
    assert {"to_brut", "cross", "market"} <= {each.type for each in terms}
    assert all(any(getattr(each, field) for each in terms) for field in ("display", "discretion"))
    assert any(each.post_only for each in terms) == (rulebook != "nmc-2005")
    assert desk.get().status_code == 200


@pytest.mark.parametrize("listing", ["nasdaq", "exchange"])
def test_makers_keep_a_two_sided_book_on_nasdaq_without_summary_orders(listing):
    market = Market(Settings(rulebook="nmc-2005", listing=listing))
    traders = Traders("volatile", 7, market.settings)
    for _ in range(900):
        open_book(traders, market)
        assert market.published().bid < market.published().ask
        market.apply(Advance(traders.next_time(market.now)))


@pytest.mark.parametrize(
    ("edition", "then", "seconds"),
    [(1, datetime(2005, 11, 25, 13, 0, 1), 14_400), (2, datetime(2005, 11, 28, 9, 30), 3600)],
)
def test_traders_go_home_at_a_half_days_close(edition, then, seconds):
    market = Market(Settings(start=datetime(2005, 11, 25, 13), edition=edition))
    traders = Traders("calm", 1, market.settings)
    open_book(traders, market)
    assert bool(market.open_orders()) == (edition == 1)
    assert traders.next_time(market.now) == then
    assert traders.work(datetime(2005, 11, 25, 12), datetime(2005, 11, 26)) == COMMANDS_A_SECOND * seconds


def test_traders_sit_out_a_halt():
    market, traders = Market(), Traders("calm", 1)
    market.apply(Halt(True))
    assert open_book(traders, market) == []
    market.apply(Halt(False))
    open_book(traders, market)
    assert market.published().bid < market.published().ask


def test_next_event_steps_to_the_students_own_answer(open_desk):
    desk = open_desk(traders="fragmented", seed=1)
    desk.post("place/", side="buy", qty=100, type="thru_brut", venue="C")
    desk.post("next/")
    assert desk.market.now == desk.market.settings.start + timedelta(seconds=2)
