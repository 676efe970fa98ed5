"""A closed market's debriefs: worked out for everyone when the first is asked for, and then read."""

import threading
from collections import defaultdict
from typing import TypeVar
from uuid import UUID
from weakref import WeakValueDictionary

import msgspec

from sandbox.debriefs.advice import Advice
from sandbox.debriefs.debrief import Closed, Overview, Review, work_out
from sandbox.debriefs.play import Entrant
from sandbox.debriefs.records import Deal
from sandbox.hosting.workers import begin_long_work, locking
from sandbox.trading import news, results, scores, store, valuing
from sandbox.trading.history import History
from sandbox.trading.models import Block, Debrief, TradingSession
from sandbox.trading.standings import Standing

FORMAT = 3  # raise it when the stored forms change, and each debrief is worked out afresh
_MARKET = 0

T = TypeVar("T")
_turns: WeakValueDictionary[UUID, threading.RLock] = WeakValueDictionary()


def overview(session: TradingSession) -> Overview | None:
    """None if the market cannot be replayed to its end, and has none stored."""
    return _read(session, _MARKET, Overview, _fresh(session))


def review(session: TradingSession, number: int) -> tuple[Overview, Review] | None:
    """None also for a trader who came after the close."""
    stamp = _fresh(session)
    whole, own = _read(session, _MARKET, Overview, stamp), _read(session, number, Review, stamp)
    return (whole, own) if whole and own else None


def reviews(session: TradingSession) -> dict[int, Review]:
    rows = session.debriefs.filter(stamp=_fresh(session)).exclude(number=_MARKET)
    return {row.number: msgspec.json.decode(row.body, type=Review) for row in rows}


def stored_advice(session: TradingSession, number: int) -> list[Advice]:
    found = _read(session, number, Review, _stamp(session))
    return found.advice if found else []


def _read(session: TradingSession, number: int, shape: type[T], stamp: str) -> T | None:
    row = session.debriefs.filter(number=number, stamp=stamp).first()
    return msgspec.json.decode(row.body, type=shape) if row else None


def _stamp(session: TradingSession) -> str:
    """After the close a trade may be broken, which lengthens the log, or a price set."""
    last = session.log.order_by("-seq").values_list("seq", flat=True).first()
    return f"{FORMAT} {last} {session.set_prices[-1][1] if session.set_prices else ''}"


def _fresh(session: TradingSession) -> str:
    """See that the stored debriefs are up to date, and give their stamp."""
    stamp = _stamp(session)
    stored = session.debriefs.filter(number=_MARKET, stamp=stamp)
    if stored.exists():
        return stamp
    with locking(_turns.setdefault(session.pk, threading.RLock())):  # a class asks all at once
        if not stored.exists():
            _keep(session, stamp)
    return stamp


def _keep(session: TradingSession, stamp: str) -> None:
    """The history is no older than the stamp, so a trade that is broken meanwhile only costs a repeat."""
    begin_long_work()
    with store.reading(session.pk) as history:
        if history.fault:
            return
        closed = _closed(session, history)
    whole, everyone = work_out(closed)
    rows = [
        Debrief(session=session, number=number, stamp=stamp, body=msgspec.json.encode(body).decode())
        for number, body in (everyone | {_MARKET: whole}).items()
    ]
    Debrief.objects.bulk_create(
        rows, update_conflicts=True, update_fields=["stamp", "body"], unique_fields=["session", "number"]
    )


def _closed(session: TradingSession, history: History) -> Closed:
    round_, flow, entrants = session.playing, session.flow, _entrants(session)
    scored = next((entrant.score for entrant in entrants if entrant.score), None)
    return Closed(
        settings=history.settings,
        commands=history.commands,
        entrants=entrants,
        final=scored.final_value if scored else valuing.mark(session, history).price or 0,
        has_flow=session.has_flow,
        value=flow.fair_value if flow and session.preset else None,
        round=round_,
        posted=[position for position, _ in news.posted(session.pk)],
    )


def _entrants(session: TradingSession) -> list[Entrant]:
    """Those who have a result."""
    deals = defaultdict(list)
    for block in Block.objects.filter(trader__session=session).order_by("pk"):
        deals[block.trader_id].append(Deal(block.position, block.shares, block.price, block.offer))
    everyone = [
        Entrant(trader.number, trader.name, trader.came, deals[trader.pk], scores.score_of(trader))
        for trader in session.traders.order_by("number")
    ]
    if session.series:
        return [entrant for entrant in everyone if entrant.score]
    standings = results.stored(session, list[Standing])
    names = {each.name for each in (everyone if standings is None else standings)}
    return [entrant for entrant in everyone if entrant.name in names]
