"""The rounds of a case, each a session of its own: opening one, starting it, and going on to the next."""

from collections.abc import Sequence
from functools import partial
from typing import Any
from uuid import UUID, uuid4

from django.db import transaction

from engine.commands import YOU
from sandbox.cases.round import Round
from sandbox.trading import applying, revisions, store
from sandbox.trading.admission import NotNowError, check_whole
from sandbox.trading.cache import Live
from sandbox.trading.models import Block, Trader, TradingSession, case_of
from sandbox.visitors.models import Visitor

_OF_A_SERIES = ("series", "rounds", "secret", "crowd", "challenge", "classroom_id", "assignment_id")
_OF_A_TRADER = ("visitor_id", "number", "name", "token_hash", "waiting", "removed_id")


@transaction.atomic
def first(owner: Visitor, text: str, seed: int, **fields: Any) -> TradingSession:
    """With a `classroom_id` it waits in its lobby. With a `challenge` its owner plays it alone."""
    session = _open(owner, text, seed, 1, {"series": uuid4(), "rounds": case_of(text).rounds} | fields)
    if session.challenge:
        deal(session, [session.traders.create(visitor=owner, number=1, name=YOU)])
    return session


def following(session_id: UUID) -> TradingSession:
    """Open the next round, unless it is open. Traders keep their names, roles and API tokens."""
    with store.writing(session_id) as live, transaction.atomic():
        before = live.session
        if found := before.siblings.filter(round=before.round + 1).first():
            return found
        if not before.closed or before.round >= before.rounds:
            raise NotNowError("", "that was the last round" if before.closed else "this round is not over")
        fields = {name: getattr(before, name) for name in _OF_A_SERIES}
        fields |= {"class_rules": before.class_rules, "door_shut": before.door_shut}
        session = _open(
            Visitor.objects.get(sessions=before), before.case, before.seed, before.round + 1, fields
        )
        places = before.traders.values(*_OF_A_TRADER)
        traders = Trader.objects.bulk_create(Trader(session=session, **place) for place in places)
        deal(session, traders)
        revisions.revise(live)  # so that open screens lead on
    return session


def _open(owner: Visitor, text: str, seed: int, number: int, fields: dict[str, Any]) -> TradingSession:
    case = case_of(text)
    round_ = Round(case, seed, number, secret=fields.get("secret", ""))
    name = f"{case.title[:80]}, round {number}" if fields["rounds"] > 1 else case.title
    terms: dict[str, Any] = {"case": text, "seed": seed, "round": number, "preset": case.preset}
    terms |= {"lasts": case.length, "position_limit": max(role.limit for role in case.roles)}
    if "class_rules" not in fields:
        terms["rules"] = case.rules
    if fields.get("classroom_id"):
        terms |= {"lobby": True, "state": TradingSession.State.PAUSED, "paused_speed": 1}
    else:
        terms["listed"] = False
    if fields.get("classroom_id") or not fields.get("assignment_id"):  # homework's screen must not tell it
        terms["final_price"] = round_.final_value
    return store.create_session(owner, name, round_.settings, **terms, **fields)


def start(live: Live) -> None:
    """Size the market for those who have come, and open its book. Rounds of one flow keep one size."""
    check_whole(live.history)
    session = live.session
    traders = list(session.traders.all())
    repeat = session.round > 1 and case_of(session.case).same_flow
    came = sum(1 for trader in traders if trader.visitor_id and not trader.waiting)
    revisions.revise(live, lobby=False, crowd=session.crowd if repeat else max(came, 1))
    if flow := session.flow:
        applying.let_flow_act(live, flow)
    live.companions.append(partial(deal, session, traders))


def deal(session: TradingSession, traders: Sequence[Trader]) -> None:
    """Give each their role's limit and opening shares. Those in a lobby get theirs at the start."""
    if session.lobby or not (round_ := session.playing):
        return
    roles = {trader: round_.role(trader.number) for trader in traders}
    for trader, role in roles.items():
        trader.position_limit = None if role.limit == session.position_limit else role.limit
    Trader.objects.bulk_update(traders, ["position_limit"])
    Block.objects.bulk_create(
        Block(trader=trader, position=0, shares=role.holding, price=round_.arrival)
        for trader, role in roles.items()
        if role.holding
    )
