"""A round of a case, as a trader's program may know it."""

from engine import dollars
from sandbox.api.shapes import Case, Estimate, Offer, Task
from sandbox.trading import offers, scores
from sandbox.trading.history import History
from sandbox.trading.models import Trader, TradingSession


def report(session: TradingSession, history: History, trader: Trader | None) -> Case | None:
    if not (round_ := session.playing):
        return None
    at, onward = history.elapsed, session.onward
    case = Case(
        title=round_.case.title,
        round=session.round,
        rounds=session.rounds,
        started=not session.lobby,
        seconds_left=0 if session.closed else (round_.case.length - at).total_seconds(),
        next_session=str(onward.pk) if onward else None,
    )
    if trader is None:
        return case
    role, start = round_.role(trader.number), history.settings.start
    case.role = Task(role.name, role.target, role.to_provide, role.pace if round_.crowd > 1 else 0)
    if not session.lobby:
        told = round_.estimates(trader.number, at)
        case.estimates = [
            Estimate(start + each.at, dollars(each.value), dollars(each.within)) for each in told
        ]
    if round_.case.blocks and not (session.lobby or session.closed):
        case.offers = [
            Offer(each.number, each.side, each.qty, dollars(each.price), (each.expires - at).total_seconds())
            for each in offers.unanswered(
                round_, trader, at, set(trader.blocks.values_list("offer", flat=True))
            )
        ]
    if not session.homework and (score := scores.score_of(trader)):
        case.score = dollars(score.points)
    return case
