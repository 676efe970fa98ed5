"""A participant's account, and the price at which it is valued."""

from engine.ledger import Account
from sandbox.screen.panels.reuse import until_own_event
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


@until_own_event
def _held(view: View, scene: Scene) -> Account:
    name = view.seat.viewer.name
    return holdings.with_blocks(scene.market.account(name), scene.once(_blocks, view.seat.session)[name])


def panel(view: View, scene: Scene) -> Context:
    return statement(_held(view, scene), scene.once(mark, view.seat.session))
