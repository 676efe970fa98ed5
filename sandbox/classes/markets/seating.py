"""Giving a student a place in a class market, and taking it away."""

from collections.abc import Iterable, Set
from functools import partial
from itertools import count

from engine import Cancel
from engine.commands import YOU
from sandbox.flows.flow import SIMULATED
from sandbox.scenarios.values import MAX_NAME
from sandbox.trading import revisions, rounds, store
from sandbox.trading.cache import Live
from sandbox.trading.capacity import can_cancel, has_kept_room, is_full
from sandbox.trading.models import Trader, TradingSession
from sandbox.visitors.models import Visitor


def free_name(name: str, taken: Set[str]) -> str:
    name = " ".join("".join(letter if letter.isprintable() else " " for letter in name).split()) or "Student"
    spellings = (name if n == 1 else f"{name[: MAX_NAME - 8].rstrip()} ({n})" for n in count(1))
    return next(each for each in spellings if each not in taken and each not in (YOU, *SIMULATED))


def seat(session: TradingSession, visitor: Visitor, name: str) -> Trader:
    """A name that anyone has had in this market gets a number, so that nobody inherits another's orders.

    A student who was removed gets their old place back, with its position and its losses.
    """
    with store.writing(session.pk) as live:
        if trader := session.traders.filter(visitor=visitor).first():
            return trader
        if trader := session.traders.filter(visitor=None, removed=visitor).first():
            trader.visitor, trader.removed, trader.waiting = visitor, None, live.session.door_shut
            trader.save()
            return trader
        names = list(session.traders.values_list("name", flat=True))
        trader = session.traders.create(
            visitor=visitor,
            number=len(names) + 1,
            name=free_name(name, {*names, *live.history.market.participants()}),
            came=live.history.position,
            waiting=live.session.door_shut,
        )
        rounds.deal(live.session, [trader])
        return trader


def let_in(live: Live, **which: int) -> None:
    """Inside `store.writing`: let those who came while the door was shut trade."""
    live.companions.append(partial(live.session.traders.filter(**which).update, waiting=False))
    revisions.revise(live)


def unseat(traders: Iterable[Trader]) -> None:
    """Their trades stand, their open orders are cancelled, and their sockets and tokens stop working."""
    for trader in traders:
        with store.writing(trader.session_id) as live:
            trader.removed_id, trader.visitor, trader.token_hash = trader.visitor_id, None, ""
            live.companions.append(trader.save)
            revisions.revise(live)
            orders = live.history.market.open_orders(trader.name)
            if is_full(live.history):
                orders = [order for order in orders if can_cancel(live.history.market, order)]
            if not (live.session.closed or live.history.fault) and has_kept_room(live.history, len(orders)):
                store.submit(live.id, *(Cancel(order.id) for order in orders))
