"""The class's rules, as they bind a trader now."""

from sandbox.cases.class_rules import collar
from sandbox.screen.panels.accounts import mark
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading.models import TradingSession


def _collar(scene: Scene, session: TradingSession) -> tuple[int, int] | None:
    return collar(session.rules, scene.market, scene.once(mark, session).price)


def panel(view: View, scene: Scene) -> Context:
    session, trader = view.seat.session, view.seat.trader
    if session.closed:
        return {}
    if trader and view.kept.get("door") != session.revision:
        view.kept["door"] = session.revision
        view.kept["waiting"] = session.traders.filter(pk=trader.pk, waiting=True).exists()
    return {
        "rules": session.rules,
        "collar": scene.once(_collar, session),
        "waiting": view.kept.get("waiting"),
    }
