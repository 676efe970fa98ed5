from datetime import timedelta

from engine import Advance
from sandbox.cases.reading import read_case

SMALL = """\
title: Small
brief: Trade.
length: 1m
roles:
  - {limit: 5000, target: 0}
scoring: {kind: market_making, off_target: 0.10}
"""


def small(more="", **swaps):
    text = SMALL
    for key, value in swaps.items():
        old = {"role": "limit: 5000, target: 0", "scoring": "kind: market_making, off_target: 0.10"}[key]
        text = text.replace(old, value)
    return read_case(text + more)


def seconds(number):
    return timedelta(seconds=number)


def run(round_, market, count):
    """The flow's commands over the next seconds."""
    played = []
    for _ in range(count):
        market.apply(Advance(seconds(1)))
        for command in round_.flow.commands(market):
            market.apply(command)
            played.append(command)
    return played
