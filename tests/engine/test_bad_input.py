"""Nonsense gets an error that names the cause, and changes nothing."""

from datetime import timedelta

import pytest

from engine import Advance, CommandError, price
from tests.engine.script import buy, play, reasons


@pytest.mark.parametrize(
    ("command", "cause"),
    [(buy(100, 10, by=7), "by"), (Advance(5), "duration"), (Advance(timedelta.min), "backwards")],
)
def test_a_senseless_command(command, cause):
    market = play()
    with pytest.raises(CommandError, match=cause):
        market.apply(command)
    assert (list(market.orders()), market.now) == ([], market.settings.start)


def test_an_expiry_before_the_calendar_is_past():
    assert reasons(play(), buy(100, 10, tif="gtt", until=timedelta(days=-999_999))) == ["until_past"]


@pytest.mark.parametrize("amount", ["ten", "nan", "1e999999", "0.00001"])
def test_a_bad_amount(amount):
    with pytest.raises(ValueError, match=amount):
        price(amount)
