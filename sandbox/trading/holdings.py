"""What a trader holds: their account with the engine, and the blocks that came to them off the market."""

from collections import defaultdict
from collections.abc import Iterable

from msgspec.structs import replace

from engine.ledger import Account
from sandbox.trading.history import History
from sandbox.trading.models import Block, TradingSession


def blocks(session: TradingSession, history: History, **whose: object) -> dict[str, list[tuple[int, int]]]:
    """By trader's name, the shares and price of each, as of the history's position."""
    found = defaultdict(list)
    if session.case:  # only a case hands out blocks, so other markets are spared the query
        rows = Block.objects.filter(trader__session=session, position__lte=history.position, **whose)
        for name, shares, price in rows.values_list("trader__name", "shares", "price"):
            found[name].append((shares, price))
    return found


def with_blocks(held: Account, taken: Iterable[tuple[int, int]]) -> Account:
    """A block is paid for at its price, and adds no fee or volume."""
    for shares, price in taken:
        held = replace(held, position=held.position + shares, cash=held.cash - shares * price)
    return held


def accounts(session: TradingSession, history: History, names: Iterable[str]) -> dict[str, Account]:
    names = list(names)
    taken = blocks(session, history, trader__name__in=names)
    return {name: with_blocks(history.market.account(name), taken[name]) for name in names}


def account(session: TradingSession, history: History, name: str) -> Account:
    return accounts(session, history, [name])[name]
