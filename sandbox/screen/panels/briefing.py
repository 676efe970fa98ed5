"""What traders are told about their market, and how they stand."""

from typing import NamedTuple
from uuid import UUID

from sandbox.screen.panels.scene import Context, Scene, View, parts
from sandbox.trading import standings
from sandbox.trading.models import News, TradingSession

HEADLINES = 5
PROJECTED = 10


class Leader(NamedTuple):
    """A removed student has no `rank`."""

    rank: int | None
    name: str
    profit: int
    position: int | None
    volume: int | None
    suspended: bool
    can_act: bool = False


def panel(view: View, scene: Scene) -> Context:
    session, history = view.seat.session, scene.history
    if view.kept.get("revision") != session.revision:
        view.kept["revision"], view.kept["news"] = session.revision, scene.once(_news, session.pk)
    news = [(position, text) for position, text in view.kept["news"] if position <= history.position]
    context = {
        "state": "" if scene.past else session.state,
        "challenge": session.challenge,
        "can_act": view.seat.owner and not scene.past and not session.challenge,
        "limit": session.position_limit,
        "news": [(history.marks[position].time, text) for position, text in news[:HEADLINES]],
    }
    if session.closed and session.classroom_id and view.seat.trader:
        ranks = {row.name: row.rank for row in scene.once(_leaders, session) if row.rank}
        context |= {"rank": ranks.get(view.seat.viewer.name), "of": len(ranks)}
    if session.ends:
        left = int((session.ends - scene.market.now).total_seconds())
        context |= {
            "left": f"{left // 60}:{left % 60:02}",
            "account": scene.market.account(view.seat.viewer.name),
        }
    return context


def join_code(view: View, scene: Scene) -> Context:
    return {"code": view.seat.session.classroom and view.seat.session.classroom.code}


def _news(scene: Scene, session_id: UUID) -> list[tuple[int, str]]:
    return list(News.objects.filter(session_id=session_id).order_by("-pk").values_list("position", "text"))


def _leaders(scene: Scene, session: TradingSession) -> list[Leader]:
    return [
        Leader(rank, row.name, row.profit, row.position, row.volume, row.suspended)
        for rank, row in standings.ranking(session, scene.history, scene.past).places
    ]


def leaders(view: View, scene: Scene) -> Context:
    rows = scene.once(_leaders, view.seat.session)
    if view.seat.projector:  # the whole room sees it, so it gives no positions
        rows = [
            row._replace(position=None, volume=None, suspended=False) for row in rows[:PROJECTED] if row.rank
        ]
    elif view.seat.owner and view.seat.trades and not scene.past:
        rows = [row._replace(can_act=bool(row.rank)) for row in rows]
    return {"rows": parts("leader", rows, view.seat.base)}
