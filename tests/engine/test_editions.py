"""A released edition never changes. docs/engine.md says how to make a new one."""

import json
from datetime import datetime
from pathlib import Path

import pytest
from msgspec.structs import asdict, replace

from engine import CommandError, Market, Quote, QuoteSide, Settings, Venue, rulebooks
from engine.editions import CORRECTIONS, EDITIONS, LATEST
from engine.rulebooks import RULEBOOKS, corrections_since, rulebook_of
from tests.engine.frozen_markets import MARKETS, calendar_outcome, digest, outcomes

CHANGED = "a released edition behaves differently: make the change a policy of a new edition"


def held(edition):
    return json.loads((Path(__file__).parent / "digests" / f"{edition}.json").read_text())


@pytest.mark.parametrize(("rulebook", "listing"), MARKETS)
@pytest.mark.parametrize("edition", EDITIONS)
def test_an_edition_gives_the_outcomes_it_always_gave(edition, rulebook, listing):
    assert digest(outcomes(edition, rulebook, listing)) == held(edition)[f"{rulebook} {listing}"], CHANGED


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_edition_keeps_its_calendar(edition):
    assert digest([calendar_outcome(edition)]) == held(edition)["calendar"], CHANGED


def test_the_digests_cover_every_rulebook():
    assert {rulebook for rulebook, _ in MARKETS} == set(RULEBOOKS)


@pytest.mark.parametrize(
    ("correction", "rulebook"),
    [pytest.param(each, name, id=f"{each.policy}-{name}") for each in CORRECTIONS for name in each.before],
)
def test_undoing_one_correction_moves_a_digest(correction, rulebook, monkeypatch):
    edition = correction.edition
    rules = rulebook_of(Settings(rulebook=rulebook, edition=edition))
    undone = replace(rules, **{correction.policy: correction.before[rulebook]})
    monkeypatch.setattr(rulebooks, "_rulebook", lambda *_: undone)
    assert any(
        digest(outcomes(edition, rulebook, listing)) != held(edition)[f"{rulebook} {listing}"]
        for listing in ("exchange", "nasdaq")
    )


@pytest.mark.parametrize("name", RULEBOOKS)
def test_the_list_of_corrections_is_all_that_sets_edition_1_apart(name):
    first, latest = (asdict(rulebook_of(Settings(rulebook=name, edition=n))) for n in (1, LATEST))
    assert latest == asdict(RULEBOOKS[name])
    assert {policy for policy in first if first[policy] != latest[policy]} == {
        each.policy for each in corrections_since(name, 1)
    }
    assert corrections_since(name, LATEST) == []


def test_a_new_market_gets_the_latest():
    assert Market().settings.edition == LATEST


@pytest.mark.parametrize("edition", [0, LATEST + 1, "2", True])
def test_an_unknown_edition_is_named(edition):
    with pytest.raises(CommandError, match=f"no edition {edition!r}") as error:
        Market(Settings(edition=edition))
    assert error.value.field == "edition"


@pytest.mark.parametrize(
    ("settings", "venues"),
    [
        (Settings(), ["NMC", "A", "B", "C"]),
        (Settings(rulebook="nmc-2005"), ["A", "B", "C"]),
        (Settings(rulebook="nmc-2005", edition=1), ["NMC", "A", "B", "C"]),
        (Settings(rulebook="nmc-2005", venues={}), []),
    ],
)
def test_the_usual_venues(settings, venues):
    assert list(settings.venues) == venues


def test_a_nasdaq_market_that_names_an_away_nmc_still_runs():
    market = Market(Settings(rulebook="nmc-2005", venues={"NMC": Venue()}))
    market.apply(Quote("NMC", bid=QuoteSide(100)))
    assert market.nbbo().bid == 100


def test_edition_1_has_no_half_days():
    assert Market(Settings(start=datetime(2005, 11, 25, 14), edition=1)).phase == "market hours"
