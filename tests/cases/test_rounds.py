from statistics import mean

import pytest
from msgspec.structs import replace

from engine import Halt, Market, Order
from engine.prices import CENT
from sandbox.cases.catalogue import CASES
from sandbox.cases.round import Round
from sandbox.flows.story import Shock, Story
from sandbox.flows.traders import Traders
from tests.cases.samples import run, seconds, small

NEWS = (
    "news:\n- {at: 10s, text: 'Up {move}', or_else: 'Down {move}', move: 0.50, give_or_take: 0.2, halt: 5s}"
)


def flow_of(round_, count=20):
    return run(round_, round_.open_market(), count)


def test_a_first_round_is_the_presets_own_market():
    round_, plain = Round(CASES["make-a-market"], 7), Round(CASES["make-a-market"], 7)
    plain.flow = Traders("volatile", 7, plain.settings)
    assert flow_of(round_) == flow_of(plain)


def orders_sent(side, large, crowd=1, **terms):
    """How many the uninformed send on Ann's side and against it, while her huge order is the best."""
    round_ = Round(small(f"traders: {{volatility: 0, large_size: {large}}}"), 1, crowd=crowd)
    market = Market(round_.settings)
    market.apply(Order(side, 500_000, 2000 * CENT, by="ANN", **terms))
    sides = [c.side for c in run(round_, market, 200) if isinstance(c, Order) and c.by == "NOISE"]
    return sides.count(side), len(sides) - sides.count(side)


@pytest.mark.parametrize("side", ["buy", "sell"])
def test_only_the_other_side_holds_back_and_only_from_size_that_is_shown(side):
    beside, against = usual = orders_sent(side, "none")
    assert orders_sent(side, 50_000, display=1000) == usual
    assert orders_sent(side, 50_000, crowd=12) == orders_sent(side, "none", crowd=12)
    still_beside, still_against = orders_sent(side, 50_000)
    assert still_beside == beside
    assert 0 < still_against < against / 4


def test_each_round_and_each_secret_has_its_own_draws():
    case = CASES["price-discovery"]
    rounds = [Round(case, 1), Round(case, 1, 2), Round(case, 1, secret="a"), Round(case, 1, secret="b")]
    assert len({repr(flow_of(each, 5)) for each in rounds}) == 4
    assert len({tuple(each.estimates(1, case.length)) for each in rounds}) == 4
    assert flow_of(Round(case, 1, secret="a"), 5) == flow_of(rounds[2], 5)


def test_two_rulebooks_share_one_flow():
    first, second = (Round(CASES["two-rulebooks"], 3, number, secret="s") for number in (1, 2))
    assert (first.settings.rulebook, second.settings.rulebook) == ("brut-2004", "brut-2005")
    assert flow_of(first) == flow_of(second)


def test_news_moves_the_value_by_what_it_says_and_no_seed_is_like_another():
    moves = set()
    for seed in range(12):
        round_, quiet = Round(small(NEWS), seed), Round(small(), seed)
        assert (round_.news(seconds(9)), round_.value(seconds(9))) == ([], quiet.value(seconds(9)))
        (told,) = round_.news(seconds(10))
        moves.add(move := round_.final_value - quiet.final_value)
        assert told.text == f"{'Up' if move > 0 else 'Down'} $0.{abs(move) // CENT}"
        assert 30 * CENT <= abs(move) <= 70 * CENT
    assert len(moves) > 6
    assert min(moves) < 0 < max(moves)


def test_nothing_foretells_the_news_and_the_market_then_halts_and_follows_it():
    round_ = Round(small(NEWS + "\ntraders: {informed_rate: 1}"), 1)
    market = round_.open_market()
    assert run(round_, market, 9) == flow_of(Round(small("traders: {informed_rate: 1}"), 1), 9)
    assert run(round_, market, 5) == [Halt(True)]
    assert run(round_, market, 1)[0] == Halt(False)
    assert abs(market.nbbo().bid - round_.final_value) > 15 * CENT
    run(round_, market, 45)
    assert abs(market.nbbo().bid - round_.final_value) < 5 * CENT


