"""A round's scores, stored as it closes, and its robots' just after, so that no page works them out."""

import logging
import threading
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from uuid import UUID
from weakref import WeakValueDictionary

import msgspec
from django.dispatch import Signal

from sandbox.cases.marking import Benchmarks, benchmarks, mark
from sandbox.cases.round import Round
from sandbox.cases.scoring import Player, Score, scores
from sandbox.trading import revisions, valuing
from sandbox.trading.cache import Live
from sandbox.trading.history import History
from sandbox.trading.models import Block, Trader, TradingSession

# Sent with `session`, outside its lock, whenever its marks may have changed.
round_marked = Signal()

_playing_robots: WeakValueDictionary[UUID, threading.Lock] = WeakValueDictionary()

logger = logging.getLogger(__name__)


def _work_out(
    round_: Round, history: History, traders: Sequence[Trader], value: int | None = None
) -> list[tuple[Trader, Score]]:
    accepted = defaultdict(set)
    if traders and round_.case.blocks:
        blocks = Block.objects.filter(trader__session=traders[0].session_id, position__lte=history.position)
        for trader, offer in blocks.exclude(shares=0).exclude(offer=None).values_list("trader", "offer"):
            accepted[trader].add(offer or 0)
    players = [Player(trader.number, trader.name, accepted[trader.pk]) for trader in traders]
    return list(zip(traders, scores(round_, history.market, players, value), strict=True))


def so_far(session: TradingSession, history: History, past: bool) -> list[tuple[Trader, Score]]:
    """The stored scores. Before the close, as if it came now, at a value that everyone may know."""
    traders, round_ = list(session.traders.all()), session.playing
    if not round_ or (session.closed and not past):
        return [(trader, score) for trader in traders if (score := score_of(trader))]
    return _work_out(round_, history, traders, valuing.mark(session, history, past).price or round_.arrival)


def keep(live: Live) -> None:
    """Inside `store.writing`. A student who came after the close has no score."""
    if not (round_ := live.session.playing):
        return
    seated = list(live.session.traders.all())
    traders = [trader for trader in seated if trader.score] or seated
    for trader, score in _work_out(round_, live.history, traders):
        trader.score = msgspec.json.encode(score).decode()
    live.companions.append(partial(Trader.objects.bulk_update, traders, ["score"]))
    live.afterwards.append(partial(_mark_after_closing, live.id))


def score_of(trader: Trader) -> Score | None:
    return msgspec.json.decode(trader.score, type=Score) if trader.score else None


class Marker:
    """Marks from the stored scores of a round's robots. It gives None until they have played."""

    def __init__(self, session: TradingSession) -> None:
        self.round = session.playing
        self.hands = msgspec.json.decode(session.robots or "{}", type=dict[int, Benchmarks])

    def robots(self, trader: Trader) -> Benchmarks | None:
        return self.hands.get(self.round.hand(trader.number)) if self.round else None

    def mark(self, trader: Trader) -> float | None:
        score, robots = score_of(trader), self.robots(trader)
        return mark(score, robots) if score and robots else None


def _mark_after_closing(session_id: UUID) -> None:
    """The command that closed the round is stored, and must not be reported as failed."""
    try:
        mark_round(TradingSession.objects.get(pk=session_id))
    except Exception:
        logger.exception("A round could not be marked")


def mark_round(session: TradingSession) -> None:
    """Play the robots, unless they have played or are playing, and pass the marks on."""
    if not session.robots and not _play_robots(session):
        return
    round_marked.send(None, session=session)


def _play_robots(session: TradingSession) -> bool:
    turn = _playing_robots.setdefault(session.pk, threading.Lock())
    if not (round_ := session.playing) or not turn.acquire(blocking=False):
        return False
    try:
        session.refresh_from_db(fields=["robots"])
        if not session.robots:
            numbers = session.traders.exclude(score="").values_list("number", flat=True)
            played = benchmarks(round_, numbers)
            session.robots = msgspec.json.encode(played).decode()
            revisions.revise_all(TradingSession.objects.filter(pk=session.pk), robots=session.robots)
    finally:
        turn.release()
    return True


def catch_up(session: TradingSession) -> None:
    """For a closed round whose robots a restart cut short."""
    if session.closed and not session.robots:
        mark_round(session)
