"""A participant's account, valued at the market."""

from sandbox.screen.panels.scene import Context, Scene, View


def mark_of(scene: Scene) -> int | None:
    """A position is valued at the middle of the NBBO, or failing that at the last sale."""
    nbbo = scene.history.marks[-1].nbbo
    return scene.market.last_sale if nbbo.bid is None or nbbo.ask is None else (nbbo.bid + nbbo.ask) // 2


def statement(scene: Scene, by: str) -> Context:
    account = scene.market.account(by)
    mark = mark_of(scene) if account.position else None
    return {"account": account, "mark": mark, "profit": account.profit(mark or 0)}


def panel(view: View, scene: Scene) -> Context:
    return statement(scene, view.seat.viewer.name)
