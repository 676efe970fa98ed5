"""What the page of a finished attempt shows."""

from typing import Any

from django.http import HttpRequest

from engine.rulebooks import corrections_since
from sandbox.challenges import scorecards
from sandbox.challenges.old import fills
from sandbox.challenges.old.catalogue import CHALLENGES
from sandbox.challenges.old.debriefs import debrief_of
from sandbox.hosting.paging import page_of
from sandbox.screen.debriefs import personal
from sandbox.trading import scores, store
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession
from sandbox.trading.viewers import REGULATOR


def context(request: HttpRequest, session: TradingSession, replay: str) -> dict[str, Any]:
    """`replay` is the base of the seat from which its player may look back, if there is one."""
    settings = session.settings
    found: dict[str, Any] = {
        "session": session,
        "older": bool(corrections_since(settings.rulebook, settings.edition)),
    }
    if round_ := session.playing:
        scores.catch_up(session)
        trader = session.traders.get()
        found |= scorecards.scorecard(trader) | personal.context(request, session, trader, replay)
        found |= {
            "case": round_.case,
            "rounds": scorecards.side_by_side(round_.case, list(session.siblings), number=1),
        }
    if "debrief" in found:
        return found
    with store.reading(session.pk) as history:
        if not session.case:
            found |= _from_the_first_release(request, session, history)
        return found | {"fault": REGULATOR.fault(history)}


def _from_the_first_release(
    request: HttpRequest, session: TradingSession, history: History
) -> dict[str, Any]:
    if (found := debrief_of(session, history)) is None:
        return {}
    score, lasts = found.score, None if history.fault else session.lasts
    return {
        "challenge": CHALLENGES[session.challenge],
        "score": score,
        "profit": -score.against_arrival,
        "rows": {"You": score} | found.robots,
        "page": page_of(request, score.fills),
        "chart": lasts and fills.plot(history, lasts, score.arrival, score.vwap),
    }
