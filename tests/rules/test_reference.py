import pytest

from engine import Market
from engine.rulebooks import RULEBOOKS
from sandbox.explaining.sentences import explain
from sandbox.rules.links import rule_url
from sandbox.rules.reference import provisions
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.running import run

CITED = {rule for rulebook in RULEBOOKS.values() for rule in rulebook.citations.values()}
# Events cite these only to reject an order, and their scenarios show one that works.
SHOWN_AT_WORK = {"4901(u)", "4701(kk)", "4701(rr)"}


@pytest.mark.parametrize("rule", sorted(CITED))
def test_every_rule_that_an_event_can_cite_has_a_page(client, rule):
    assert f"Rule {rule}" in client.get(rule_url(rule)).text


@pytest.mark.parametrize("provision", provisions().values(), ids=provisions())
def test_a_provision_has_a_true_scenario_or_a_reason(provision):
    scenario = provision.scenario
    assert bool(scenario) != bool(provision.not_simulated)
    if scenario:
        assert isinstance(scenario.steps[-1].action, Expect)
        assert run(scenario) == []
        market = Market(scenario.settings)
        events = [event for command in scenario.commands for event in market.apply(command)]
        assert all(explain(event, scenario.settings).endswith(".") for event in events)
        rules = {event.rule for event in events}
        assert provision.rule in rules or provision.rule not in CITED - SHOWN_AT_WORK


def test_try_it_opens_the_scenario(client, db):
    assert "p1 was rejected" in client.post(rule_url("4901(t)"), follow=True).text
