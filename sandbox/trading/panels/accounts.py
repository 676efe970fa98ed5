"""A participant's account, valued at the market."""

from typing import Any

from engine import Market


def statement(market: Market, by: str) -> dict[str, Any]:
    """The position is valued at the middle of the NBBO, or failing that at the last sale."""
    nbbo, account = market.nbbo(), market.account(by)
    mark = market.last_sale if nbbo.bid is None or nbbo.ask is None else (nbbo.bid + nbbo.ask) // 2
    return {"by": by, "account": account, "mark": mark, "profit": account.profit(mark or 0)}
