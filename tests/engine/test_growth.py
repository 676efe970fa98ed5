"""Work is counted in lines of the engine that run, so that no clock is needed."""

import sys
from pathlib import Path

import pytest

import engine
from benchmarks.growth import cases, market_for

ENGINE = str(Path(engine.__file__).parent)


def lines_run(book, rulebook, count):
    market, commands, lines = market_for(rulebook), list(book(count)), 0

    def trace(frame, event, _):
        nonlocal lines
        lines += event == "line"
        return trace if frame.f_code.co_filename.startswith(ENGINE) else None

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        for command in commands:
            market.apply(command)
    finally:
        sys.settrace(before)
    return lines


@pytest.mark.parametrize(("book", "rulebook"), cases())
def test_five_times_the_orders_are_about_five_times_the_work(book, rulebook):
    assert 4 < lines_run(book, rulebook, 200) / lines_run(book, rulebook, 40) < 5.5
