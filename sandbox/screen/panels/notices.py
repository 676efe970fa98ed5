"""Why nothing can trade just now. The page's style reads these too, and puts away what cannot be used."""

from sandbox.screen.panels.scene import Context, Scene, View


def panel(view: View, scene: Scene) -> Context:
    session = view.seat.session
    return {
        "state": "" if scene.past else session.state,
        "frozen": session.frozen and not scene.past,
        "symbol": scene.market.settings.symbol,
        "halted": scene.market.halted,
        "suspended": view.seat.viewer.name in scene.market.suspended,
        "challenge": session.challenge,
    }
