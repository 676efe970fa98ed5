"""The news so far: what a case has timed, and what an instructor has posted."""

from collections.abc import Iterable
from datetime import datetime
from uuid import UUID

from sandbox.trading.history import History
from sandbox.trading.models import News, TradingSession


def posted(session_id: UUID) -> list[tuple[int, str]]:
    return list(News.objects.filter(session_id=session_id).order_by("pk").values_list("position", "text"))


def so_far(
    session: TradingSession, history: History, posts: Iterable[tuple[int, str]]
) -> list[tuple[datetime, str]]:
    """Oldest first."""
    told = [(history.marks[position].time, text) for position, text in posts if position <= history.position]
    if not session.lobby and (round_ := session.playing):
        told += [(history.settings.start + item.at, item.text) for item in round_.news(history.elapsed)]
    return sorted(told, key=lambda item: item[0])
