"""What becomes of later steps when an earlier one changes."""

import pytest

from engine.commands import BreakTrade
from sandbox.authoring.models import Draft
from sandbox.questions.reading import read_lesson
from tests.authoring.authors import WORDS, Author
from tests.authoring.test_editing import NUMBERED, TWO_BUYS

pytestmark = pytest.mark.django_db
BROKEN = TWO_BUYS + "  - say: {title: A, text: B}\n  - break_trade: 2\n"
CHECKED = TWO_BUYS + (
    "  - expect:\n"
    "      trades: [{qty: 600}, {qty: 300}]\n"
    '      orders: {"#1": {filled: 900}}\n'
    "      nbbo: {ask: none}\n"
)


def marked(author):
    return [row["text"] for row in author.client.get(author.url).context["changed"]]


def test_a_changed_answer_stays_marked_until_its_own_step_is_saved():
    author = Author(NUMBERED)
    author.change("steps/1/", qty="30")
    author.post("steps/0/say/", **WORDS)
    author.post("", down=0)
    assert marked(author) == ["Queue"]
    author.change("steps/4/", text="Reworded.")
    assert marked(author) == []


def test_the_marks_can_be_dismissed():
    author = Author(NUMBERED)
    assert "The wording is fine" in author.change("steps/1/", qty="30")
    author.post("", dismiss=1)
    assert marked(author) == []


@pytest.mark.parametrize(
    ("path", "change", "number"),
    [
        ("", {"remove": 1}, 1),
        ("", {"up": 2}, 1),
        ("steps/0/order/", {"by": "BETA", "side": "sell", "qty": 100, "price": 10}, 3),
        ("steps/2/", {"qty": 200}, 2),
        ("steps/4/", {"break_trade": 1}, 1),
    ],
)
def test_a_break_follows_its_trade(path, change, number):
    author = Author(BROKEN)
    assert "It checks." in author.post(path, **change)
    assert Draft.objects.get().revision == 2
    assert read_lesson(author.source).scenario.commands[-1] == BreakTrade(number)


def test_a_trade_that_is_broken_later_is_not_taken_away():
    author = Author(BROKEN)
    assert "breaks trade 2, which would no longer happen" in author.change("steps/2/", price="10.00")
    assert author.source == BROKEN


@pytest.mark.parametrize(
    ("path", "change", "trades", "filled"),
    [
        ("steps/1/", {"qty": 500}, "[{qty: 500}, {qty: 300}]", 800),
        ("", {"remove": 1}, "[{qty: 300}]", 300),
        ("steps/0/", {"price": "11.00"}, "[]", 0),
    ],
)
def test_a_check_follows_the_market(path, change, trades, filled):
    author = Author(CHECKED)
    author.post("steps/4/say/", **WORDS)
    assert "It checks." in author.post(path, **change)
    assert (f"trades: {trades}" in author.source, f"filled: {filled}" in author.source) == (True, True)
    assert marked(author) == ["Check on the market"]


def test_a_check_that_was_just_typed_is_a_fault_if_it_is_wrong():
    author = Author(CHECKED + "  - say: {title: A, text: B}\n")
    assert "is 600, and this step has 700" in author.change("steps/3/", **{"trades-0-qty": "700"})


def test_a_rejected_order_is_marked():
    author = Author(TWO_BUYS)
    assert ">Rejected<" not in author.look()
    assert author.post("steps/3/order/", side="buy", qty=100).count(">Rejected<") == 1


def test_a_large_order_walks_the_ready_book():
    author = Author(TWO_BUYS)
    Draft.objects.all().delete()
    author.url = author.client.post("/teach/new/", {"start": "book"}).url
    author.post("steps/8/order/", side="buy", qty=2000, price="20.10")
    author.post("steps/8/predict/", **WORDS, about="you.paid")
    assert author.pages()["New"].answer == "20.06"


@pytest.mark.parametrize("words", ["climb", "walks up"])
def test_words_that_go_one_way_are_a_fault_when_sides_vary(words):
    author = Author(f"vary: [sides]\n{TWO_BUYS}  - say: {{title: A, text: It {words} the book.}}\n")
    assert f"“{words}” cannot be turned round when sides vary; reword it, or untick “Sides”" in author.look()
