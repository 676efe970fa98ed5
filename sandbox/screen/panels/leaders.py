"""How a class's students stand, for their instructor and the projector."""

from typing import NamedTuple

from sandbox.screen.panels.scene import Context, Scene, View, parts
from sandbox.trading import placings, scores, standings, suspects, valuing
from sandbox.trading.models import TradingSession

PROJECTED = 10


class Leader(NamedTuple):
    """A student who is `idle` or removed has no `rank`. One who is `waiting` is known by their number."""

    rank: int | None
    name: str
    profit: int
    position: int | None
    volume: int | None
    suspended: bool
    idle: bool
    waiting: int | None
    can_act: bool = False


def leaders(scene: Scene, session: TradingSession) -> list[Leader]:
    places, idle, _ = standings.ranking(session, scene.history, scene.past)
    waiting = dict(session.traders.filter(waiting=True).values_list("name", "number"))
    figures = ((rank, row.name, row.profit, row.position, row.volume, row.suspended) for rank, row in places)
    rows = [Leader(*row, row[1] in idle, waiting.get(row[1])) for row in figures]
    return _by_score(rows, scene, session) if session.playing else rows


def _by_score(rows: list[Leader], scene: Scene, session: TradingSession) -> list[Leader]:
    """In a case the score takes the profit's place."""
    named = {row.name: row for row in rows}
    scored = scores.so_far(session, scene.history, scene.past)
    placed = placings.ranked((trader, score.points, score.took_part) for trader, score in scored)
    ranked = [
        named.pop(each.name)._replace(rank=each.rank, profit=each.points, idle=not each.rank)
        for each in placed
        if each.name in named
    ]
    return ranked + list(named.values())


def panel(view: View, scene: Scene) -> Context:
    seat, session = view.seat, view.seat.session
    rows = scene.once(leaders, session)
    context: Context = {"mark": valuing.mark(session, scene.history, scene.past)}
    if session.playing:
        context["heading"] = "Score" if session.closed and not scene.past else "Score if it ended now"
    if seat.projector:  # the whole room sees it, so it gives no positions
        idle = [row.name for row in rows if row.idle]
        context |= {"idle_names": idle[:PROJECTED], "more_idle": len(idle[PROJECTED:])}
        rows = [
            row._replace(position=None, volume=None, suspended=False) for row in rows[:PROJECTED] if row.rank
        ]
    elif seat.owner and not scene.past:
        rows = [row._replace(can_act=seat.trades and bool(row.rank or row.idle)) for row in rows]
        context["suspects"] = sum(not each.broken for each in suspects.find(session, scene.history))
        context["waiting"] = sum(bool(row.waiting and row.can_act) for row in rows)
    groups = {
        "rows": [row for row in rows if row.rank],
        "idle": [row for row in rows if row.idle],
        "removed": [row for row in rows if not (row.rank or row.idle)],
    }
    return context | {name: parts("leader", group, seat.base) for name, group in groups.items()}
