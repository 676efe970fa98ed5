"""What traders are told about their market, and how they stand."""

from collections.abc import Hashable
from datetime import datetime
from uuid import UUID

from django.urls import reverse

from sandbox.screen.filters import minutes
from sandbox.screen.panels.leaders import leaders
from sandbox.screen.panels.reuse import alike
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading import news

HEADLINES = 5


def headlines(view: View, scene: Scene) -> list[tuple[datetime, str]]:
    session = view.seat.session
    if view.kept.get("revision") != session.revision:
        view.kept["revision"], view.kept["news"] = session.revision, scene.once(_posted, session.pk)
    return news.so_far(session, scene.history, view.kept["news"])


def _own_part(view: View, scene: Scene) -> Hashable:
    session, trader = view.seat.session, view.seat.trader
    has_figures = not session.series and (session.closed or session.lasts)
    return trader and (trader.position_limit, has_figures and trader.name)


@alike(_own_part)
def panel(view: View, scene: Scene) -> Context:
    session = view.seat.session
    trader, round_ = view.seat.trader, session.playing
    context: Context = {
        "state": "" if scene.past or session.lobby else session.state,
        "challenge": session.challenge and not round_,
        "has_news": bool(session.classroom_id or (round_ and round_.case.news)),
        "can_act": view.seat.owner and not scene.past and not session.challenge,
        "limit": trader.limit_in(session) if trader else session.position_limit,
        "news": headlines(view, scene)[::-1][: None if round_ else HEADLINES],
    }
    if round_:  # its own panels have the rest
        return context
    if session.closed and session.classroom_id and not scene.past:
        staffs = reverse("classes:debrief", args=[session.classroom_id, session.pk])
        context["debrief"] = f"{view.seat.base}debrief/" if trader else staffs
    if session.closed and session.classroom_id and trader and not scene.past:
        ranks = {row.name: row.rank for row in scene.once(leaders, session) if row.rank}
        context |= {"rank": ranks.get(view.seat.viewer.name), "of": len(ranks)}
    if session.ends:
        context |= {
            "left": minutes(session.ends - scene.market.now),
            "account": scene.market.account(view.seat.viewer.name),
        }
    return context


def join_code(view: View, scene: Scene) -> Context:
    classroom = view.seat.session.classroom
    return {"code": classroom.code if classroom and classroom.takes_students else ""}


def _posted(scene: Scene, session_id: UUID) -> list[tuple[int, str]]:
    return news.posted(session_id)
