"""A participant's account, valued at the market."""

from sandbox.scenarios.observing import mark_of
from sandbox.screen.panels.scene import Context, Scene, View


def statement(scene: Scene, by: str) -> Context:
    account = scene.market.account(by)
    mark = mark_of(scene.market) if account.position else None
    return {"account": account, "mark": mark, "profit": account.profit(mark or 0)}


def panel(view: View, scene: Scene) -> Context:
    return statement(scene, view.seat.viewer.name)
