"""Each story names every detector that fires on it, with its money in dollars. No other may fire."""

from datetime import timedelta

import pytest

from engine import Cancel, dollars, price
from sandbox.cases.catalogue import CASES
from sandbox.cases.robots import ROBOTS, idle
from sandbox.cases.round import Round
from sandbox.debriefs.advice import Advice, choose
from sandbox.debriefs.debrief import work_out
from sandbox.debriefs.detectors import DETECTORS
from sandbox.lessons.catalogue import sources
from tests.debriefs.robots import played_by
from tests.debriefs.script import Script

BUY = "roles: [{limit: 3000, target: 2000}]\nscoring: {kind: execution, off_target: 0.10}"
MAKE = """roles: [{limit: 3000, to_provide: 1000}]
scoring: {kind: market_making, not_provided: 0.02, carried: 0.01}"""
PACED = "roles: [{limit: 3000, pace: 400}]\nscoring: {kind: market_making, too_fast: 0.02}"
GAPS = "roles: [{limit: 3000}]\nscoring: {kind: arbitrage}"
NEWS = "roles: [{limit: 3000}]\nnews: [{at: 10s, text: Good., move: 0.30}]\nscoring: {kind: news}"
WORTH = """roles: [{limit: 1000}]
estimates: {spread: 1.00, clues: [{at: 0s, within: 0.10}]}
scoring: {kind: discovery}"""
BLOCKS = """roles: [{limit: 5000}]
blocks: {first: 5s, every: 30s, count: 1, open_for: 10s, size: 1000, edge: 0.07}
scoring: {kind: blocks}"""


def hit(script, shares, at):
    """Ann rests an order, and it is taken."""
    return script.rest(shares, at).take(-shares, by="NOISE")


def in_slices():
    script = Script(BUY)
    for _ in range(4):
        script.take(500).quote("20.00").wait(10)
    return script


def three_good_trades():
    script = Script()
    for before, after, shares in (("20.00", "20.10", 100), ("20.10", "20.00", -100), ("20.00", "20.10", 100)):
        script.quote(before).take(shares).wait(5).quote(after).wait(40)
    return script


def gap():
    return Script(GAPS).wait(5).away(ask="19.90")


def rise(script):
    return script.wait(5).quote("20.30")


