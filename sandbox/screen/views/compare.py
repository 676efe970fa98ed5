"""A session beside a fork, or beside its own commands under another rulebook."""

from copy import copy
from typing import Any, get_args
from uuid import UUID

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from engine.commands import YOU
from engine.settings import RulebookName
from sandbox.screen.panels import accounts, stories
from sandbox.screen.panels.scene import Scene
from sandbox.trading import comparing, store
from sandbox.trading.access import owned, owners_seat
from sandbox.trading.history import History

PAGE = 10


def _snapshot(pk: UUID) -> History:
    """A copy that later commands leave alone, so that two sessions are never locked at once."""
    with store.reading(pk) as history:
        still = copy(history)
        still.line, still.events, still.marks = history.line[:], history.events[:], history.marks[:]
        still.market = history.market.copy()
        still.reindex()
    return still


def with_session(request: HttpRequest, pk: UUID, other: UUID) -> HttpResponse:
    session, beside = owned(request, pk), owned(request, other)
    sides = [(session.name, _snapshot(pk)), (beside.name, _snapshot(other))]
    return render(request, "screen/compare.html", {"seat": owners_seat(session), **_table(request, sides)})


def with_rulebook(request: HttpRequest, pk: UUID, rulebook: RulebookName) -> HttpResponse:
    session = owned(request, pk)
    if rulebook not in get_args(RulebookName):
        raise Http404
    history = _snapshot(pk)
    sides = [(history.settings.rulebook, history), (rulebook, comparing.under_rulebook(history, rulebook))]
    return render(request, "screen/compare.html", {"seat": owners_seat(session), **_table(request, sides)})


def _table(request: HttpRequest, sides: list[Any]) -> dict[str, Any]:
    (_, left), (_, right) = sides
    first = comparing.first_difference(left, right)
    pages = Paginator(range(1, max(left.position, right.position) + 1), PAGE)
    page = pages.get_page(request.GET.get("page") or ((first or pages.count) - 1) // PAGE + 1)
    rows = [
        {
            "number": number,
            "differs": comparing.differs(left, right, number),
            "stories": [
                stories.story(side, number) if number <= side.position else None for side in (left, right)
            ],
        }
        for number in page
    ]
    ends = [
        {"name": name, "nbbo": side.market.nbbo(), "trades": len(side.market.trades)}
        | accounts.statement(Scene(side), YOU)
        for name, side in sides
    ]
    return {"first": first, "page": page, "rows": rows, "ends": ends}
