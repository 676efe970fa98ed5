"""Every skill and level, over many seeds."""

import re
from collections import Counter
from fractions import Fraction
from statistics import mean

import pytest
from msgspec.structs import replace

from engine import Order, Quote, Replace, events
from sandbox.lessons import catalogue
from sandbox.problems import LEVELS, SKILLS, decode, encode, generate, mark
from sandbox.questions.parts import PARTS
from tests.problems.oracle import YOU, meets_goal, replay, value_of
from tests.server import CHECKOUT

SEEDS = range(200)
SENT = re.compile(
    r"(\w+) sends? an? [\w ]+? to (buy|sell short|sell) ([\d,]*\d)"
    r"(?:(?: at|, with a peg limit of) \$([\d.]*\d))?"
)
SIZED = re.compile(r"want [a-z ]*exactly \$?(-?[\d,.]*\d)")
FEE_AND_CREDIT = {30, 20}


def units(dollars):
    return Fraction(dollars.replace(",", "")) * 10_000


def check_answer(problem):
    market, happened, arrival = replay(problem, problem.asked)
    trades = [(e.qty, e.price, e.buyer, e.seller) for e in happened if isinstance(e, events.Traded)]
    assert trades == [(t.qty, t.price, t.buyer, t.seller) for t in problem.outcome.trades]
    if problem.kind == "task":
        assert meets_goal(problem, *problem.solution)
        assert not any(meets_goal(problem, *wrong.commands) for wrong in problem.misconceptions)
    elif problem.kind == "choice":
        assert [c.value for c in problem.choices if meets_goal(problem, *c.commands)] == [problem.answer]
    else:
        expected = problem.answer if problem.about == "fills" else Fraction(problem.answer)
        assert value_of(problem.about, market, happened, arrival) == expected


def check_marking(problem):
    task = problem.kind == "task"
    right = mark(problem, problem.solution if task else problem.answer)
    assert (right.right, right.misconception) == (True, None)
    assert problem.misconceptions
    for wrong in problem.misconceptions:
        assert wrong.answer != "none" or '"none"' in problem.text
        typed = wrong.said if problem.kind == "number" else wrong.answer
        marked = mark(problem, wrong.commands if task else typed)
        assert (marked.right, marked.misconception) == (False, wrong)


def check_text(problem):
    """It tells of each order that is asked about, and every price and firm in it is in the market."""
    text = problem.text
    asked = problem.futures[0].before if problem.futures else problem.asked
    if stated := SIZED.search(text):
        (future,) = problem.futures
        asked = (*future.before, *future.then)
        *_, wanted = future.goal.values()
        assert units(stated[1]) == units(wanted)
        text = text.replace(stated[0], "")
    told = [
        (YOU if who == "You" else who, side.split()[-1], int(qty.replace(",", "")), units(at) if at else None)
        for who, side, qty, at in SENT.findall(text)
    ]
    assert told == [(c.by, c.side, c.qty, c.price) for c in asked if isinstance(c, Order)]
    later = [command for future in problem.futures for command in (*future.before, *future.then)]
    commands = (*problem.setup, *problem.asked, *later)
    prices = set(FEE_AND_CREDIT)
    for command in commands:
        prices |= {getattr(command, term, None) for term in ("price", "offset", "discretion", "amount")}
        if isinstance(command, Quote):
            sides = [side for side in (command.bid, command.ask) if side]
            prices |= {side.price for side in sides}
            assert ("routing.hidden" if any(s.hidden for s in sides) else "routing") in problem.show
    assert {units(figure) for figure in re.findall(r"\$([\d,.]*\d)", text)} <= prices
    for command in asked:
        if isinstance(command, Quote):
            for verb, side in (("bids for", command.bid), ("offers", command.ask)):
                assert not side or re.search(rf"{command.venue} now [^\n]*{verb} {side.size:,} ", text)
        elif isinstance(command, Replace) and command.qty:
            assert f"order to {command.qty:,} shares" in text
    firms = {command.by for command in commands if isinstance(command, Order)}
    assert set(re.findall(r"\b[A-Z]{4}\b", text + problem.method)) <= firms | {"NBBO", "VWAP"}
    if any(isinstance(c, Order) and (c.display or c.type == "hunter") for c in problem.setup):
        assert "ladder.hidden" in problem.show
    assert set(problem.show) <= set(PARTS)
    assert not re.search(r"[\[\]{}#]", text + problem.method)


