"""Why nothing can trade just now, and whether the rules are older ones.

The page's style reads these too, and puts away what cannot be used.
"""

from engine.rulebooks import corrections_since
from sandbox.screen.panels.scene import Context, Scene, View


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
    }
