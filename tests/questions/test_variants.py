import pytest

from engine import price
from sandbox.check import check
from sandbox.questions.figuring import Figures, Variation
from sandbox.questions.proving import prove
from sandbox.questions.reading import lesson_in, read_lesson
from sandbox.questions.variants import prove_variants, rewrite, variant_text
from sandbox.scenarios.document import parse
from tests.questions.examples import FILING, FIRST, JUST_ENOUGH, PEGGING, POST_ONLY, changed

ALL = "vary: [prices, sizes, sides]\n"
VARYING = (
    ALL
    + """title: Varying
steps:
  - order: {by: ALFA, side: sell, qty: 300, price: 10.03}
  - order: {by: BETA, side: buy, qty: 100, price: 10.00}
  - predict:
      title: Your 100
      text: You bid $10.05 for 100 shares. What do you pay for each?
      about: you.paid
      answer: 10.03
      choices: {10.03: "$10.03, the offer", 10.05: 10.05}
      wrong: {10.05: You would buy at up to $10.05.}
      hints: [ALFA sells 300 at $10.03.]
      why: That is $1,003 in all, and a fee of $0.30.
  - order: {side: buy, qty: 100, price: 10.05}
  - task:
      title: The rest
      text: Buy the last 200 from ALFA.
      goal: {you.bought: 200, you.paid: {is: "<= 10.03", else: "You paid {you.paid}."}}
      solution: [order: {side: buy, qty: 200, price: 10.03}]
"""
)
# An odd lot is not published, and five times as many shares would be.
ODD_LOT = """vary: [sizes]
title: Odd
steps:
  - predict: {title: Q, text: Q, about: published.bid, answer: none}
  - order: {side: buy, qty: 60, price: 10}
"""


def variant(source, *variation):
    tree, faults = rewrite(parse(source), read_lesson(source), Variation(*variation))
    assert faults == []
    return lesson_in(tree, 2)


def test_figures_follow_in_every_text():
    lesson = variant(VARYING, price("1.50"), 3)
    question, task = lesson.pages
    assert (question.title, question.answer) == ("Your 300", "11.53")
    assert question.text == "You bid $11.55 for 300 shares. What do you pay for each?"
    assert question.choices == {"11.53": "$11.53, the offer", "11.55": "11.55"}
    assert question.wrong_answers == {"11.55": "You would buy at up to $11.55."}
    assert question.hints == ["ALFA sells 900 at $11.53."]
    assert question.why == "That is $3,459 in all, and a fee of $0.90."
    assert [each[:2] for each in task.futures[0].goal] == [("you.bought", "600"), ("you.paid", "<= 11.53")]
    assert prove(lesson) == []


def test_sides_change_over_in_words_facts_and_ranges():
    question, task = variant(VARYING, 0, 1, True).pages
    assert question.text == "You offer $10.00 for 100 shares. What do you receive for each?"
    assert (question.about, question.answer) == ("you.received", "10.02")
    assert question.wrong_answers == {"10.00": "You would sell at down to $10.00."}
    assert question.why == "That is $1,002 in all, and a fee of $0.30."
    assert task.futures[0].goal[1] == ("you.received", ">= 10.02", "You received {you.received}.")
    assert task.text == "Sell the last 200 to ALFA."


@pytest.mark.parametrize(
    "text",
    [
        "[Rule 4910](/rules/4910/), Rule 3350 and 4905(a)(1)",
        "At 10:30 on 30 January 2005, wait 50 seconds or 500 ms.",
        "Order #100 is 2 cents away, or $0.02, which is 50% more.",
        "A round lot is 100 shares.",
    ],
)
def test_what_is_no_price_or_size_stays(text):
    lesson = read_lesson(VARYING + "fixed: [100]")
    assert Figures(lesson, Variation(price("1.50"), 3)).prose(text) == text


@pytest.mark.parametrize("source", [VARYING, *(ALL + each for each in (FIRST, PEGGING, JUST_ENOUGH))])
def test_a_sample_is_proved(source):
    assert prove_variants(source, read_lesson(source)) == []


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (changed(VARYING, "$1,003", "$1,005"), "$1,005 cannot follow"),
        (changed(VARYING, "the last 200", "the cheap 200"), "“cheap” cannot be turned round"),
        (ALL + POST_ONLY, "“paid” cannot be turned round"),
        (changed(VARYING, "the last 200", "the last 175"), "175 may or may not be a size"),
        (changed(VARYING, "the last 200", "two hundred"), "“hundred” cannot follow"),
        (ALL + FILING, "a filing states its own figures"),
        (ODD_LOT, "with sizes 2 times as large: published.bid: expected none, actual 10.00"),
    ],
)
def test_check_names_what_cannot_vary(source, cause, tmp_path, capsys):
    (file := tmp_path / "lesson.yaml").write_text(source, encoding="utf-8")
    assert check([file]) == 1
    assert cause in capsys.readouterr().out


def test_a_variant_that_does_not_hold_is_never_given():
    lesson = read_lesson(ODD_LOT)
    given = [read_lesson(variant_text(ODD_LOT, lesson, seed) or ODD_LOT) for seed in range(10)]
    assert {each.scenario.commands[0].qty for each in given} == {60}


def test_a_variant_in_which_other_things_happen_is_a_fault():
    source = "vary: [sizes]\nsteps:\n  - say: {title: A, text: It waits.}\n"
    source += "  - order: {side: buy, qty: 600000, price: 1}\n"
    assert prove_variants(source, read_lesson(source)) == [
        (4, "with sizes 2 times as large: this command plays out differently")
    ]
