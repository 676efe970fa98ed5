"""A command's trades as stages: one for each tier of each level."""

from itertools import groupby
from typing import Any

from engine.events import Event, Traded


def stages(events: list[Event]) -> list[list[Traded]]:
    trades = (event for event in events if isinstance(event, Traded) and event.tier)
    return [
        list(group) for _, group in groupby(trades, lambda trade: (_taker(trade), trade.price, trade.tier))
    ]


def sizes_at(all_stages: list[list[Traded]], index: int) -> list[dict[str, Any]]:
    """Shown and reserve size, before and after one stage, of each order that trades at its price."""
    price = all_stages[index][0].price
    rows: dict[str | None, dict[str, Any]] = {}
    for at, stage in enumerate(all_stages):
        for trade in stage if stage[0].price == price else ():
            order = trade.sell if trade.taker == "buy" else trade.buy
            before, after = (
                (trade.shown_before, trade.reserve_before),
                (trade.shown_after, trade.reserve_after),
            )
            row = rows.setdefault(order, {"order": order, "before": before, "after": before, "traded": 0})
            if at < index:
                row["before"] = after
            if at <= index:
                row["after"] = after
            if at == index:
                row["traded"] += trade.qty
    return list(rows.values())


def _taker(trade: Traded) -> str | None:
    return trade.buy if trade.taker == "buy" else trade.sell
