"""A participant's account, and the price at which it is valued."""

from engine.ledger import Account
from sandbox.screen.panels.scene import Context, Scene, View
from sandbox.trading import holdings, valuing
from sandbox.trading.models import TradingSession
from sandbox.trading.valuing import Valuation


def mark(scene: Scene, session: TradingSession) -> Valuation:
    return valuing.mark(session, scene.history, scene.past)


def statement(account: Account, valued: Valuation) -> Context:
    profit = account.profit(valued.price or 0)
    return {"account": account, "mark": valued if account.position else None, "profit": profit}


def _blocks(scene: Scene, session: TradingSession) -> dict[str, list[tuple[int, int]]]:
    return holdings.blocks(session, scene.history)


def panel(view: View, scene: Scene) -> Context:
    session, name = view.seat.session, view.seat.viewer.name
    held = holdings.with_blocks(scene.market.account(name), scene.once(_blocks, session)[name])
    return statement(held, scene.once(mark, session))
