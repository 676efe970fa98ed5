"""The cues from which a page draws what has just happened."""

import html
import json
import re

import pytest

from sandbox.screen.drawing import Screen
from sandbox.screen.panels.scene import Scene
from sandbox.trading import clocks, store
from sandbox.trading.access import owners_seat


def watch(desk):
    """Gives a function that returns the cues of the next push."""
    screen = Screen()

    def push():
        with store.current(desk.pk) as live:
            panel = screen.changes(owners_seat(desk.session), Scene(live.history, live)).get("motion", "")
        cues = re.search(r'data-cues="([^"]+)"', panel)
        return json.loads(html.unescape(cues[1])) if cues else []

    assert push() == []
    return push


def test_a_sweep_goes_tier_by_tier_and_then_routes(desk):
    push = watch(desk)
    desk.post("place/", side="buy", qty=3000, price="20.04", type="cross")
    assert [(cue["stage"], cue["do"], cue["text"]) for cue in push()] == [
        (0, "fill", "400 at 20.03"),
        (1, "fill", "300 at 20.04"),
        (2, "fill", "600 at 20.04, reserve"),
        (3, "route", "680"),
        (3, "route", "1,020"),
    ]
    desk.post("do/jump/", to="250ms")
    assert push() == [{"do": "answer", "venue": "NMC", "text": "600 filled, 80 back", "stage": 0}]


def test_an_undo_moves_nothing(desk):
    desk.post("place/", side="buy", qty=100, price="20.03")
    push = watch(desk)
    desk.post("rewind/", to="undo")
    assert push() == []


@pytest.mark.parametrize(("speed", "moves"), [(1, True), (10, False)])
def test_motion_is_skipped_at_speed(desk, speed, moves):
    clocks.set_speed(desk.pk, speed)
    push = watch(desk)
    desk.post("place/", side="buy", qty=100, price="20.03")
    assert bool(push()) == moves


def test_a_jump_through_order_flow_is_not_played(open_desk):
    desk = open_desk(traders="volatile", seed=1)
    push = watch(desk)
    desk.post("do/jump/", to="1m")
    assert desk.market.trades
    assert push() == []
