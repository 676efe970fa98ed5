"""A participant's account, valued at the market."""

from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading.standings import mark_of


def statement(scene: Scene, by: str) -> Context:
    account = scene.market.account(by)
    mark = mark_of(scene.history) if account.position else None
    return {"account": account, "mark": mark, "profit": account.profit(mark or 0)}


def panel(view: View, scene: Scene) -> Context:
    return statement(scene, view.seat.viewer.name)
