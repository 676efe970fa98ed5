"""What traders are told about their market, and how they stand."""

from uuid import UUID

from sandbox.screen.panels.leaders import leaders
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading.models import News

HEADLINES = 5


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
        ranks = {row.name: row.rank for row in scene.once(leaders, session) if row.rank}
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
