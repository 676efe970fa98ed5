"""The index of rules, a page for each provision with its Try it button, and the glossary."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from engine import Cancel, Market, Replace
from sandbox.explaining.sentences import describe, explain
from sandbox.rules.glossary import terms
from sandbox.rules.reference import Filing, Provision, provisions, scenario_named
from sandbox.rules.searching import filings_about, terms_about
from sandbox.scenarios.reading import Scenario
from sandbox.screen.panels.stories import outcome
from sandbox.trading.store import create_session
from sandbox.visitors.identity import ensure_visitor


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()
    found = filings_about(query)
    count = sum(len(section.provisions) for filing in found for section in filing.sections)
    context = {"query": query, "filings": found, "count": count, "terms": terms_about(query)}
    return render(request, "rules/index.html", context)


@require_safe
def glossary(request: HttpRequest) -> HttpResponse:
    return render(request, "rules/glossary.html", {"terms": terms()})


@require_safe
def definitions(request: HttpRequest) -> HttpResponse:
    return JsonResponse({term.slug: {"name": term.name, "means": term.means} for term in terms()})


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
        context |= {"scenario": scenario, "steps": _steps(scenario, provision.rule)}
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


def _steps(scenario: Scenario, rule: str) -> list[tuple[str, list[tuple[str, str]]]]:
    """Each command, with the sentence and rule of each event that cites `rule` or says something new."""
    market, steps = Market(scenario.settings), []
    for command in scenario.commands:
        about = market.order(command.id).terms if isinstance(command, Cancel | Replace) else None
        events = market.apply(command)
        news = outcome(events)
        lines = [(explain(e, market.settings), e.rule) for e in events if e in news or e.rule == rule]
        steps.append((describe(command, market.settings, order=about), lines))
    return steps
