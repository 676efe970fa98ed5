from sandbox.practice.contrast import Side, contrast
from sandbox.problems import Misconception, Outcome
from sandbox.problems.problem import Trade, Waiting

A, B, C = (Trade(100, 200_000, "YOU", firm, None, "displayed") for firm in "ABC")
BID, OFFER = Waiting("YOU", "buy", 190_000, 100, 0), Waiting("D", "sell", 210_000, 100, 0)


def sides(believed, actual):
    return contrast(
        Misconception(id="", belief="", why="", answer="", said="", outcome=believed, actual=actual)
    )


def test_only_the_trades_that_differ_are_marked():
    assert sides(Outcome((A, B, C), (), ()), Outcome((B, C), (), (OFFER,))) == (
        Side([(A, True), (B, False), (C, False)], None, None),
        Side([(B, False), (C, False)], None, None),
    )


def test_with_the_same_trades_the_queues_that_differ_are_shown():
    assert sides(Outcome((), (), (OFFER, BID)), Outcome((), (), (OFFER,))) == (
        Side(None, None, [(BID, True)]),
        Side(None, None, []),
    )


def test_your_orders_are_listed_even_where_both_agree():
    assert sides(Outcome((), (), (OFFER, BID)), Outcome((), (), (BID,))) == (
        Side(None, None, [(OFFER, True), (BID, False)]),
        Side(None, None, [(BID, False)]),
    )


def test_a_misreading_has_no_outcome_of_its_own():
    outcome = Outcome((A,), (), (BID,))
    assert sides(outcome, outcome) == (None, Side([(A, False)], None, None))
