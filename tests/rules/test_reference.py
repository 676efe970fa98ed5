import pytest

from engine import Market, Settings
from engine.editions import EDITIONS
from engine.rulebooks import RULEBOOKS, rulebook_of
from sandbox.rules.reference import SCENARIOS, Provision, filings, provisions, scenario_named
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.running import run

ALL = [each for filing in filings() for section in filing.sections for each in section.provisions]
CITED = {rule for rulebook in RULEBOOKS.values() for rule in rulebook.citations.values()}


def test_every_rule_that_an_event_can_cite_has_a_provision():
    books = (rulebook_of(Settings(rulebook=name, edition=n)) for name in RULEBOOKS for n in EDITIONS)
    assert {rule for book in books for rule in book.citations.values()} <= {each.rule for each in ALL}


def test_no_two_provisions_share_an_address():
    assert len(provisions()) == len(ALL)


def test_every_brut_rule_and_definition_is_there():
    rules = {provision.rule for provision in ALL}
    assert {str(number) for number in range(4901, 4914)} <= {rule[:4] for rule in rules}
    assert {f"4901({letter})" for letter in "abcdefghijklmnopqrstuvw"} <= rules


def test_every_scenario_file_belongs_to_a_provision():
    used = {provision.scenario for provision in ALL if provision.scenario}
    assert {path.stem for path in SCENARIOS.iterdir()} == used


@pytest.mark.parametrize("name", sorted(path.stem for path in SCENARIOS.iterdir()))
def test_scenario_comes_out_as_written(name):
    scenario = scenario_named(name)
    assert isinstance(scenario.steps[-1].action, Expect)
    assert run(scenario) == []


@pytest.mark.parametrize(
    "provision", [each for each in ALL if each.rule in CITED], ids=lambda each: each.rule
)
def test_scenario_gives_an_event_that_cites_its_provision(provision):
    scenario = scenario_named(provision.scenario)
    market = Market(scenario.settings)
    assert provision.rule in {event.rule for command in scenario.commands for event in market.apply(command)}


@pytest.mark.parametrize(
    "fields",
    [{}, {"scenario": "lots"}, {"scenario": "lots", "look_for": "This.", "not_simulated": "That."}],
)
def test_a_provision_needs_a_scenario_or_a_reason(fields):
    with pytest.raises(ValueError, match="4999 needs either scenario and look_for, or not_simulated"):
        Provision("4999", "Title", "Text.", **fields)
