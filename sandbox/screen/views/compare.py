"""A session beside a fork, or beside its own commands under another rulebook or the corrected rules."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from msgspec.structs import replace

from engine import Settings
from engine.commands import YOU
from engine.editions import LATEST
from engine.rulebooks import RULEBOOKS, corrections_since
from engine.settings import NMC
from sandbox.hosting.workers import begin_long_work
from sandbox.screen.panels import accounts, stories
from sandbox.screen.session_forms import RULEBOOK_CHOICES
from sandbox.trading import comparing, holdings, store, valuing
from sandbox.trading.access import owned, owners_seat
from sandbox.trading.capacity import MAX_PLAY_SECONDS
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession
from sandbox.trading.viewers import REGULATOR

PAGE = 10
CORRECTED = "corrected"
_SHORT_NAMES = {code: name.partition(":")[0] for code, name in RULEBOOK_CHOICES}


def with_session(request: HttpRequest, pk: UUID, other: UUID) -> HttpResponse:
    session, beside = owned(request, pk), owned(request, other)
    begin_long_work()
    left, right = store.snapshot(pk), store.snapshot(other)
    context = {"first": comparing.first_difference(left, right)}
    return _page(request, session, context, (session.name, left), (beside.name, right))


@contextmanager
def _compared(pk: UUID, settings: Settings) -> Iterator[tuple[History, comparing.Comparison]]:
    """It is kept with the session for the next page, and taken away while it is in use."""
    with store.current(pk) as live:
        history, kept, live.compared = live.history.branch(live.history.position), live.compared, None
        if kept is None or (kept.other.settings, kept.rewound) != (settings, live.rewound):
            kept = comparing.Comparison(settings, live.rewound)
    kept.follow(history)
    history.move_to(kept.other.position)
    yield history, kept
    with store.current(pk) as live:
        live.compared = kept


def with_rulebook(request: HttpRequest, pk: UUID, rulebook: str) -> HttpResponse:
    """One thing changes: the rulebook, or for `corrected` the edition. The venues stay, with their quotes."""
    session = owned(request, pk)
    settings = session.settings
    if rulebook == CORRECTED and (corrections := corrections_since(settings.rulebook, settings.edition)):
        other, names = replace(settings, edition=LATEST), ("As it was played", "Under the corrected rules")
    elif rulebook in RULEBOOKS:
        other, corrections = replace(settings, rulebook=rulebook), []
        names = _SHORT_NAMES[settings.rulebook], _SHORT_NAMES[rulebook]
    else:
        raise Http404
    begin_long_work()
    with _compared(pk, other) as (history, comparison):
        context = {
            "corrections": corrections,
            "nasdaq_beside_itself": RULEBOOKS[other.rulebook].is_nasdaq_itself and NMC in other.venues,
            "first": comparison.first,
            "cut_short": comparison.cut_short,
            "compared": history.position,
            "seconds": MAX_PLAY_SECONDS,
        }
        return _page(request, session, context, (names[0], history), (names[1], comparison.other))


def _cell(name: str, side: History, number: int) -> dict[str, Any]:
    if number > side.position:
        return {"name": name}
    if isinstance(side.line[number - 1], comparing.Skipped):
        return {"name": name, "skipped": True}
    return {"name": name, "story": stories.story(side, number)}


def _page(
    request: HttpRequest, session: TradingSession, context: dict[str, Any], *sides: tuple[str, History]
) -> HttpResponse:
    (_, left), (_, right) = sides
    first = context["first"]
    pages = Paginator(range(1, max(left.position, right.position) + 1), PAGE)
    page = pages.get_page(request.GET.get("page") or ((first or pages.count) - 1) // PAGE + 1)
    rows = [
        {
            "number": number,
            "differs": comparing.differs(left, right, number),
            "cells": [_cell(name, side, number) for name, side in sides],
        }
        for number in page
    ]
    ends = [
        {
            "name": name,
            "settings": side.settings,
            "nbbo": side.market.nbbo(),
            "trades": len(side.market.trades),
            "fault": REGULATOR.fault(side),
        }
        | accounts.statement(side.market.account(YOU), valuing.mark(session, side))
        for name, side in sides
    ]
    table = {"first_page": first and (first - 1) // PAGE + 1, "page": page, "rows": rows}
    students = session.traders.order_by("name").values_list("name", flat=True) if session.classroom_id else ()
    marks = [(side, valuing.mark(session, side).price or 0) for _, side in sides]
    profits = [
        (name, [holdings.account(session, side, name).profit(mark) for side, mark in marks])
        for name in students
    ]
    context |= {"seat": owners_seat(session), "ends": ends, "profits": profits}
    return render(request, "screen/compare.html", context | table)
