import pytest
from msgspec import json
from msgspec.structs import replace

from engine import Advance, BreakTrade, Market, Order, price
from sandbox.cases import terms
from sandbox.cases.catalogue import CASES
from sandbox.cases.marking import Benchmarks, alone, benchmarks, mark
from sandbox.cases.playing import play
from sandbox.cases.robots import ROBOTS
from sandbox.cases.round import Round
from sandbox.cases.scoring import Player, scores
from tests.cases.samples import seconds, small

STILL = "traders: {volatility: 0}\n"  # so the arrival price and the final value are both $20.00
ANN = Player(1, "ANN")


def trade(market, buyer, seller, qty, at):
    """The seller provides."""
    market.apply(Order("sell", qty, price(at), by=seller))
    market.apply(Order("buy", qty, price(at), by=buyer))


def begin(more="", **swaps):
    round_ = Round(small(STILL + more, **swaps), 1)
    assert round_.arrival == round_.final_value == price(20)
    return round_, Market(round_.settings)


def test_an_execution_is_scored_against_arrival_and_the_vwap_of_others():
    round_, market = begin(role="limit: 1000, target: 1000", scoring="kind: execution, off_target: 0.10")
    trade(market, "ANN", "MAKER1", 600, "20.05")
    trade(market, "NOISE", "MAKER1", 100, "20.02")
    trade(market, "BOB", "CAT", 9000, "20.30")  # friends cannot set the VWAP
    (score,) = scores(round_, market, [ANN])
    assert (score.vwap, score.fees) == (price("20.02"), price("1.80"))
    assert (score.against_arrival, score.against_vwap) == (price("31.80"), price("11.80"))
    assert [(each.shares, each.amount) for each in score.penalties] == [(400, price(40))]
    assert score.points == -price("61.80")


def test_each_penalty_is_itemised_and_told_beforehand():
    round_, market = begin(
        role="limit: 1000, target: 0, to_provide: 500",
        scoring="kind: market_making, off_target: 0.10, not_provided: 0.02, carried: 0.01",
    )
    market.apply(Advance(seconds(30)))
    trade(market, "NOISE", "ANN", 200, "20.03")
    trade(market, "ANN", "ANN", 300, "20.03")  # provides nothing
    trade(market, "NOISE", "ANN", 700, "20.03")
    market.apply(BreakTrade(3))
    market.apply(Advance(seconds(30)))
    (score,) = scores(round_, market, [ANN])
    assert [(each.shares, each.amount) for each in score.penalties] == [
        (200, price(20)),
        (300, price(6)),
        (100, price(1)),
    ]
    assert (score.profit, score.points) == (price("6.10"), -price("20.90"))
    told = terms.scoring(round_.case, round_.role(1))
    assert [line.split()[2] for line in told if line.startswith("You lose")] == ["$0.10", "$0.02", "$0.01"]
    assert "Provide at least 500 shares" in terms.task(round_.case, round_.role(1))[2]


def test_shares_that_friends_pass_round_meet_no_quota():
    round_, market = begin(
        role="limit: 1000, to_provide: 500", scoring="kind: market_making, not_provided: 0.02"
    )
    for buyer, seller in ("ANN", "BOB"), ("BOB", "CAT"), ("CAT", "ANN"):
        trade(market, buyer, seller, 500, "20.00")
    trade(market, "NOISE", "BOB", 200, "20.00")
    trade(market, "DAN", "CAT", 100, "20.00")
    trade(market, "NOISE", "DAN", 500, "20.00")  # having taken 100 from a classmate, and provided none to one
    players = [Player(number, name) for number, name in enumerate(("ANN", "BOB", "CAT", "DAN"), 1)]
    short = [sum(each.shares for each in score.penalties) for score in scores(round_, market, players)]
    assert short == [500, 300, 400, 0]


def test_blocks_and_holdings_count_and_no_quote_sets_their_value():
    blocks = "blocks: {first: 0s, every: 5s, count: 1, open_for: 5s, size: 1000, edge: 0.10}"
    round_, market = begin(blocks, role="limit: 5000, holding: 300")
    (block,) = round_.blocks(1, seconds(0))
    market.apply(Order("sell", 100, price(500), by="ANN"))
    took, refused = scores(round_, market, [Player(1, "ANN", {1}), Player(3, "BOB")])
    assert (took.position, took.points) == (300 + block.shares, block.qty * abs(price(20) - block.price))
    assert (refused.position, refused.points, refused.took_part) == (300, 0, False)
    assert scores(round_, market, [ANN], price(21))[0].profit == price(300)


@pytest.mark.parametrize(
    ("naive", "sensible", "points", "expected"),
    [
        (800, 1000, 0, 0),
        (800, 1000, 400, 0.2),
        (800, 1000, 800, 0.4),
        (800, 1000, 900, 0.7),
        (800, 1000, 5000, 1),
        (100, 1000, 100, 0.1),
        (-500, 1000, 250, 0.25),
        (-500, 1000, -100, 0),
        (2000, 1000, 1000, 1),  # a lucky naive robot does not raise the bar
        (-500, -200, 10, 0.1),  # nor does an unlucky sensible one make a token trade enough
    ],
)
def test_the_mark_lies_between_the_robots(naive, sensible, points, expected):
    idle = scores(*begin(), [ANN])[0]
    nothing, poor, good, own = (
        replace(idle, points=n - 50, traded=100) for n in (0, naive, sensible, points)
    )
    against = Benchmarks(nothing, poor, good, least=100)
    assert mark(own, against) == pytest.approx(expected)
    assert mark(replace(own, traded=0), against) == 0


