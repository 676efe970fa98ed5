from collections import Counter
from itertools import count

import pytest

from sandbox.hosting.stock import Stock


@pytest.fixture
def draw():
    """Gives "a0", "a1" and so on."""
    numbers = count()

    def draw(letter):
        if letter == "!":
            raise ValueError("no such letter")
        return f"{letter}{next(numbers)}"

    return draw


def filled(stock, counts):
    stock.want(Counter(counts))
    while stock.next_wanted():
        stock.draw_some()
    return stock


def test_each_text_is_given_once_and_only_for_its_own_arguments(draw):
    stock = filled(Stock(), {(draw, ("a",)): 2})
    assert [stock.take(draw, letter) for letter in "baaa"] == ["b2", "a1", "a0", "a3"]


def test_what_is_still_wanted_is_kept_and_the_rest_thrown_away(draw):
    stock = filled(filled(Stock(), {(draw, ("a",)): 1, (draw, ("b",)): 1}), {(draw, ("a",)): 2})
    assert [stock.take(draw, letter) for letter in "aab"] == ["a2", "a0", "b3"]


def test_a_text_that_could_not_wait_is_not_drawn_again(draw):
    stock = Stock()
    stock.want(Counter({(draw, ("a",)): 1}))
    assert (stock.take(draw, "a"), stock.next_wanted()) == ("a0", None)


def test_it_stops_when_it_is_full(draw, monkeypatch):
    monkeypatch.setattr("sandbox.hosting.stock.MAX_CHARACTERS", 6)
    wanted = {(draw, ("a",)): 100}
    assert filled(filled(Stock(), wanted), wanted).shelves == {(draw, ("a",)): ["a0", "a1", "a2"]}


def test_a_draw_that_fails_is_left_to_whoever_needs_it(draw):
    stock = filled(Stock(), {(draw, ("!",)): 5, (draw, ("a",)): 1})
    assert stock.take(draw, "a") == "a0"
    with pytest.raises(ValueError, match="no such letter"):
        stock.take(draw, "!")
