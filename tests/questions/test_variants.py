import pytest

from engine import price
from engine.editions import LATEST
from sandbox.check import check
from sandbox.lessons.creating import ungraded_figures
from sandbox.questions.figuring import Figures
from sandbox.questions.playing import compare
from sandbox.questions.proving import prove
from sandbox.questions.reading import lesson_in, read_lesson
from sandbox.questions.rewriting import Original
from sandbox.questions.scale import Scale
from sandbox.questions.variants import NoVariantError, graded_text, prove_variants, what_varies
from sandbox.questions.variation import Variation
from sandbox.scenarios.document import parse
from sandbox.scenarios.nodes import ScenarioError
from tests.questions.examples import COMPUTED, FILING, FIRST, JUST_ENOUGH, PEGGING, POST_ONLY, changed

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
    tree, faults = Original(parse(source), read_lesson(source)).rewrite(Variation(*variation))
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
    assert Figures(Scale(lesson), Variation(price("1.50"), 3)).prose(text) == text


@pytest.mark.parametrize(
    "source", [VARYING, COMPUTED, *(ALL + each for each in (FIRST, PEGGING, JUST_ENOUGH))]
)
def test_a_sample_is_proved(source):
    assert prove_variants(source, read_lesson(source)) == []


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (changed(VARYING, "$1,003", "$1,250"), "$1,250 cannot follow"),
        (changed(VARYING, "the last 200", "the cheap 200"), "“cheap” cannot be turned round"),
        (ALL + POST_ONLY, "“paid” cannot be turned round"),
        (changed(VARYING, "the last 200", "the last 175"), "175 may or may not be a size"),
        (changed(VARYING, "the last 200", "two hundred"), "“hundred” cannot follow"),
        (changed(VARYING, "$1,003", "$10"), "$10 may be a price or a sum"),
        (changed(VARYING, "$1,003", "$4.25"), "$4.25 cannot follow"),
        (VARYING + "computed: [200 = 400 - 200 * times]", "must come to more than nothing"),
        (ODD_LOT, "with sizes 2 times as large: published.bid: expected none, actual 10.00"),
    ],
)
def test_check_names_what_cannot_vary(source, cause, tmp_path, capsys):
    (file := tmp_path / "lesson.yaml").write_text(source, encoding="utf-8")
    assert check([file]) == 1
    assert cause in capsys.readouterr().out


def test_a_variant_that_does_not_hold_is_never_given():
    lesson = read_lesson(ODD_LOT)
    assert ungraded_figures(ODD_LOT, LATEST) == ""
    with pytest.raises(NoVariantError, match=r"published\.bid: expected none"):
        graded_text(ODD_LOT, lesson, 0)


def test_a_draw_that_fails_gives_way_to_another():
    source = changed(ODD_LOT, "qty: 60", "qty: 40")
    given = [read_lesson(graded_text(source, read_lesson(source), seed)) for seed in range(8)]
    assert {each.scenario.commands[0].qty for each in given} == {80}


def test_a_lesson_may_vary_only_when_graded_or_not_at_all():
    source = VARYING + "vary_when: graded"
    lesson = read_lesson(source)
    assert ungraded_figures(source, LATEST) == ""
    assert graded_text(source, lesson, 5) == graded_text(VARYING, read_lesson(VARYING), 5) != ""
    assert read_lesson(ungraded_figures(VARYING, LATEST)).scenario.commands != lesson.scenario.commands
    assert what_varies(lesson) == ["prices", "sizes", "buying or selling"]
    assert (graded_text(FIRST, read_lesson(FIRST), 5), what_varies(read_lesson(FIRST))) == ("", [])


@pytest.mark.parametrize(
    ("marked", "as_written", "varied"),
    [
        ("Find $10.00: it has 100:", "Find $10.00: it has 100:", "Find $11.50: it has 300:"),
        ("$2,005.40, or $4 less", "$2,005.40, or $4 less", "$6,916.20, or $12 less"),
        ("A lot is {fixed 100}, not 200", "A lot is 100, not 200", "A lot is 100, not 600"),
        ("A gain of {computed $10 = 10 * times}", "A gain of $10", "A gain of $30"),
        ("Half is {computed $5.00 = (10 + rise) / 2}", "Half is $5.00", "Half is $5.75"),
        ("It is {either ten dollars|$10.00}", "It is ten dollars", "It is $11.50"),
    ],
)
def test_marks_say_what_the_rules_cannot_tell(marked, as_written, varied):
    source = changed(VARYING, "Buy the last 200 from ALFA.", f'"{marked}"')
    assert read_lesson(source).pages[1].text == as_written
    assert variant(source, price("1.50"), 3).pages[1].text == varied