@pytest.mark.parametrize("slug", CASES)
def test_the_sensible_robot_earns_full_marks_and_the_others_do_not(slug):
    found = alone(Round(CASES[slug], 1), 1)
    assert mark(found.nothing, found) == 0 <= mark(found.naive, found) <= 0.4
    assert mark(found.sensible, found) == 1
    assert json.decode(json.encode(found), type=Benchmarks) == found


def test_the_rulebook_decides_whether_a_patient_buyer_is_filled():
    act = ROBOTS["execution"][1].act
    early, late = (play(Round(CASES["two-rulebooks"], 1, number), {1: act})[0] for number in (1, 2))
    assert early.provided > 2 * late.provided
    assert early.points - late.points > early.position * price("0.004")


def test_skill_is_rewarded_in_a_shared_book():
    round_, robots = Round(CASES["client-blocks"], 1, crowd=8), ROBOTS["blocks"]
    found = play(round_, {n: robots[n > 4].act for n in range(1, 9)})
    assert max(score.points for score in found[:4]) < min(score.points for score in found[4:])


def test_a_robot_is_held_to_the_limit_and_the_class_rules():
    round_ = Round(small(), 1)
    (greedy,) = play(round_, {1: lambda screen: [Order("buy", 4000, type="market")]})
    (wild,) = play(round_, {1: lambda screen: [Order("buy", 100, price(30))]})
    assert (greedy.position, wild.traded) == (5000, 0)


@pytest.mark.parametrize(("crowd", "over"), [(1, []), (2, [(700, price(35))])])
def test_trading_beyond_the_pace_costs_only_in_a_class(crowd, over):
    case = small(role="limit: 9000, pace: 1000", scoring="kind: market_making, too_fast: 0.05")
    market = Market(case.market)
    for wait, buyer, seller, qty in (
        (1, "ANN", "NOISE", 600),
        (1, "NOISE", "ANN", 200),  # provided, which counts too
        (29, "ANN", "NOISE", 700),  # 500 over
        (29, "ANN", "NOISE", 100),  # 100 over
        (1, "ANN", "NOISE", 700),  # the first 600 are a minute old, so 100 over
        (60, "ANN", "NOISE", 1000),
    ):
        market.apply(Advance(seconds(wait)))
        trade(market, buyer, seller, qty, "20.00")
    (score,) = scores(Round(case, 1, crowd=crowd), market, [ANN])
    assert [(each.shares, each.amount) for each in score.penalties] == over
    assert "$0.05 for each share that you trade beyond 1,000" in terms.penalties(case, case.roles[0])[0]


@pytest.mark.parametrize(("slug", "number"), [("buy-20000", 1), ("across-venues", 1), ("two-rulebooks", 2)])
def test_one_hasty_student_in_a_class_comes_last_and_fails(slug, number):
    round_, (naive, sensible) = Round(CASES[slug], 1, number, crowd=30), ROBOTS["execution"]
    hasty, *careful = play(round_, {n: (sensible if n > 1 else naive).act for n in range(1, 31)})
    assert mark(hasty, benchmarks(round_, [1])[1]) < 0.5
    assert hasty.points < min(score.points for score in careful)
    assert {score.position for score in careful} == {round_.role(1).target}
    # At the close a robot finishes whatever its pace, since the target's penalty is the larger.
    assert sum(each.shares for score in careful for each in score.penalties) <= 100


def one_peg(**terms):
    def act(screen):
        side = "buy" if screen.role.target > 0 else "sell"
        return [] if screen.at else [Order(side, abs(screen.role.target), peg="regular", **terms)]

    return act


@pytest.mark.parametrize("slug", ["buy-20000", "across-venues", "two-rulebooks"])
def test_one_peg_left_alone_fails_and_hiding_its_size_helps_but_does_not_finish(slug):
    round_ = Round(CASES[slug], 2)
    against = alone(round_, 1)
    shown, hidden = (play(round_, {1: robot})[0] for robot in (one_peg(), one_peg(display=500)))
    assert 0 < mark(shown, against) < 0.3
    assert mark(shown, against) < mark(hidden, against) < 0.7
    assert shown.traded < hidden.traded < against.sensible.traded == abs(round_.role(1).target)


def test_a_class_that_passes_the_peg_round_fails():
    round_, (_, sensible) = Round(CASES["across-venues"], 2, crowd=9), ROBOTS["execution"]
    found = play(round_, {n: sensible.act if n % 3 else one_peg() for n in range(1, 10)})
    marks = [mark(score, benchmarks(round_, [1])[1]) for score in found[1:3]]
    assert marks[1] < 0.5 < marks[0]


def test_the_terms_tell_of_the_size_that_puts_traders_off():
    plain, wary = small(), small("traders: {large_size: 3000}")
    assert "more than 3,000 shares are shown at one price" in terms.task(wary, wary.roles[0])[-1]
    assert terms.task(wary, wary.roles[0])[:-1] == terms.task(plain, plain.roles[0])


def test_each_set_of_estimates_has_its_own_benchmark_from_three_plays(monkeypatch):
    round_, plays = Round(CASES["price-discovery"], 1, crowd=12), []
    monkeypatch.setattr("sandbox.cases.marking.play", lambda *given: plays.append(1) or play(*given))
    found = benchmarks(round_, range(1, 13))
    assert (len(plays), len({each.naive for each in found.values()})) == (3, 1)
    assert found[9].sensible != found[1].sensible
    late = benchmarks(round_, [9, 13])
    assert (late.keys(), late[9]) == ({9, 13}, found[9])


def test_robots_that_read_no_estimates_play_once_for_a_role():
    round_ = Round(small("estimates: {spread: 1, clues: [{at: 5s, within: 0.10}]}"), 1, crowd=3)
    found = benchmarks(round_, [1, 2, 3])
    assert found[1] is found[2] is found[3]