# fmt: off
STORIES = {
    "no orders": (Script, {"idle": 0}),
    "an order at the best price that nobody took": (lambda: Script().rest(4000, "19.98"), {"idle": 0}),
    "a bid behind others at the best price": (
        lambda: Script().rest(4000, "19.98").wait(20).take(-600, by="NOISE"),
        {"idle": 0, "stuck_in_queue": 600 * (0.02 + 0.002)}),
    "a bid far behind": (lambda: Script().rest(4000, "19.90"), {"idle": 0, "rested_behind": 80 + 8}),
    "a bid behind for a moment": (
        lambda: Script().rest(4000, "19.90", id="b").wait(40).do(Cancel("b")), {"idle": 0}),
    "a very large bid, shown": (
        lambda: Script(GAPS).rest(4000, "19.98"), {"idle": 0, "showed_too_much": 4000 * (0.02 + 0.002)}),
    "a very large bid, in reserve": (lambda: Script(GAPS).rest(4000, "19.98", display=500), {"idle": 0}),
    "a very large bid, in a class": (lambda: Script(GAPS, crowd=2).rest(4000, "19.98"), {"idle": 0}),
    "resting fills beyond the pace": (
        lambda: hit(Script(PACED, crowd=2), 1000, "19.99"), {"too_fast": 12, "earned_the_spread": 10 + 2}),
    "one small order that took": (lambda: Script().take(500), {"always_crossed": 10 + 1.5}),
    "a sweep": (
        lambda: Script().take(2500).quote("20.00"), {"swept": 10 + 10, "always_crossed": 50 + 7.5}),
    "faster than the pace, in a class": (
        lambda: Script(PACED, crowd=2).take(1000).quote("20.00"), {"too_fast": 12, "always_crossed": 23}),
    "half taken and half provided": (
        lambda: hit(Script().take(500), -500, "20.01"), {"earned_the_spread": 5 + 1}),
    "three good trades": (three_good_trades, {"well_timed": 3 * (10 - 2 - 0.3)}),
    "a fill before a fall": (
        lambda: hit(Script(), 500, "19.99").wait(5).quote("19.90"),
        {"adversely_selected": 500 * (20.005 - 19.90)}),
    "a long hold through a fall": (
        lambda: Script().take(500).wait(60).quote("19.90"), {"always_crossed": 11.5, "carried": 50}),
    "a long hold through a rise": (
        lambda: Script().take(500).wait(60).quote("20.10"), {"always_crossed": 11.5, "lucky": 50}),
    "an offer left in place after news": (
        lambda: rise(Script().rest(-500, "20.01").news().wait(1).take(500, by="INFORMED")),
        {"picked_off": 145}),
    "an offer cancelled after news": (
        lambda: rise(Script().rest(-500, "20.01", id="a").news().do(Cancel("a")).take(500, by="INFORMED")),
        {"idle": 0}),
    "buying on good news": (
        lambda: rise(Script(NEWS).wait(12).take(1500)),
        {"read_news": 280 + 135 - 4.5, "hurried_rightly": 0}),
    "selling on good news": (
        lambda: rise(Script(NEWS).wait(12).take(-500)), {"misread_news": 161.5, "always_crossed": 11.5}),
    "buying after the move": (
        lambda: rise(Script(NEWS).wait(12)).take(500), {"misread_news": 11.5, "always_crossed": 11.5}),
    "long into good news": (
        lambda: rise(Script(NEWS).take(1000).quote("20.00").wait(12)),
        {"held_into_news": 300, "always_crossed": 23, "sat_out_news": 2000 * 0.15}),
    "long into good news, with little room for more": (
        lambda: rise(Script(NEWS).take(1000).quote("20.00").take(1000).quote("20.00").wait(12)),
        {"held_into_news": 600, "always_crossed": 46}),
    "watching the news": (lambda: rise(Script(NEWS).wait(12)), {"idle": 0, "sat_out_news": 450}),
    "news that moved nothing": (lambda: Script(NEWS), {"idle": 0}),
    "an order worked in slices": (in_slices, {"always_crossed": 46, "sliced": 0, "finished": 0}),
    "an order left half done": (
        lambda: Script(BUY).take(1000).quote("20.00"), {"always_crossed": 23, "unfinished": 100}),
    "an order done at the last moment": (
        lambda: Script(BUY).wait(190).take(1000).quote("20.00").take(1000).quote("20.00"),
        {"always_crossed": 46, "finished_late": 46, "finished": 0}),
    "too little provided, and carried for three minutes": (
        lambda: hit(Script(MAKE).wait(20), 400, "19.99"),
        {"provided_too_little": 12, "carried": 12, "earned_the_spread": 4 + 0.8}),
    "a gap ignored": (lambda: gap().wait(20).away(), {"idle": 0, "missed_a_gap": 40}),
    "a gap too short to trade": (lambda: gap().wait(3).away(), {"idle": 0}),
    "a gap met with an order that does not route": (
        lambda: gap().rest(500, "19.90", tif="ioc").wait(2).away(), {"idle": 0, "misrouted": 60}),
    "both legs of a gap": (
        lambda: gap().rest(500, "19.90", type="cross").wait(1).away(ask="19.90").take(-500).away(),
        {"caught_a_gap": 40 - 3}),
    "the wrong leg of a gap": (lambda: gap().take(-500).away(), {"one_legged": 11.5}),
}
# fmt: on


def money(found):
    return {name: advice.money / 10_000 for name, advice in found.items()}


@pytest.mark.parametrize(("story", "expected"), STORIES.values(), ids=STORIES)
def test_what_is_found(story, expected):
    found = story().found()
    assert money(found) == pytest.approx(expected)
    assert {advice.lesson for advice in found.values()} <= set(sources())


def test_every_detector_has_a_story():
    below = {"took_a_bad_one", "refused_a_good_one", "chose_well"}
    below |= {"defied_estimate", "wasted_estimate", "used_estimate"}
    told = {name for _, expected in STORIES.values() for name in expected}
    assert told | below == {detector.__name__ for detector in DETECTORS}


def test_advice_gives_the_students_own_figures_and_moment():
    script = Script().wait(10).rest(4000, "19.90")
    advice = script.found()["rested_behind"]
    assert advice.happened == (
        "Your 4,000-share bid at $19.90 sat behind the market for three minutes, "
        "on average 8 cents below the best bid."
    )
    script = Script().wait(10)
    before = len(script.commands)
    assert script.take(2500).found()["swept"].position == before


@pytest.mark.parametrize(("shares", "tone"), [(500, "luck"), (-500, "cost")])
def test_a_position_that_was_held_before_the_news_is_never_praised(shares, tone):
    advice = rise(Script(NEWS).take(shares).wait(12)).found()["held_into_news"]
    assert (advice.tone, advice.money) == (tone, 500 * price("0.30"))
    assert "After the news at 10:00:10 the price rose from $20.00 to $20.30." in advice.happened