def test_fixed_and_computed_figures_hold_in_commands_answers_and_words():
    source = VARYING + "fixed: [100, $0.30]\ncomputed:\n  - 300 = 100 + 200 * times\n"
    lesson = variant(source + "  - $1,003 = 100 * (10.03 + rise)\n", price("1.50"), 3)
    assert [command.qty for command in lesson.scenario.commands] == [700, 100, 100, 600]
    assert lesson.pages[0].hints == ["ALFA sells 700 at $11.53."]
    assert lesson.pages[0].why == "That is $1,153 in all, and a fee of $0.30."


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (VARYING + "computed: [$3 = 4 * times]", "4 * times does not make $3"),
        (VARYING + "computed: [$3]", "needs a figure and its formula"),
        (VARYING + "computed: [$3 = 3 ** times]", "a formula is made of"),
        (VARYING + "computed: [$3 = 3 * size]", "a formula is made of"),
        (VARYING + "computed: [$3 = 3 *]", "a formula is made of"),
        (VARYING + "computed: [$3 = 3 / rise]", "divides by zero"),
        (VARYING + f"computed: [$3 = 3{' * 1' * 40}]", "at most 120 characters"),
        (VARYING + "rise: 0.40", "needs the least and the most"),
        (VARYING + "rise: 0.40 to 0.10", "the most from that"),
        (changed(VARYING, "last 200", "{either last 200}"), "either takes the words as written"),
    ],
)
def test_a_bad_formula_or_mark_is_named(source, cause):
    with pytest.raises(ScenarioError) as raised:
        read_lesson(source)
    assert cause in raised.value.cause


def test_prices_rise_only_as_the_author_allows():
    source = changed(VARYING, ALL, "vary: [prices]\nrise: 0.20 to 0.60\n")
    given = [read_lesson(graded_text(source, read_lesson(source), seed)) for seed in range(20)]
    assert {each.pages[0].answer for each in given} == {"10.23", "10.43", "10.63"}


def test_firms_change_names_and_choices_change_places():
    source = """vary: [names, choices]
market: {participants: {GAMA: {daily_liquidity: 1}}}
steps:
  - order: {id: ALFA, by: ALFA, side: sell, qty: 100, price: 10}
  - order: {by: BETA, side: sell, qty: 100, price: 10}
  - predict:
      title: Who sells?
      text: ALFA came before BETA, and GAMA buys.
      about: trades.1.seller
      answer: ALFA
      choices: {ALFA: ALFA's offer, BETA: BETA's offer}
  - order: {by: GAMA, side: buy, qty: 100, price: 10}
  - expect: {orders: {ALFA: {filled: 100}}}
"""
    pages = [read_lesson(graded_text(source, read_lesson(source), seed)).pages[0] for seed in range(20)]
    assert {(page.text, page.choices[page.answer]) for page in pages} == {
        ("ALFA came before BETA, and GAMA buys.", "ALFA's offer"),
        ("BETA came before ALFA, and GAMA buys.", "BETA's offer"),
    }
    assert {list(page.choices).index(page.answer) for page in pages} == {0, 1}


def test_a_filing_follows_and_says_that_it_is_adapted():
    source = "vary: [prices]\n" + FILING
    lesson = variant(source, price("1.50"))
    assert [(row.filing, row.same) for row in compare(lesson, lesson.pages[-1])] == [
        ("$11.51", True),
        ("$11.55", True),
    ]
    assert (lesson.pages[-1].filing.adapted, read_lesson(source).pages[-1].filing.adapted) == (True, False)


def test_a_variant_in_which_other_things_happen_is_a_fault():
    source = "vary: [sizes]\nsteps:\n  - say: {title: A, text: It waits.}\n"
    source += "  - order: {side: buy, qty: 600000, price: 1}\n"
    assert prove_variants(source, read_lesson(source)) == [
        (4, "with sizes 2 times as large: this command plays out differently")
    ]
