"""An attempt's score, and those of the robots beside it, as they were when it ended."""

from typing import Any

from django.dispatch import receiver
from msgspec import Struct
from msgspec.structs import replace

from sandbox.challenges.old import scoring
from sandbox.challenges.old.catalogue import CHALLENGES
from sandbox.flows.traders import Traders
from sandbox.trading import results
from sandbox.trading.cache import Live
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession


class Debrief(Struct, frozen=True):
    """The stored form."""

    score: scoring.Score
    robots: dict[str, scoring.Score]


def _work_out(session: TradingSession, history: History) -> Debrief:
    challenge, settings = CHALLENGES[session.challenge], session.settings
    arrival = scoring.arrival_price(history.marks[history.whole_step(0)].nbbo)
    flow, paces = Traders(session.preset, session.seed, settings), scoring.PACES if challenge.target else {}
    return Debrief(
        scoring.score(challenge, history.market, arrival),
        {
            name: replace(scoring.robot(challenge, settings, flow, pace), fills=[])
            for name, pace in paces.items()
        },
    )


@receiver(results.attempt_ended)
def _keep(live: Live, **_: Any) -> None:
    results.keep(live, _work_out(live.session, live.history))


def debrief_of(session: TradingSession, history: History) -> Debrief | None:
    """None if it has none stored, and cannot be replayed to its end."""
    return results.of_closed(session, history, Debrief, lambda: _work_out(session, history))
