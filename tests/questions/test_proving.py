import re

import pytest

from sandbox.cli import main
from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.questions.judging import compare, notes, prove
from sandbox.questions.reading import read_lesson
from sandbox.rules.reference import provisions
from sandbox.scenarios.nodes import ScenarioError
from tests.questions.examples import (
    EXAMPLES,
    FILING,
    FIRST,
    JUST_ENOUGH,
    PEGGING,
    POST_ONLY,
    QUESTIONS,
    changed,
)

OLD_FORM = """
steps:
  - order: {id: s, by: ALFA, side: sell, qty: 300, price: 10.03}
  - predict:
      title: A bid
      text: What becomes of the offer?
      about: orders.s.status
      answer: resting
      choices: {resting: It waits, not filled: It goes}
      hints: [It waits]
  - task: {title: t, text: t, goal: {you.bought: 100}, solution: [order: {side: buy, qty: 100, price: 11}]}
"""


@pytest.mark.parametrize("slug", sources())
def test_a_bundled_lesson_is_whole_and_true(slug):
    lesson = lesson_from(sources()[slug])
    assert lesson.aim
    assert {page.kind for page in lesson.pages} == {"say", "predict", "task"}
    assert prove(lesson) == []
    assert set(re.findall(r"\(/rules/([^/)]+)", sources()[slug])) <= provisions().keys()


