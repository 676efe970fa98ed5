"""A market's position limit and class rules, applied to its traders."""

from collections.abc import Iterable

from engine import BreakTrade, Order, Replace
from engine.events import Direction, Event, Traded
from sandbox.cases import class_rules
from sandbox.cases.class_rules import ClassRuleError
from sandbox.flows.flow import SIMULATED
from sandbox.trading import holdings, valuing
from sandbox.trading.history import History
from sandbox.trading.models import Trader, TradingSession


def lawful(session: TradingSession, history: History, trader: Trader, order: Order) -> Order:
    held = holdings.account(session, history, trader.name).position
    _check_position(session, history, trader, "buy" if order.side == "buy" else "sell", order.qty, held)
    if (rules := session.rules) is None:
        return order
    return class_rules.lawful(rules, history.market, order, held, valuing.mark(session, history).price)


def check_change(session: TradingSession, history: History, trader: Trader, change: Replace) -> None:
    order, held = history.market.order(change.id), holdings.account(session, history, trader.name).position
    if order.open and (more := (change.qty or 0) - order.open) > 0:
        _check_position(session, history, trader, order.side, more, held)
    if rules := session.rules:
        class_rules.check_change(rules, history.market, change, held, valuing.mark(session, history).price)


def _check_position(
    session: TradingSession, history: History, trader: Trader, side: Direction, qty: int, held: int
) -> None:
    if (limit := trader.limit_in(session)) is None:
        return
    if qty > (room := class_rules.room(history.market, trader.name, side, held, limit)):
        raise ClassRuleError(
            "qty",
            f"the position limit is {limit:,} shares. "
            f"Counting your open orders, you may {side} {room:,} more",
        )


def breaks(session: TradingSession, history: History, events: Iterable[Event]) -> list[BreakTrade]:
    """Orders that were lawful as they entered can meet unlawfully later: after a hold, or as pegs move.

    Only trades between traders are undone, or one could clear other firms' orders for nothing.
    """
    trades = [
        event
        for event in events
        if type(event) is Traded and not event.venue and SIMULATED.isdisjoint((event.buyer, event.seller))
    ]
    if not trades or (rules := session.rules) is None:
        return []
    fair = valuing.mark(session, history).price
    trades = [trade for trade in trades if class_rules.breach(rules, history.market, trade, fair)]
    names = set(session.traders.values_list("name", flat=True)) if trades else set()
    return [BreakTrade(trade.number) for trade in trades if names >= {trade.buyer, trade.seller}]
