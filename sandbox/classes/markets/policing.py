"""Keeping a class market fair: its rules, and its suspect trades."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from engine import BreakTrade
from sandbox.cases.class_rules import collar
from sandbox.classes.markets import seating
from sandbox.classes.markets.rules import ChangeRulesForm
from sandbox.hosting.paging import page_of
from sandbox.screen.fields import whole_number
from sandbox.screen.trade_filter import TradeFilter
from sandbox.trading import revisions, standings, store, valuing
from sandbox.trading.access import find_seat, owned, owners_seat
from sandbox.trading.admission import NotNowError
from sandbox.trading.cache import Live
from sandbox.trading.models import TradingSession
from sandbox.trading.suspects import find as find_suspects
from sandbox.trading.viewers import REGULATOR


def class_market(request: HttpRequest, pk: UUID) -> TradingSession:
    if not (session := owned(request, pk)).classroom_id:
        raise Http404
    return session


def read_rules(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    session, rules = seat.session, seat.session.rules
    with store.reading(session.pk) as history:
        mark = valuing.mark(session, history)
        band = collar(rules, history.market, mark.price)
    limit = seat.trader and seat.trader.limit_in(session)
    context = {"seat": seat, "rules": rules, "mark": mark, "collar": band, "limit": limit}
    return render(request, "classes/markets/rules.html", context)


def change_rules(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = class_market(request, pk)
    with (store.writing if request.method == "POST" else store.current)(pk) as live:
        session = live.session if live.writing else session
        mark = valuing.mark(session, live.history)
        form = ChangeRulesForm(session, mark.price, request.POST if live.writing else None)
        if form.is_valid():
            _change(live, form)
            return redirect(session)
    context = {"seat": owners_seat(session), "form": form, "mark": mark}
    return render(request, "classes/markets/change_rules.html", context)


def _change(live: Live, form: ChangeRulesForm) -> None:
    session, given = live.session, form.cleaned_data
    if not form.fields:
        raise NotNowError("", "this market has closed")
    if value := given.get("value"):
        revisions.revise(live, set_prices=valuing.with_price(session, live.history, value))
    if session.closed:
        standings.keep(live)
        return
    revisions.revise(live, door_shut=given["door_shut"], **form.terms())
    if not session.door_shut:
        seating.let_in(live)


def suspects(request: HttpRequest, pk: UUID) -> HttpResponse:
    """A POST breaks the trades that it names. One that a colleague has just broken is passed over."""
    session = class_market(request, pk)
    if request.method == "POST":
        numbers = {whole_number(text, 0) for text in request.POST.get("numbers", "").split()}
        with store.writing(pk) as live:
            store.submit(pk, *map(BreakTrade, sorted(numbers - live.history.market.broken_trades)))
        return redirect(request.get_full_path())
    with store.reading(pk) as history:
        narrowing = TradeFilter(request.GET, REGULATOR, history.market)
        found = [each for each in find_suspects(session, history) if narrowing.passes(each.deal.trade)]
    standing = [each.deal for each in found if not each.broken]
    context = {
        "seat": owners_seat(session),
        "filter": narrowing,
        "page": page_of(request, found),
        "standing": [deal.trade.number for deal in standing],
        "moved": sum(deal.moved for deal in standing),
    }
    return render(request, "classes/markets/suspects.html", context)
