from datetime import time, timedelta

import pytest

from sandbox.scenarios import values
from sandbox.text.names import folded, tidy


def wide(text):
    return "".join(chr(ord(each) + 0xFEE0) for each in text)


@pytest.mark.parametrize(
    "text",
    [*(f"1{space}000" for space in " \xa0\u202f\u2009\u3000"), wide("1,000"), "\u200e1000\u200b", "۱۰۰۰"],
)
def test_a_thousand_as_typed_or_pasted(text):
    assert values.size(text) == 1000


def test_other_values_as_typed_or_pasted():
    assert values.price(wide("$20.05")) == values.price("\u202a20.05\u202c") == 200_500
    assert values.when(wide("14:03")) == time(14, 3)
    assert values.duration("30\xa0s\ufeff") == timedelta(seconds=30)
    assert values.choice(["buy"])(wide("BUY")) == "buy"
    assert values.name("\u200bALFA\xa0ONE") == "ALFA ONE"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1\xa000", "'1 00' is not a whole number"),
        ("10²", "'10²' is not a whole number"),
        ("1 000,5", "'1 000,5' is ambiguous"),
        (wide("1.000"), "is ambiguous"),
        ("1\\0\x07", "'1\\0\ufffd' is not a whole number"),
    ],
)
def test_a_message_shows_no_escapes(text, message):
    with pytest.raises(ValueError, match=r"is ") as refusal:
        values.size(text)
    assert message in str(refusal.value)


@pytest.mark.parametrize("name", ["علی\u200cرضا", "Sam 👩\u200d💻", "❤\ufe0f"])
def test_joiners_survive(name):
    assert tidy(f"\u200b {name}\u202e ") == values.name(name) == name


@pytest.mark.parametrize("name", ["\u200b", "\u3164 \u200d", "\u2800", "\u0301", "\0"])
def test_an_invisible_name_is_none(name):
    assert tidy(name) == ""


@pytest.mark.parametrize("name", ["\u200b", "A\0", "A\nB"])
def test_a_participant_needs_a_name_that_prints(name):
    with pytest.raises(ValueError, match="printable"):
        values.name(name)


def test_names_compare_as_they_are_seen():
    assert folded("Zoë O'Neil") == folded("zoe\u0308  o\u2019neil\u200b") == folded(wide("Z") + "oë O'Neil")
    assert folded("Zoë") != folded("Zoe")
