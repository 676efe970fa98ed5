"""Orders and trades as CSV."""

import csv
import io
from collections.abc import Iterable, Sequence, Set
from itertools import chain

from engine import Settings, dollars
from engine.events import Direction, Traded
from engine.ledger import fee
from engine.views import OrderView
from sandbox.pacing import paced
from sandbox.scenarios.observing import price_text


def as_text(text: str | None) -> str:
    """A spreadsheet would run `=1+1` as a formula and read `007` or `1-2` as a number or date."""
    return f"'{text}" if text and not text[0].isalpha() and text[0] != "#" else text or ""


def rows_csv(rows: Iterable[Sequence[object]]) -> str:
    out = io.StringIO()
    csv.writer(out).writerows(paced(rows))
    return "\ufeff" + out.getvalue()  # without the mark, Excel reads UTF-8 as its own code page


def as_csv(header: str, rows: Iterable[Sequence[object]]) -> str:
    return rows_csv(chain([header.split()], rows))


def orders_csv(orders: Iterable[OrderView]) -> str:
    rows = (
        (
            *(as_text(order.id), as_text(order.by), order.terms.side, order.terms.type, order.terms.tif),
            *(
                price_text(order.limit),
                order.status,
                order.filled,
                order.open,
                order.away,
                order.ended,
                order.rule,
            ),
        )
        for order in orders
    )
    return as_csv("id participant side type tif limit status filled open away ended rule", rows)


def trades_csv(trades: Iterable[Traded], broken: Set[int], settings: Settings) -> str:
    def paid(trade: Traded, side: Direction, order: str | None) -> str:
        return "" if order is None else dollars(fee(trade, side, settings))

    rows = (
        (
            *(trade.number, trade.time, trade.qty, dollars(trade.price), trade.taker, trade.tier),
            *map(as_text, (trade.venue, trade.buy, trade.buyer, trade.sell, trade.seller)),
            *(paid(trade, "buy", trade.buy), paid(trade, "sell", trade.sell)),
            *(trade.erroneous, trade.number in broken, trade.rule),
        )
        for trade in trades
    )
    sides = "buy buyer sell seller buyer_fee seller_fee"
    return as_csv(f"number time qty price taker tier venue {sides} erroneous broken rule", rows)