def check_picture(problem):
    """The book draws each queue in the order in which it will trade."""
    market, _, _ = replay(problem, ())
    drawn = [o for side in ("buy", "sell") for at in market.prices(side) for o in market.queue(side, at)]
    if problem.kind == "order":
        ranked = problem.answer.split(", ")
        assert [order.id for order in drawn if order.id in ranked] != ranked
    if problem.skill in ("reserve", "hunters"):
        assert not any(order.reserve for order in drawn)


def check_your_place(problems):
    rankings = [ranked for p in problems if "yours" in (ranked := p.answer.split(", "))]
    for places in ([r.index("yours") for r in rankings], [r[::-1].index("yours") for r in rankings]):
        assert max(Counter(places).values(), default=0) <= 0.8 * len(rankings)


def check_chance(problems):
    """A typed answer has no set number of rivals, so it is held to the one in five of a fair choice."""
    kind = problems[0].kind
    if kind != "choice":
        assert max(Counter(problem.answer for problem in problems).values()) <= len(problems) / 5
    elif all(SIZED.search(problem.text) for problem in problems):
        sizes = [(p.solution[0].qty, sorted(c.commands[0].qty for c in p.choices)) for p in problems]
        assert max(Counter(right for right, _ in sizes).values()) <= len(problems) / 5
        assert {len(set(offered)) for _, offered in sizes} == {5}
        ranks = Counter(offered.index(right) for right, offered in sizes)
        assert max(ranks.values()) / len(problems) <= 1 / 5 + 0.12
    if kind in ("point", "choice", "order"):
        firsts = [[c.value for c in p.choices].index(p.answer.split(", ")[0]) for p in problems]
        chance = mean(1 / len(problem.choices) for problem in problems)
        assert max(Counter(firsts).values()) / len(problems) <= chance + 0.12


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("skill", [skill.slug for skill in SKILLS])
def test_problems_are_right_telling_and_fresh(skill, level):
    problems = [generate(skill, level, seed) for seed in SEEDS]
    for problem in problems:
        check_answer(problem)
        check_marking(problem)
        check_text(problem)
        check_picture(problem)
    check_your_place(problems)
    for kind in {problem.kind for problem in problems}:
        check_chance([problem for problem in problems if problem.kind == kind])
    assert len({(problem.setup, problem.asked) for problem in problems}) == len(SEEDS)
    assert decode(encode(problems[0])) == problems[0]
    assert level < LEVELS[-1] or problems[0].futures or len(problems[0].misconceptions) > 1


def test_the_kinds_are_mixed():
    kinds = [[generate(skill, level, seed).kind for level in LEVELS for seed in range(8)] for skill in SKILLS]
    assert sum(len(set(each)) > 1 for each in kinds) >= 24
    assert mean(kind == "number" for each in kinds for kind in each) < 0.6


@pytest.mark.parametrize(
    ("skill", "level", "kind"), [("aggressive", 1, "choice"), ("super-aggressive", 2, "task")]
)
def test_some_goals_turn_on_the_type_alone(skill, level, kind):
    problems = [p for seed in range(30) if (p := generate(skill, level, seed)).kind == kind]
    assert {p.solution[0].type for p in problems} == {"aggressive_cross", "super_aggressive_cross"}
    for problem in problems:
        (right,), (wrong,) = problem.solution, problem.misconceptions[0].commands
        assert replace(wrong, type=right.type) == right


def test_an_order_of_the_wrong_type_is_not_put_down_to_a_belief_about_its_size():
    problem = generate("split", 1, 0)
    marked = mark(problem, [replace(problem.misconceptions[0].commands[0], type="to_brut")])
    assert marked.misconception is None
    assert marked.fault == "This task needs another type of order. Look at Type on the ticket."


def test_a_missed_task_names_the_venue():
    problem = generate("split", 1, 0)
    marked = mark(problem, [replace(problem.solution[0], qty=100)])
    assert re.fullmatch(r"No shares went to Venue [ABC]\.", marked.fault)


def test_every_lesson_has_one_skill_in_its_course():
    taught = [lesson for skill in SKILLS for lesson in skill.lessons]
    assert sorted(taught) == sorted(catalogue.sources())


def test_the_manual_lists_each_skill_with_its_misconceptions():
    rows = (CHECKOUT / "docs/skills.md").read_text().splitlines()
    for skill in SKILLS:
        (row,) = [row for row in rows if row.startswith(f"| `{skill.slug}` |")]
        problems = [generate(skill, level, seed) for level in LEVELS for seed in range(12)]
        held = {wrong.id for problem in problems for wrong in problem.misconceptions}
        assert set(re.findall(r"`(.+?)`", row)[1:]) == held
