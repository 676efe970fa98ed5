"""A market mirrored from buy to sell gives the mirrored events.

Short sales and dividends are one-sided by rule. So is one tie: of resting orders that can act
at once, bids go first. The mirror market gives that tie to offers.
"""

from itertools import product

import pytest

from engine import Dividend, Market, Order, events, settling
from engine.editions import LATEST
from engine.prices import BUY, SELL
from engine.rulebooks import RULEBOOKS
from tests.engine.mirror import long_only, mirrored
from tests.engine.mixes import mix_for
from tests.engine.test_properties import COMMANDS, SEEDS

ARRIVAL = (events.Accepted, events.Stopped, events.Rested)


def apply_with_offers_first(market, command):
    """An order that has only just arrived is in no tie between resting orders, so there bids stay first."""
    let_one_act = settling._let_one_act

    def offers_first(state):
        arriving = isinstance(command, Order) and all(isinstance(each, ARRIVAL) for each in state.events)
        patch.setattr(settling, "_BIDS_FIRST", (BUY, SELL) if arriving else (SELL, BUY))
        return let_one_act(state)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(settling, "_let_one_act", offers_first)
        return market.apply(command)


def differences(rulebook, listing, edition):
    for seed in SEEDS:
        mix = mix_for(seed, rulebook, listing, edition)
        mix.middle, mix.step = 100_000, 100
        market, mirror = Market(mix.settings), Market(mix.settings)
        for command in (long_only(mix.command()) for _ in range(2 * COMMANDS)):
            if not isinstance(command, Dividend):
                expected = [mirrored(event) for event in market.apply(command)]
                if (seen := apply_with_offers_first(mirror, mirrored(command))) != expected:
                    yield seed, expected, seen


@pytest.mark.parametrize(("rulebook", "listing"), list(product(RULEBOOKS, ("nasdaq", "exchange"))))
def test_a_sell_mirrors_a_buy(rulebook, listing):
    assert next(differences(rulebook, listing, LATEST), None) is None


def test_the_mirror_shows_that_edition_1_made_the_bid_the_taker():
    _, expected, seen = next(differences("brut-2005", "nasdaq", 1))
    takers = [next(x.taker for x in each if isinstance(x, events.Traded)) for each in (expected, seen)]
    assert takers == ["sell", "buy"]
