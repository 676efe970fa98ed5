import pytest

from sandbox.questions.judging import mark
from sandbox.questions.pages import Page
from sandbox.questions.reading import read_lesson
from tests.questions.examples import QUESTIONS


def question(about, answer):
    return Page(kind="predict", line=1, position=0, title="", text="", about=about, answer=answer)


@pytest.mark.parametrize(
    ("about", "answer", "right", "wrong"),
    [
        ("trades.count", "0", ["none", "Zero", "no trades", "0"], ["one", "2 trades"]),
        ("you.sold", "700", ["700 shares", "700.", " 700 "], ["none", "7,000"]),
        ("you.paid", "10.03", ["$10.03 each", "10.030", "at $10.03 a share"], ["10", "none"]),
        ("you.paid", "10", ["$10", "10.00", "ten dollars"], ["10.03"]),
        ("book.spread", "0.03", ["3 cents", "3c", "three cents", "$.03", "3¢"], ["3", "a cent"]),
        ("book.spread", "0.005", ["half a cent", "0.5 cents"], ["5 cents"]),
        ("you.bid", "none", ["None", "nothing"], ["10"]),
        ("you.profit", "-3.00", ["-$3", "a loss of $3", "$3 loss"], ["3", "a profit of $3"]),
        ("you.fees", "-2.00", ["$2 credit"], ["a fee of $2"]),
        ("you.average_paid", "10.02 to 10.03", ["10.025"], ["10.04"]),
        ("you.slid", "true", ["Yes"], ["no"]),
        ("you.settles", "2005-02-03", ["Thursday 3rd February 2005", "Feb 3, 2005"], ["2005-02-02"]),
        ("fills", "o1, o2", ["O1,o2"], ["o2, o1"]),
    ],
)
def test_an_answer_is_read_as_people_write_it(about, answer, right, wrong):
    assert [typed for typed in (*right, *wrong) if mark(question(about, answer), typed).right] == right


@pytest.mark.parametrize(
    ("about", "typed", "cause"),
    [
        ("you.sold", " ", "give an answer first"),
        ("you.sold", "lots", "'lots' is not a whole number"),
        ("you.sold", "shares", "'shares' is not a whole number"),
        ("you.sold", "1.000", "ambiguous"),
        ("you.paid", "10,03", "ambiguous"),
        ("you.paid", "many cents", "not an amount in dollars"),
        ("you.settles", "soon", "not a date"),
    ],
)
def test_an_answer_that_cannot_be_read_names_the_cause(about, typed, cause):
    with pytest.raises(ValueError, match=cause):
        mark(question(about, "1"), typed)


def test_a_wrong_answer_is_answered_for_its_mistake():
    typed, chosen = read_lesson(QUESTIONS).pages
    assert mark(typed, "10.04") == (
        False,
        "$10.04",
        "That is a price. The spread is the distance between two.",
    )
    assert mark(typed, "2 cents") == (False, "$0.02", "Take the best bid from the best offer.")
    assert mark(chosen, "speed") == (False, "To be sure of trading", "A waiting bid may never trade.")
    assert mark(chosen, "price") == (True, "To pay less", "")
    assert mark(question("you.sold", "700"), "7000").feedback == "7,000 is too high."
    with pytest.raises(ValueError, match="pick one of the choices"):
        mark(chosen, "other")
