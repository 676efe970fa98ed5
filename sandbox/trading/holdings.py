"""What a trader holds: their account with the engine, and the blocks that came to them off the market."""

from collections.abc import Iterable

from msgspec.structs import replace

from engine.ledger import Account
from sandbox.trading.history import History
from sandbox.trading.models import Block, TradingSession


def accounts(session: TradingSession, history: History, names: Iterable[str]) -> dict[str, Account]:
    """As of the history's position. A block is paid for at its price, and adds no fee or volume."""
    held = {name: history.market.account(name) for name in names}
    if session.case:  # only a case hands out blocks, so other markets are spared the query
        blocks = Block.objects.filter(trader__session=session, position__lte=history.position)
        for name, shares, price in blocks.filter(trader__name__in=held).values_list(
            "trader__name", "shares", "price"
        ):
            was = held[name]
            held[name] = replace(was, position=was.position + shares, cash=was.cash - shares * price)
    return held


def account(session: TradingSession, history: History, name: str) -> Account:
    return accounts(session, history, [name])[name]
