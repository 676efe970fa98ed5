"""Screens that are drawn together share their work, and must each show what they would alone."""

import random
import re

import pytest

from sandbox.screen.drawing import Screen
from sandbox.screen.panels.scene import Scene
from sandbox.trading import store
from sandbox.trading.access import market_seat
from sandbox.trading.models import Trader
from tests.classes.markets.floor import Floor


def act(rng, floor, students):
    name, student = rng.choice(list(students.items()))
    side, price = rng.choice(["buy", "sell"]), f"{20 + rng.randint(-4, 4) / 100:.2f}"
    rng.choice(
        [
            *[lambda: student.place(side, 100 * rng.randint(1, 5), price)] * 5,
            *[lambda: student.place(side, 300, price, type="thru_brut", venue="A")] * 2,
            lambda: student.post("cancel/", all=""),
            lambda: floor.quote("19.99", "20.01"),
            lambda: floor.teacher.post("do/jump/", to="1s"),
            lambda: floor.teacher.post("do/access/", participant=name, access="suspend"),
            *[lambda: floor.teacher.post("do/access/", participant=name, access="reinstate")] * 2,
            lambda: floor.teacher.post("do/break_trade/", number=len(floor.market.trades)),
            lambda: floor.teacher.post("run/", news=f"Bulletin {rng.random()}"),
        ]
    )()


@pytest.mark.parametrize("market", [{}, {"fair": True}, {"traders": "calm", "seed": 1, "empty": ""}])
def test_a_screen_in_a_hall_shows_what_it_would_alone(db, market):
    floor, rng = Floor(**market), random.Random(1)
    students = {"Ann": floor.ann, "Bo": floor.bo, "Cy": floor.join("Cy"), "Di": floor.join("Di")}
    Trader.objects.filter(name="Di").update(position_limit=700)
    visitors = dict(Trader.objects.values_list("name", "visitor"))
    together, apart = ({name: Screen() for name in students} for _ in range(2))
    shown = {name: {} for name in students}
    everything = []
    for turn in range(90):
        if turn < 89:
            act(rng, floor, students)
        else:
            floor.teacher.post("run/", state="closed")
        with store.current(floor.pk) as live:
            hall = Scene(live.history, live)
            for name, visitor in visitors.items():
                seat = market_seat(visitor, floor.pk)
                together[name].slow_due = apart[name].slow_due = 0
                pushed = together[name].changes(seat, hall)
                assert pushed == apart[name].changes(seat, Scene(live.history, live))
                shown[name] |= pushed
                fresh = Screen().changes(seat, Scene(live.history, live))
                assert shown[name] | {"motion": ""} == fresh | {"motion": ""}
                everything += pushed.values()
    for sign in ("You are suspended", "shares are away", r"filled \d+ of", "Bulletin", "Broken", "you came"):
        assert re.search(sign, "".join(everything)), sign
