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


def panel(view: View, scene: Scene) -> Context:
    session = view.seat.session
    return statement(
        holdings.account(session, scene.history, view.seat.viewer.name), scene.once(mark, session)
    )
