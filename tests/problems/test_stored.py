"""Problems in format 1. Never regenerate `stored.jsonl`: it stands for what is in people's databases."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from engine import Cancel, Order, price
from sandbox.problems import SKILLS, decode, encode, generate, mark
from tests.problems.oracle import replay
from tests.server import CHECKOUT

LINES = (Path(__file__).parent / "stored.jsonl").read_text().splitlines()
STORED = {f"{problem.skill}/{problem.level}": problem for problem in map(decode, LINES)}


def sale(qty, at="37.23", **terms):
    return [Order("sell", qty, price(at), **terms)]


@pytest.mark.parametrize(
    ("name", "answer", "right", "belief"),
    [
        ("priority/1", "700 shares", True, None),
        ("priority/1", "none", False, "size-beats-time"),
        ("priority/1", "384", False, "shared-out"),
        ("priority/1", "600", False, None),
        ("priority/2", "ALFA,RUBY,VEGA,BETA", True, None),
        ("priority/2", "VEGA, ALFA, BETA, RUBY", False, "time-beats-price"),
        ("priority/2", "BETA, VEGA, RUBY, ALFA", False, None),
        ("reading-a-book/2", "28.66", True, None),
        ("reading-a-book/2", "28.68", False, "all-at-best-price"),
        ("directed/2", "a", True, None),
        ("directed/2", "b", False, "thru-tries-the-book"),
        ("directed/2", "c", False, None),
        ("reserve/2", sale(1800), True, None),
        ("reserve/2", [Order("sell", 1800, type="market")], True, None),
        ("reserve/2", sale(3500), False, "reserve-keeps-priority"),
        ("reserve/2", sale(1700), False, None),
        ("time-in-force/3", "800", True, None),
        ("time-in-force/3", "300", False, "gtc-lasts"),
        ("fees/1", "$1 credit", True, None),
        ("fees/1", "1.50", False, "provider-pays"),
    ],
)
def test_a_stored_problem_marks_as_it_did(name, answer, right, belief):
    marked = mark(STORED[name], answer)
    assert (marked.right, marked.misconception and marked.misconception.id) == (right, belief)


@pytest.mark.parametrize("name", STORED)
def test_a_stored_problem_plays_as_it_did(name):
    problem = STORED[name]
    _, happened, _ = replay(problem, problem.asked)
    trades = [(event.qty, event.price) for event in happened if hasattr(event, "buyer")]
    assert trades == [(trade.qty, trade.price) for trade in problem.outcome.trades]
    assert problem.settings.edition == 2


@pytest.mark.parametrize(
    ("name", "answer", "cause"),
    [
        ("priority/1", " ", "give an answer first"),
        ("priority/1", "lots", "lots"),
        ("priority/1", sale(100), "takes an answer, not an order"),
        ("priority/2", "ALFA, ALFA, VEGA, BETA", "each of the orders one place"),
        ("reading-a-book/2", "28.65", "pick one of the choices"),
        ("directed/2", "a, b", "pick one of the choices"),
        ("reserve/2", "1800", "enter an order first"),
        ("reserve/2", sale(900) * 2, "one order"),
        ("reserve/2", [Cancel("SAGE")], "one order"),
        ("reserve/2", sale(1800, by="JUNO"), "your own"),
        ("reserve/2", sale(1800, id="JUNO"), "already in use"),
        ("reserve/2", sale(0), "cannot be entered"),
    ],
)
def test_an_unreadable_answer_gives_its_cause(name, answer, cause):
    with pytest.raises(ValueError, match=cause):
        mark(STORED[name], answer)


def test_a_failed_task_says_how_it_missed_and_plays_the_try():
    marked = mark(STORED["reserve/2"], sale(1700))
    assert marked.fault == "900 shares of JUNO's order traded, which is fewer than the task asks."
    assert mark(STORED["reserve/2"], sale(100)).fault == "No shares of JUNO's order traded."
    assert list(marked.commands) == sale(1700)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("{", "not a stored problem"), ('{"version": 1}', "skill"), ('{"version": 99}', "later release")],
)
def test_what_cannot_be_read_gives_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        decode(text)


@pytest.mark.parametrize(("skill", "level", "cause"), [("chess", 1, "no skill"), ("fees", 0, "no level")])
def test_an_unknown_skill_or_level_is_refused(skill, level, cause):
    with pytest.raises(ValueError, match=cause):
        generate(skill, level, 1)


def test_a_seed_gives_the_same_problem_in_any_thread_or_process():
    with ThreadPoolExecutor(8) as pool:
        here = list(pool.map(lambda skill: encode(generate(skill, 3, 7)), SKILLS))
    script = "from sandbox.problems import *\nfor skill in SKILLS: print(encode(generate(skill, 3, 7)))"
    env = os.environ | {"PYTHONHASHSEED": "1"}
    there = subprocess.run(
        [sys.executable, "-c", script], cwd=CHECKOUT, env=env, capture_output=True, check=True
    )
    assert there.stdout.decode().splitlines() == here
