"""What a round of a case adds to the screen: its countdown, one's own task, its lobby and its standings."""

from collections import defaultdict
from datetime import timedelta
from uuid import UUID

from engine.events import Traded
from sandbox.cases.scoring import pace_of, room_to_trade
from sandbox.scenarios.observing import taker_of
from sandbox.screen.panels.briefing import headlines
from sandbox.screen.panels.reuse import alike, until_own_event
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading import offers, placings
from sandbox.trading.models import Block, Trader, TradingSession
from sandbox.trading.placings import Placing

FRESH = timedelta(seconds=45)
LAST_STRETCH = timedelta(seconds=30)


@alike()
def countdown(view: View, scene: Scene) -> Context:
    session = view.seat.session
    left = (
        timedelta(0)
        if session.closed and not scene.past
        else (session.ends or scene.market.now) - scene.market.now
    )
    fresh = [text for time, text in headlines(view, scene) if scene.market.now - time < FRESH]
    return {
        "headline": fresh[-1] if fresh and view.seat.trader and not session.lobby else "",
        "left": left,
        "soon": timedelta(0) < left <= LAST_STRETCH,
        "round": session.round,
        "rounds": session.rounds,
        "stopped": not (session.speed or session.closed or session.lobby or scene.past),
        "alone": bool(view.seat.trader and session.challenge),
    }


def _blocks(scene: Scene, session_id: UUID) -> dict[int, dict[int | None, int]]:
    """For each trader, their shares by the offer that they came from."""
    held: dict[int, dict[int | None, int]] = defaultdict(dict)
    rows = Block.objects.filter(trader__session=session_id, position__lte=scene.history.position)
    for trader, offer, shares in rows.values_list("trader", "offer", "shares"):
        held[trader][offer] = shares
    return held


@until_own_event
def _fills(view: View, scene: Scene) -> list[Traded]:
    history = scene.history
    fills = (history.events[at] for at in history.index.of(view.seat.viewer.name).fills)
    return [t for t in fills if isinstance(t, Traded) and t.number not in scene.market.broken_trades]


@until_own_event
def _provided(view: View, scene: Scene) -> int:
    name = view.seat.viewer.name
    return sum(t.qty for t in _fills(view, scene) if name != taker_of(t))


def task(view: View, scene: Scene) -> Context:
    session, trader, at = view.seat.session, view.seat.trader, scene.history.elapsed
    if not trader or session.lobby or not (round_ := session.playing):
        return {}
    if view.kept.get("blocks at") != session.revision:
        view.kept["blocks at"], view.kept["blocks"] = (
            session.revision,
            scene.once(_blocks, session.pk)[trader.pk],
        )
    blocks, role = view.kept["blocks"], round_.role(trader.number)
    position = scene.market.account(trader.name).position + sum(blocks.values())
    over = session.closed and not scene.past
    offered = [] if over else offers.unanswered(round_, trader, at, blocks)
    context = {
        "role": role,
        "position": position,
        "offers": [(offer, offer.expires - at) for offer in offered],
        "awaits_offers": bool(round_.case.blocks) and not over,
        "past": scene.past,
        "over": over,
        "estimates": [
            (
                scene.history.settings.start + each.at,
                each.value,
                max(each.value - each.within, 0),
                each.value + each.within,
            )
            for each in reversed(round_.estimates(trader.number, at))
        ],
    }
    if role.target is not None:
        whole, left = abs(role.target - role.holding), role.target - position
        context |= {"whole": whole, "done": max(whole - abs(left), 0), "left": abs(left), "buy": left > 0}
    if not over:
        rates, missing = round_.case.scoring, 0 if role.target is None else abs(role.target - position)
        context |= {"off_target": missing * rates.off_target, "carrying": abs(position) * rates.carried}
    if role.to_provide:
        context["provided"] = _provided(view, scene)
    if not over and (pace := pace_of(round_, trader.number)):
        room = room_to_trade(pace, _fills(view, scene), scene.market.now)
        context |= {"pace": pace, "room": room}
    return context


def lobby(view: View, scene: Scene) -> Context:
    seat = view.seat
    if not seat.session.lobby:
        return {}
    if seat.trader:
        return {"student": True, "ready": seat.trader.ready}
    came = scene.once(_came, seat.session.pk)
    return {
        "came": came,
        "ready": sum(ready for _, ready in came),
        "can_start": seat.owner and not scene.past,
    }


def _came(scene: Scene, session_id: UUID) -> list[tuple[str, bool]]:
    traders = Trader.objects.filter(session=session_id).exclude(visitor=None)
    return sorted(traders.values_list("name", "ready"), key=lambda row: (row[1], row[0].casefold()))


def _final(
    scene: Scene, session: TradingSession
) -> tuple[list[Placing], list[Placing], TradingSession | None]:
    return placings.over([session]), placings.overall(session), session.onward


def ending(view: View, scene: Scene) -> Context:
    """Once the round has closed: where one came, and the way on."""
    seat, session = view.seat, view.seat.session
    if not session.closed or scene.past:
        return {}
    context: Context = {"closed": True, "pk": session.pk, "classroom": session.classroom_id}
    if not session.classroom_id:
        return context | {"own": bool(seat.trader or seat.owner)}
    placed, overall, onward = scene.once(_final, session)
    context |= {"more": session.round < session.rounds, "onward": onward and (onward.pk, onward.round)}
    if seat.trader:
        visitor = seat.trader.visitor_id
        return context | {
            "student": True,
            "place": placings.own(placed, visitor),
            "all": placings.own(overall, visitor),
        }
    if seat.projector:
        return context | {"projector": True, "placed": placings.top(placed), "overall": placings.top(overall)}
    return context | {"staff": seat.owner}
