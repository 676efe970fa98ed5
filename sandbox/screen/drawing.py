"""The trading screen: its panels, drawn the same way for a page and for a push."""

import time
from collections.abc import Hashable
from typing import Any

import msgspec
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from sandbox.hosting.jinja import draw
from sandbox.questions.parts import PANELS, Shown, has
from sandbox.screen import forms
from sandbox.screen.panels import (
    accounts,
    briefing,
    cases,
    chart,
    class_rules,
    clock,
    ladder,
    leaders,
    lists,
    motion,
    notices,
    routing,
    stories,
)
from sandbox.screen.panels.reuse import own_stamp
from sandbox.screen.panels.scene import Context, Panel, Scene, View
from sandbox.screen.ticket import blank_ticket
from sandbox.trading import revisions, store
from sandbox.trading.access import Seat, owners_seat
from sandbox.trading.history import History, Logged
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import USUAL_MARKET, opening_book

SLOW_SECONDS = 1.0
_SLOW = ("chart", "leaders")  # in a class market, these are drawn at most once in SLOW_SECONDS
_SELDOM = ("notices", "code", "lobby", "ending")  # these seldom change, so they are Django templates

_PUBLIC: dict[str, Panel] = {
    "notices": notices.panel,
    "ladder": ladder.panel,
    "clock": clock.panel,
    "chart": chart.panel,
    "motion": motion.panel,
}
_PERSONAL: dict[str, Panel] = {
    "waiting": clock.waiting,
    "routing": routing.panel,
    "why": stories.panel,
    "orders": lists.orders,
    "tape": lists.tape,
    "account": accounts.panel,
}


def _panels_of(seat: Seat, show: Shown, past: bool) -> dict[str, Panel]:
    panels = _PUBLIC.copy() if seat.projector else _PUBLIC | _PERSONAL
    if seat.viewer.sees_all or past:
        panels["timeline"] = clock.timeline
    if seat.projector:
        panels["code"] = briefing.join_code
    if seat.trader:
        panels["own"] = ladder.own_prices
        panels["class_rules"] = class_rules.panel
    if seat.session.has_traders:
        panels["briefing"] = briefing.panel
    if seat.session.classroom_id and seat.trader is None:
        panels["leaders"] = leaders.panel
    if round_ := seat.session.playing:
        panels |= {"countdown": cases.countdown, "ending": cases.ending}
        if seat.session.classroom_id:
            panels["lobby"] = cases.lobby
        if seat.trader:
            panels["task"] = cases.task
        # A running score would tell the room of a student's blocks, and means nothing beside a secret value.
        if seat.projector and (round_.case.blocks or round_.case.estimates):
            del panels["leaders"]
    if show is None:
        return panels
    left_out = set(PANELS) - show | (set() if "routing" in show else {"waiting"})
    return {name: panel for name, panel in panels.items() if name not in left_out}


class Screen:
    """What one page has been sent. A panel is drawn again only when what it shows has changed."""

    def __init__(self, show: Shown = None) -> None:
        self.show = show
        self.seat: Seat | None = None
        self.panels: dict[str, Panel] = {}
        self.shown: dict[str, Context] = {}
        self.kept: dict[Hashable, Any] = {}  # for panels to keep what is slow to work out
        self.slow_due = 0.0
        self.again_at: float | None = None

    def changes(self, seat: Seat, scene: Scene) -> dict[str, SafeString]:
        if seat is not self.seat:
            self.seat, self.panels = seat, _panels_of(seat, self.show, scene.past)
        view = View(seat, self.show, self.kept, own_stamp(seat, scene))
        self.again_at = None
        if seat.session.classroom_id and time.monotonic() < self.slow_due:
            self.again_at = self.slow_due
        else:
            self.slow_due = scene.began + SLOW_SECONDS
        changed = {}
        for name, panel in self.panels.items():
            if self.again_at and name in _SLOW:
                continue
            context, before = panel(view, scene), self.shown.get(name)
            if context is not before and context != before:
                changed[name] = _html(name, context, view, scene)
            self.shown[name] = context
        return changed


def _html(name: str, context: Context, view: View, scene: Scene) -> SafeString:
    """Screens that are given one context share its drawing, which keeps it so that its id stays its own."""
    if (drawn := scene.drawn.get(id(context))) is None:
        whole = context | {"base": view.seat.base, "sees_all": view.seat.viewer.sees_all, "show": view.show}
        path = f"screen/panels/{name}"
        inner = render_to_string(f"{path}.html", whole) if name in _SELDOM else draw(path, whole)
        html = SafeString(f'<div id="{name}-live" hx-swap-oob="morph">{inner}</div>')
        drawn = scene.drawn[id(context)] = context, html
    return drawn[1]


def page_context(seat: Seat, scene: Scene, show: Shown = None) -> dict[str, Any]:
    asked = None if show is None else ",".join(sorted(show))
    return {
        "seat": seat,
        "case": seat.session.playing and seat.session.playing.case,
        "shows_seed": seat.session.preset
        and seat.viewer.sees_all
        and (seat.owner or not seat.session.secret),
        "settings": seat.session.settings,
        "show": show,
        "manner": " ".join(["chosen"] * (show is not None) + ["busy"] * seat.session.has_flow),
        "asked": asked,
        "socket": f"{seat.base}socket/" + ("" if asked is None else f"?show={asked}"),
        "panels": Screen(show).changes(seat, scene),
    }


def screen_context(seat: Seat, show: Shown = None) -> dict[str, Any]:
    """For `screen/screen.html`, which also takes `focus`: the panel that gets the room."""
    with store.current(seat.session.pk) as live:
        context = page_context(seat, Scene(live.history, live), show)
    if seat.owner or seat.trader:
        revisions.note_use(seat.session)
    if seat.trades and has(show, "ticket"):
        context["ticket"] = blank_ticket(seat.session.market, seat.viewer.sees_all, show)
    if seat.runs_clock:
        context["jump"] = forms.JumpForm()
    if seat.owner and not seat.session.challenge:
        context["controls"] = forms.controls(seat.session, show)
    return context


def warm_up() -> None:
    """Draw a screen for nobody, so that the first visitor after a restart waits for no template."""
    session = TradingSession(market=msgspec.json.encode(USUAL_MARKET).decode())
    history = History(USUAL_MARKET, map(Logged, opening_book(USUAL_MARKET)))
    history.move_to(len(history.line))
    context = page_context(owners_seat(session), Scene(history)) | {"controls": forms.controls(session)}
    render_to_string("screen/screen.html", context | {"ticket": blank_ticket(session.market, True, None)})
