from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from sandbox.explaining.sentences import describe
from sandbox.rules.reference import filings, provisions
from sandbox.trading.store import create_session
from sandbox.visitors.identity import ensure_visitor


def index(request: HttpRequest) -> HttpResponse:
    return render(request, "rules/index.html", {"filings": filings()})


def provision(request: HttpRequest, slug: str) -> HttpResponse:
    """A POST is "try it": it opens the provision's scenario as a session."""
    found = provisions().get(slug)
    if found is None:
        raise Http404
    scenario = found.scenario
    if request.method == "POST" and scenario:
        return redirect(
            create_session(ensure_visitor(request), found.title, scenario.settings, scenario.commands)
        )
    steps = [describe(command) for command in scenario.commands] if scenario else []
    return render(request, "rules/provision.html", {"provision": found, "steps": steps})