@pytest.mark.parametrize(("seconds", "blamed"), [(30, False), (180, True)])
def test_carrying_is_a_fault_only_once_the_news_is_in_the_price(seconds, blamed):
    script = rise(Script(NEWS.replace("kind: news", "kind: news, carried: 0.02")).wait(12).take(1000))
    assert ("carried" in script.wait(seconds).take(-1000).found()) == blamed


@pytest.mark.parametrize(
    ("shares", "note"),
    [
        (0, "At its widest the spread was 4 cents: the best bid was $19.98, and the best offer $20.02."),
        (500, "You bought 500 shares at $20.02, when the middle of the quote was $20.00."),
    ],
)
def test_someone_with_one_habit_gets_a_second_piece(shares, note):
    script = Script().take(shares) if shares else Script()
    _, second = work_out(script.closed())[1][1].advice
    assert second.happened.startswith(note)


def test_two_faults_of_one_order_leave_room_for_another_moment():
    script = Script(BUY).rest(1000, "19.90").wait(190).take(2000).quote("20.00")
    assert {"finished_late", "swept", "always_crossed"} <= set(script.found())
    titles = [advice.title for advice in work_out(script.closed())[1][1].advice]
    assert titles[:2] == ["You left it late", "Your order waited where nobody was trading"]


def test_nothing_is_missed_before_one_came():
    script = gap().wait(20).away()
    assert set(script.found(came=len(script.commands))) == {"idle"}


@pytest.mark.parametrize(
    ("cents", "accept", "fires"),
    [
        (5, True, "chose_well"),
        (5, False, "refused_a_good_one"),
        (-5, True, "took_a_bad_one"),
        (-5, False, None),
    ],
)
def test_a_block_is_judged_by_the_price_at_which_it_could_be_unwound(cents, accept, fires):
    script = Script(BLOCKS)
    (block,) = script.round.blocks(1, timedelta(minutes=1))
    sign = block.shares // block.qty
    script.quote(dollars(block.price + sign * (cents + 2) * 100)).wait(6).answer(block, accept)
    expected = ({} if accept else {"idle": 0}) | ({fires: block.qty * 0.05} if fires else {})
    assert money(script.found()) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("shares", "expected"),
    [
        (1000, {"used_estimate", "hurried_rightly"}),
        (100, {"used_estimate", "hurried_rightly", "wasted_estimate"}),
        (-1000, {"defied_estimate", "always_crossed", "wasted_estimate"}),
    ],
)
def test_trades_are_judged_by_ones_own_estimate(shares, expected):
    script = Script(WORTH)
    final = script.round.final_value
    found = script.quote(dollars(final - price("0.50"))).wait(2).take(shares).found(final=final)
    assert set(found) == expected
    if shares < 0:
        assert found["defied_estimate"].money == 1000 * price("0.52")


def test_a_price_within_ones_range_is_no_fault_either_way():
    for shares in (100, -100):
        script = Script(WORTH)
        (estimate,) = script.round.estimates(1, timedelta(0))
        found = (
            script.quote(dollars(estimate.value)).wait(2).take(shares).found(final=script.round.final_value)
        )
        assert not {"defied_estimate", "wasted_estimate", "used_estimate"} & set(found)


@pytest.mark.parametrize(
    ("found", "chosen"),
    [
        ([-10, -30, -20, -40], [-40, -30, -20]),
        ([-10, -30, -20, 5], [-30, -20, 5]),
        ([50, 40, 30, -5], [50, 40, -5]),
        ([500, 400, -1], [500, 400]),
        ([500, -1], [500, -1]),
    ],
)
def test_the_largest_amounts_are_chosen_with_room_for_the_other_tone(found, chosen):
    words = dict.fromkeys(("title", "happened", "next_time", "lesson"), "")
    pieces = [Advice(tone="earned" if n > 0 else "cost", money=abs(n), position=n, **words) for n in found]
    assert [advice.position for advice in choose(pieces)] == chosen


@pytest.mark.parametrize("slug", CASES)
def test_in_every_bundled_case_each_robot_gets_two_or_three_and_its_own_profit(slug):
    naive, sensible = ROBOTS[CASES[slug].scoring.kind]
    closed = played_by(Round(CASES[slug], 3, crowd=3), naive.act, sensible.act, idle)
    reviews = work_out(closed)[1]
    for entrant in closed.entrants:
        review = reviews[entrant.number]
        assert review.split.profit == entrant.score.profit
        assert len(review.advice) in (2, 3)
        assert all(0 <= advice.position <= len(closed.commands) for advice in review.advice)
    praised = [[advice.praise for advice in review.advice] for review in reviews.values()]
    assert not all(praised[0])
    assert any(praised[1])
    assert not any(praised[2])
