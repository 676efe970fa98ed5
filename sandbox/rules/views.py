"""The index of rules, a page for each provision, and its Try it button."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from engine import Market
from sandbox.explaining.sentences import describe, explain
from sandbox.rules.links import rule_url
from sandbox.rules.reference import Filing, Provision, filings, provisions, scenario_named
from sandbox.scenarios.reading import Scenario
from sandbox.trading.store import create_session
from sandbox.visitors.identity import ensure_visitor


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "rules/index.html", {"filings": filings()})


@require_safe
def provision_page(request: HttpRequest, slug: str) -> HttpResponse:
    filing, provision = _find(slug)
    row = [None, *(each for _, each in provisions().values()), None]
    at = row.index(provision)
    context: dict[str, Any] = {
        "filing": filing,
        "provision": provision,
        "previous": row[at - 1],
        "next": row[at + 1],
    }
    if provision.scenario:
        scenario = scenario_named(provision.scenario)
        context |= {"scenario": scenario, "steps": _steps(scenario)}
    return render(request, "rules/provision.html", context)


@require_POST
def try_it(request: HttpRequest, slug: str) -> HttpResponse:
    _, provision = _find(slug)
    if not provision.scenario:
        raise Http404(f"{provision.name} has no scenario")
    scenario = scenario_named(provision.scenario)
    name = f"{provision.name}: {provision.title}"
    return redirect(create_session(ensure_visitor(request), name, scenario.settings, scenario.commands))


def _find(slug: str) -> tuple[Filing, Provision]:
    if slug not in provisions():
        raise Http404("There is no such rule")
    return provisions()[slug]


def _steps(scenario: Scenario) -> list[tuple[str, list[tuple[str, str, str]]]]:
    """Each command, with the sentence, rule and link of each event that it gives."""
    market = Market(scenario.settings)
    return [
        (
            describe(command, scenario.settings),
            [
                (explain(event, market.settings), event.rule, rule_url(event.rule))
                for event in market.apply(command)
            ],
        )
        for command in scenario.commands
    ]