@pytest.mark.parametrize("source", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_manuals_examples_hold(source):
    assert prove(read_lesson(source)) == []


SAME_MISTAKE = "{try: [order: {side: sell, qty: 9000, price: 20, tif: ioc}], feedback: Too many}"
FAULTS = [
    (FIRST, "answer: 10.03", "answer: 10.04", "expected 10.04, actual 10.03"),
    (FIRST, "trades.1.price", "trades.1.prise", "did you mean trades.1.price?"),
    (FIRST, "you.bought: 200", "you.bought: 300", "model answer does not solve"),
    (FIRST, "you.bought: 200, ", "", "already solved"),
    (FIRST, "{you.bought} shares", "{you.bougt} shares", "did you mean you.bought?"),
    (FIRST, "Who was there first?, ", "", "at least 2 hints"),
    (FIRST, "Who was there first?", "It is $10.03.", "first hint gives away the answer, $10.03"),
    (FIRST, "How many does ALFA still offer?", "Try 200.", "gives away a figure"),
    (FIRST, "wrong: {10.20: That is only the most that you would pay.}", "", "add wrong or otherwise"),
    (FIRST, "wrong: {10.20:", "wrong: {10.030:", "but is the answer"),
    (FIRST, "show: [ladder],", "show: [ladder], highlight: tape,", "highlight is tape"),
    (FIRST, "[ladder, ticket]", "[ladder]", "needs ticket,"),
    (FIRST, "plain: true", "", "plain orders solve this task (Your order to buy 200 at $10.03)"),
    (FIRST, "plain: true", "plain: [limit, ioc]", "(Your order to buy 200, Market)"),
    (QUESTIONS, "Find the two best prices.", "It is 4 cents.", "first hint gives away"),
    (QUESTIONS, "What would buying at once cost?", "It wants to pay less.", "first hint gives away"),
    (QUESTIONS, "wrong: {speed: A waiting bid may never trade.}", "", "wrong choice speed has no feedback"),
    (QUESTIONS, "wrong: {speed:", "wrong: {sped:", "not one of the choices"),
    (QUESTIONS, "answer: price", "answer: cost", "exactly one of the choices"),
    (PEGGING, "ticket.peg", "ticket", "needs ticket.peg"),
    (PEGGING, "price: 10.15", "price: 10.10", "further solution does not solve"),
    (PEGGING, "qty: 100, price: 10.11}", "qty: 100, peg: regular}", "this wrong try passes"),
    (PEGGING, "try.peg: none", "try.peg: reverse", "does not get its own feedback"),
    (PEGGING, "try.price: not none", "try.price: 9", "no solution earns this praise"),
    (POST_ONLY, "qty: 100, price: 10.02}]", "qty: 100, price: 10.04}]", "plain orders solve"),
    (JUST_ENOUGH, 'must: {try.shares: "<= 2200"}', "", "this wrong try passes"),
    (JUST_ENOUGH, "      hints:", f"        - {SAME_MISTAKE}\n      hints:", "gets the feedback on line 13"),
    (FILING, "filing: 10.05", "filing: 10.07", "the filing has $10.07 and the engine $10.05"),
    (FILING, "filing: 10.05", "differs: A slip, filing: 10.05", "differs is given"),
    (FILING, "step: The bid rises", "step: The bid falls", "exactly one earlier step"),
]  # fmt: skip


@pytest.mark.parametrize(("source", "right", "wrong", "cause"), FAULTS, ids=[fault[3] for fault in FAULTS])
def test_check_fails_a_lesson_with_a_fault(tmp_path, capsys, source, right, wrong, cause):
    (tmp_path / "lesson.yaml").write_text(changed(source, right, wrong))
    assert main(["check", str(tmp_path)]) == 1
    assert cause in capsys.readouterr().out


@pytest.mark.parametrize(
    ("source", "right", "wrong", "cause"),
    [
        (PEGGING, "ticket.peg", "ticket.pig", "did you mean ticket.peg?"),
        (PEGGING, "      futures:", "      then: []\n      futures:", "takes no then"),
        (PEGGING, "quote: {venue: NMC, bid: 10.09}", "cancel: nobody", "nobody"),
        (POST_ONLY, "Nothing changes,", "Nothing changes, before: [advance: 1s],", "takes no before"),
        (QUESTIONS, "concept: true", "", "predict needs about"),
    ],
    ids=range(5),
)
def test_a_lesson_that_makes_no_sense_is_told_why(source, right, wrong, cause):
    with pytest.raises(ScenarioError, match=re.escape(cause)):
        prove(read_lesson(changed(source, right, wrong)))


def test_a_lesson_without_show_gets_a_note_and_no_fault(tmp_path, capsys):
    (tmp_path / "lesson.yaml").write_text(OLD_FORM)
    assert main(["check", str(tmp_path)]) == 0
    assert "lesson.yaml:11: note: plain orders solve this task" in capsys.readouterr().out
    assert [page.show for page in read_lesson(OLD_FORM).pages] == [None, None]


def test_a_concept_question_is_noted_as_unproved():
    assert notes(read_lesson(QUESTIONS)) == [
        (14, "the engine does not prove the answer to a concept question")
    ]


def test_a_guess_carries_no_mark_and_needs_no_hints():
    lesson = read_lesson(
        changed(QUESTIONS, "hints: [Find the two best prices., They are $10.00 and $10.04.]", "guess: yes")
    )
    assert (lesson.questions, prove(lesson)) == ([1], [])


def test_a_question_about_now_leaves_the_commands_below_it():
    lesson = read_lesson(changed(FIRST, "about: trades.1.price", "about: asks.1.price\n      now: true"))
    assert [(page.position, page.end) for page in lesson.pages] == [(1, 1), (1, 1), (2, 3)]


def test_show_is_kept_until_a_step_changes_it():
    pages = read_lesson(changed(FIRST, "[ladder, ticket]", "[ticket.tif]")).pages
    times = {f"ticket.{name}" for name in ("tif", "ioc", "gtc", "gtx", "gtt", "gtco")}
    assert [page.show for page in pages] == [{"ladder"}, {"ladder"}, {"ticket", *times}]


def test_the_filing_is_set_beside_the_engine():
    lesson = read_lesson(changed(FILING, "filing: 10.05", "differs: A slip, filing: 10.07"))
    assert prove(lesson) == []
    assert compare(lesson, lesson.pages[-1]) == [
        ("After the first rise", "$10.01", "$10.01", True, ""),
        ("At the end", "$10.07", "$10.05", False, "A slip"),
    ]
