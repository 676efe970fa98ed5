"""What the page of a finished attempt shows."""

from typing import Any

from django.http import HttpRequest

from engine.rulebooks import corrections_since
from sandbox.challenges import fills, scorecards
from sandbox.challenges.old.catalogue import CHALLENGES
from sandbox.challenges.old.debriefs import debrief_of
from sandbox.hosting.paging import page_of
from sandbox.trading import scores, store
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession
from sandbox.trading.viewers import REGULATOR


def context(request: HttpRequest, session: TradingSession) -> dict[str, Any]:
    settings = session.settings
    found: dict[str, Any] = {
        "session": session,
        "older": bool(corrections_since(settings.rulebook, settings.edition)),
    }
    if round_ := session.playing:
        scores.catch_up(session)
        found |= scorecards.scorecard(session.traders.get())
        found |= {
            "case": round_.case,
            "rounds": scorecards.side_by_side(round_.case, list(session.siblings), number=1),
        }
    with store.reading(session.pk) as history:
        if not session.case:
            found |= _from_the_first_release(session, history)
        if score := found.get("score"):
            found["page"] = page_of(request, fills.fills_in(history.market) if session.case else score.fills)
        if score and session.lasts and not history.fault:
            found["chart"] = fills.plot(history, session.lasts, score.arrival, score.vwap)
        return found | {"fault": REGULATOR.fault(history)}


def _from_the_first_release(session: TradingSession, history: History) -> dict[str, Any]:
    if (found := debrief_of(session, history)) is None:
        return {}
    return {
        "challenge": CHALLENGES[session.challenge],
        "score": found.score,
        "profit": -found.score.against_arrival,
        "rows": {"You": found.score} | found.robots,
    }
