"""A session's full records, a page at a time, and its downloads."""

from typing import Any, NamedTuple

from django.forms import HiddenInput
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.text import slugify

from engine import Settings
from engine.commands import YOU
from engine.ledger import fee
from engine.rulebooks import rulebook_of
from engine.views import OrderView
from sandbox.explaining.commands import describe_in, order_terms
from sandbox.explaining.names import order_noun, person
from sandbox.hosting.attachments import CSV, YAML, attachment
from sandbox.hosting.paging import PAGE, page_of
from sandbox.hosting.workers import begin_long_work
from sandbox.pacing import paced
from sandbox.scenarios.writing import write_scenario
from sandbox.screen import sweeps
from sandbox.screen.panels import accounts as statements
from sandbox.screen.panels import lists, stories
from sandbox.screen.panels.queues import Queues
from sandbox.screen.trade_filter import TradeFilter
from sandbox.trading import exporting, holdings, spreadsheets, store, valuing
from sandbox.trading.access import find_seat
from sandbox.trading.fills import sides_of


class Named(NamedTuple):
    """An order as people would speak of it: "ALFA's bid", to "buy 300 at $20.00"."""

    order: OrderView
    name: str
    terms: str


def _named(order: OrderView, settings: Settings, you: str) -> Named:
    name = f"{person(order.by, you)['Whose']} {order_noun(order.terms)}"
    return Named(order, name, order_terms(order.terms, settings))


def commands(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    with store.reading(seat.session.pk) as history:
        viewer = seat.viewer
        own = paced(stories.involving(history, viewer.name))
        page = page_of(request, range(history.position, 0, -1) if viewer.sees_all else [*own])
        told = [stories.story(history, number, viewer) for number in page]
    return render(request, "screen/commands.html", {"seat": seat, "page": page, "stories": told})


def command(request: HttpRequest, number: int, **key: Any) -> HttpResponse:
    """All that one command did, with its sweep tier by tier."""
    seat = find_seat(request.session, **key)
    with store.reading(seat.session.pk) as history:
        if not 1 <= number <= history.position:
            raise Http404
        found, events = history.line[number - 1].command, history.events_of(number)
        asked, last, stages = describe_in(history.market, found), history.position, sweeps.stages(events)
        stage = page_of(request, stages, 1, "stage")
        sizes = [
            row | {"resting": _named(history.market.order(row["order"]), history.settings, YOU)}
            for row in (sweeps.sizes_at(stages, stage.number - 1)[: 4 * PAGE] if stages else [])
        ]
    page = page_of(request, events)
    context = {
        "seat": seat,
        "number": number,
        "last": last,
        "command": asked,
        "page": page,
        "lines": stories.lines(page, history.settings),
    }
    if stages:
        context |= {
            "stage": stage,
            "trade": stage[0][0],
            "stage_lines": stories.lines(stage[0][:PAGE], history.settings),
            "sizes": sizes,
        }
    return render(request, "screen/command.html", context)


def orders(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    history = store.snapshot(seat.session.pk)
    page = page_of(request, [*paced(seat.viewer.orders(history))][::-1])
    rows = [_named(order, history.settings, seat.viewer.name) for order in page]
    return render(request, "screen/orders.html", {"seat": seat, "page": page, "rows": rows})


def order(request: HttpRequest, **key: Any) -> HttpResponse:
    """An order's whole life."""
    seat = find_seat(request.session, **key)
    viewer, order_id = seat.viewer, seat.viewer.stored_id(request.GET.get("id", ""))
    with store.reading(seat.session.pk) as history:
        if (found := viewer.order(history.market, order_id)) is None:
            raise Http404
        page = page_of(request, history.life_of(order_id))
        lines = stories.lines(
            viewer.events(history.events[index] for index in page), history.settings, viewer.name
        )
        life = list(zip(map(history.number_of, page), lines, strict=True))
        ahead = Queues().follow(history).ahead_of(found) if viewer.sees_all else None
    context = {"seat": seat, "ahead": ahead, "page": page, "life": life}
    return render(
        request, "screen/order.html", context | _named(found, history.settings, viewer.name)._asdict()
    )


def trades(request: HttpRequest, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    with store.reading(seat.session.pk) as history:
        narrowing = TradeFilter(request.GET, seat.viewer, history.market)
        trades = history.market.trades[::-1]
    page = page_of(request, narrowing.narrow(paced(trades), seat.viewer))  # which would hold up the market
    with store.reading(seat.session.pk) as history:
        table = lists.trade_table(map(seat.viewer.trade, page), history.market, seat.base)
    return render(request, "screen/trades.html", {"seat": seat, "page": page, "filter": narrowing} | table)


def accounts(request: HttpRequest, **key: Any) -> HttpResponse:
    """One participant's own reports, in which the other side has no name (4910)."""
    seat = find_seat(request.session, **key)
    sees_all, by = seat.viewer.sees_all, seat.viewer.name
    by = request.GET.get("by", by) if sees_all else by
    with store.reading(seat.session.pk) as history:
        market = history.market
        narrowing = TradeFilter(request.GET.dict() | {"by": by}, seat.viewer, market)
        narrowing.fields["by"].widget = HiddenInput()  # here it says whose account this is
        own = (trade for trade in paced(reversed(market.trades)) if by in (trade.buyer, trade.seller))
        page = page_of(request, list(sides_of(by, narrowing.narrow(own, seat.viewer))))
        account = holdings.account(seat.session, history, by)
        context = statements.statement(account, valuing.mark(seat.session, history)) | {
            "filter": narrowing,
            "by": by,
            "whose": person(by, seat.viewer.name)["Whose"],
            "participants": sorted({YOU, *market.participants()}) if sees_all else [],
            "suspended": by in market.suspended,
            "settlements": market.settlements(by),
            "reports": [(trade, side, fee(trade, side, market.settings)) for trade, side in page],
            "broken": set(market.broken_trades),
            "home": rulebook_of(market.settings).home,
        }
    return render(request, "screen/accounts.html", context | {"seat": seat, "page": page})


def download(request: HttpRequest, name: str, **key: Any) -> HttpResponse:
    seat = find_seat(request.session, **key)
    session, viewer, kind = seat.session, seat.viewer, CSV
    begin_long_work()
    history = store.snapshot(session.pk)
    market = history.market
    if name == "orders.csv":
        text = spreadsheets.orders_csv(viewer.orders(history))
    elif name == "trades.csv":
        narrowing = TradeFilter(request.GET, viewer, market)
        narrowing.insist()
        trades = filter(narrowing.passes, map(viewer.trade, paced(market.trades)))
        text = spreadsheets.trades_csv(trades, market.broken_trades, market.settings)
    elif history.fault:
        text, kind = exporting.whole_log(session, history.fault), YAML
    else:
        text, kind = write_scenario(session.name, market.settings, history.commands), YAML
    if history.fault and kind == CSV:
        name = f"partial-{name}"
    return attachment(text, kind, f"{slugify(session.name) or 'session'}-{name}")
