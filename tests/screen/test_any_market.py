from contextlib import suppress

import pytest
from msgspec.structs import replace

from engine import CommandError
from engine.rulebooks import RULEBOOKS
from sandbox.scenarios.reading import read_scenario
from sandbox.screen.drawing import Screen
from sandbox.screen.panels.scene import Scene
from sandbox.trading import store
from sandbox.trading.access import owners_seat
from sandbox.trading.models import TradingSession
from tests.engine.mixes import Mix


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize(("seed", "listing"), [(1, "nasdaq"), (2, "exchange"), (5, "nasdaq")])
def test_any_mix_of_commands_can_be_shown_and_exported(desk, rulebook, seed, listing):
    mix = Mix(seed, rulebook, listing)
    commands = [mix.command() for _ in range(100)]
    owner = TradingSession.objects.get().owner
    url = store.create_session(owner, "Mix", mix.settings, commands).get_absolute_url()
    paths = ["", "orders/", "trades/", "accounts/?by=P", "compare/brut-2006/", "orders.csv", "trades.csv"]
    for number in range(0, 100, 7):
        paths += [f"past/?at={number}", f"commands/{number + 1}/", f"order/?id=o{number // 4}"]
    assert {desk.client.get(url + path).status_code for path in paths} == {200}
    exported = read_scenario(desk.client.get(url + "scenario.yaml").content)
    assert exported.settings == mix.settings
    assert len(exported.commands) == len(commands)


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_a_screen_that_is_pushed_to_always_matches_a_fresh_one(desk, rulebook):
    mix = Mix(1, rulebook, "nasdaq")
    seat = owners_seat(store.create_session(desk.session.owner, "Mix", mix.settings))
    screen, shown = Screen(), {}
    for number in range(250):
        command = mix.command()
        with suppress(CommandError):  # an undo may have taken its order away
            store.submit(
                seat.session.pk, replace(command, by="YOU") if getattr(command, "by", "") == "P" else command
            )
        if number % 40 == 39:
            store.rewind(seat.session.pk, number // 2)
        with store.current(seat.session.pk) as live:
            shown |= screen.changes(seat, Scene(live.history, live))
            fresh = Screen().changes(seat, Scene(live.history, live))
            assert shown | {"motion": ""} == fresh | {"motion": ""}  # a new screen has nothing moving
