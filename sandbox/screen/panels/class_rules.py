"""The class's rules, as they bind a trader now."""

from sandbox.cases.class_rules import collar
from sandbox.screen.panels.accounts import mark
from sandbox.screen.panels.reuse import alike
from sandbox.screen.panels.scene import Context, Scene, View


def _waits(view: View, scene: Scene) -> bool:
    return bool(view.seat.trader and view.seat.trader.waiting)


@alike(_waits)
def panel(view: View, scene: Scene) -> Context:
    session = view.seat.session
    if session.closed:
        return {}
    return {
        "rules": session.rules,
        "collar": collar(session.rules, scene.market, scene.once(mark, session).price),
        "waiting": _waits(view, scene),
    }