def test_each_trader_takes_news_in_at_their_own_speed():
    story = Story(shocks=(Shock(5, 10, 40),))
    assert [story.taken_in(9, 0), story.taken_in(10, 0)] == [0, 40]
    assert [story.taken_in(14, reaction) for reaction in (4, 9, 19)] == [40, 20, 10]


def test_estimates_are_true_to_their_range_and_differ():
    round_ = Round(CASES["price-discovery"], 2)
    hands = [tuple(round_.estimates(trader, round_.case.length)) for trader in range(1, 61)]
    assert all(abs(each.value - round_.final_value) <= each.within for hand in hands for each in hand)
    assert len(set(hands)) == len(set(map(round_.hand, range(1, 61)))) == 60
    assert [len(round_.estimates(1, seconds(at))) for at in (19, 20, 120)] == [0, 1, 2]


def test_the_flow_knows_neither_the_students_estimates_nor_the_final_value():
    one, other = Round(CASES["price-discovery"], 2), Round(CASES["price-discovery"], 2)
    other._offset = -one._offset
    assert flow_of(one, 19) == flow_of(other, 19)
    end = one.settings.start + one.case.length
    assert one.flow.fair_value(end) == other.flow.fair_value(end)
    held = {tuple(at[1][n] * CENT for at in one.flow.story.estimates) for n in range(8)}
    assert not held & {tuple(e.value for e in one.estimates(n, one.case.length)) for n in range(1, 9)}


def test_simulated_holders_of_estimates_find_the_final_value():
    round_ = Round(CASES["price-discovery"], 2)
    market = round_.open_market()
    run(round_, market, 360)
    assert abs(market.nbbo().bid - round_.final_value) < 15 * CENT < abs(round_.arrival - round_.final_value)


def test_blocks_come_and_go_and_some_should_be_refused():
    round_ = Round(CASES["client-blocks"], 4)
    blocks, mirrored = (round_.blocks(trader, round_.case.length) for trader in (1, 2))
    edges = sorted((round_.value(b.at) - b.price) * b.shares // b.qty for b in blocks)
    assert edges[2] <= 0 < 5 * CENT < edges[3]
    assert [block.shares for block in blocks] == [-block.shares for block in mirrored]
    assert [round_.on_offer(1, seconds(at)) for at in (14, 15, 39, 40)] == [[], blocks[:1], blocks[:1], []]
    assert round_.held(1, {1, 3}) == blocks[0].shares + blocks[2].shares


def test_every_block_fits_within_the_limit():
    case = small("blocks: {first: 0s, every: 5s, count: 10, open_for: 5s, size: 5000, edge: 0.05}")
    assert max(block.qty for block in Round(case, 1).blocks(1, case.length)) == 5000


def test_roles_are_dealt_in_turn():
    case = small(role="name: A, limit: 100}\n  - {name: B, limit: 200, holding: -200")
    round_ = Round(case, 1)
    dealt = [(round_.role(n).name, round_.held(n), round_.hand(n)) for n in (1, 2, 3)]
    assert dealt == [("A", 0, 1), ("B", -200, 2), ("A", 0, 1)]


@pytest.mark.parametrize(("scarce", "times"), [(False, 27), (True, 3)])
def test_the_book_deepens_for_a_class_at_the_same_prices(scarce, times):
    case = replace(small(), scarce_depth=scarce)
    alone, shared = Round(case, 5), Round(case, 5, crowd=27)
    depths = [mean(level.shown for level in each.open_market().feed("buy")) for each in (alone, shared)]
    assert depths[1] / depths[0] == pytest.approx(times, rel=0.2)
    assert (alone.arrival, alone.final_value) == (shared.arrival, shared.final_value)


def test_the_largest_class_does_not_make_orders_too_large_to_enter():
    round_ = Round(small("traders: {opening: 25, maker_size: 10000, informed_rate: 1}"), 1, crowd=1000)
    market = round_.open_market()
    orders = [command for command in run(round_, market, 20) if isinstance(command, Order)]
    assert max(order.qty for order in orders) >= 100_000
    assert not [order for order in market.orders() if order.status == "rejected" and order.terms.qty > 10_000]
