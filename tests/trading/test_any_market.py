import pytest

from engine.rulebooks import RULEBOOKS
from sandbox.scenarios.reading import read_scenario
from sandbox.trading import store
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
