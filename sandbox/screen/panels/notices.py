"""Why nothing can trade just now or soon, a jump under way, and whether the rules are older ones.

The page's style reads these too, and puts away what cannot be used.
"""

from engine.rulebooks import corrections_since
from sandbox.screen.panels.reuse import alike
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading import capacity


def _spent(view: View, scene: Scene) -> bool:
    return bool(view.seat.trader) and capacity.has_spent_share(scene.history, view.seat.viewer.name)


@alike(lambda view, scene: (view.seat.viewer.name in scene.market.suspended, _spent(view, scene)))
def panel(view: View, scene: Scene) -> Context:
    seat, session, settings = view.seat, view.seat.session, scene.market.settings
    corrected = not seat.projector and corrections_since(settings.rulebook, settings.edition)
    return {
        "state": "" if scene.past else session.state,
        "frozen": session.frozen and not scene.past,
        "fault": seat.viewer.fault(scene.history),
        "symbol": settings.symbol,
        "halted": scene.market.halted,
        "suspended": seat.viewer.name in scene.market.suspended,
        "timed": bool(session.lasts),
        "lobby": session.lobby,
        "older_edition": settings.edition if corrected else None,
        "can_compare": seat.owner and view.show is None,
    } | ({} if scene.past or session.closed else _room(view, scene) | _jump(view, scene))


def _room(view: View, scene: Scene) -> Context:
    seat, history = view.seat, scene.history
    return {
        "full": capacity.is_full(history),
        "spent": _spent(view, scene),
        "nearly_full": capacity.is_nearly_full(history),
        "minutes_left": capacity.minutes_left(seat.session, history) if seat.runs_clock else None,
        "speed": seat.session.speed if seat.runs_clock else None,
        "runs_class": seat.owner and bool(seat.session.classroom_id),
        "can_undo": seat.owner and not seat.session.has_traders,
    }


def _jump(view: View, scene: Scene) -> Context:
    session = view.seat.session
    if session.jump_from is None or session.jump_to is None:
        return {}
    target = scene.market.settings.start + session.jump_to
    return {
        "jump_to": target,
        "another_day": target.date() != scene.market.now.date(),
        "jumped": 100 * (scene.history.elapsed - session.jump_from) // (session.jump_to - session.jump_from),
        "can_stop": view.seat.runs_clock,
    }
