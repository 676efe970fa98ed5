"""What can be asked about each order, price, trade and venue that the editor draws."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from engine import Market, dollars
from engine.events import Direction, Traded
from sandbox.authoring.models import Draft
from sandbox.authoring.outline import Outline
from sandbox.explaining.names import order_noun, person
from sandbox.questions.naming import YOUR_FACTS, name_of, written
from sandbox.questions.pages import Played
from sandbox.screen.filters import key
from sandbox.screen.panels.ladder import DEPTH
from sandbox.screen.panels.lists import ROWS

_ORDER = {
    "filled": "Shares filled",
    "open": "Shares still open",
    "shown": "Shares shown",
    "reserve": "Shares in reserve",
    "ahead": "Shares ahead of it",
    "price": "Its price",
}
_TRADE = {"price": "Its price", "qty": "Its size", "buyer": "Who bought", "seller": "Who sold"}
_VENUE = {
    "bid": "Its bid",
    "ask": "Its offer",
    "routed": "Shares sent there",
    "filled": "Shares filled there",
}
_WHOLE = ("fills", "trades.count", "trades.shares", "trades.vwap", "book.spread", "nbbo.bid", "nbbo.ask")
_SIDES: tuple[tuple[Direction, str, str], ...] = (("buy", "bid", "bid"), ("sell", "ask", "offer"))
Target = dict[str, Any]


def order_name(market: Market, order_id: str) -> str:
    terms = market.order(order_id).terms
    return f"{person(terms.by, 'YOU')['Whose']} {order_noun(terms)} of {terms.qty:,}"


class Targets:
    """`known` are the facts of the commands in `span`. A new question goes before step `index`."""

    def __init__(
        self,
        draft: Draft,
        outline: Outline,
        played: Played,
        span: tuple[int, int],
        known: dict[str, str],
        index: int,
    ) -> None:
        self.draft, self.outline, self.played, self.known, self.index = draft, outline, played, known, index
        self.start, self.end = span
        self.market = played.markets[self.end]

    def _ask(self, fact: str, label: str, value: str, index: int | None = None) -> dict[str, Any]:
        """With `index`, it cannot be asked from here, but only by a question of its own there."""
        url = reverse(
            "authoring:add", args=[self.draft.pk, self.index if index is None else index, "predict"]
        )
        now = index is None and self.outline.positions[self.index] == self.end
        query = {"about": fact} | ({"now": "true"} if now else {})
        found = {"label": label, "value": written(fact, value), "url": f"{url}?{urlencode(query)}"}
        return found | {"fact": fact if index is None else ""}

    def _asks(self, prefix: str, labels: dict[str, str]) -> list[dict[str, Any]]:
        facts = ((prefix + field, label) for field, label in labels.items())
        return [self._ask(fact, label, self.known[fact]) for fact, label in facts if fact in self.known]

    def all(self) -> list[Target]:
        """Each has the selector of what is drawn of it, a name, and what can be asked."""
        own = [fact for fact in YOUR_FACTS if self.known[fact] not in ("0", "0.00", "none", "false")]
        whole = self._asks("", {fact: name_of(fact) for fact in (*_WHOLE, *own)})
        found = [("#whole-market", "The whole market", whole), *self._book(), *self._trades()]
        for venue in self.market.settings.venues:
            asks = self._asks(f"venues.{venue}.", _VENUE)
            found.append((f'[id="venue-{key(venue)}"] .node', f"Venue {venue}", asks))
        return [{"selector": selector, "name": name, "asks": asks} for selector, name, asks in found if asks]

    def _book(self) -> Iterator[tuple[str, str, list[dict[str, Any]]]]:
        for side, group, word in _SIDES:
            levels = {level.price: n for n, level in enumerate(self.market.feed(side, DEPTH), 1)}
            for price in self.market.prices(side, DEPTH):
                level = levels.get(price)
                asks = self._asks(
                    "book.", {group: f"The best {word}", "spread": "The spread"} if level == 1 else {}
                )
                labels = {"price": f"The price of {word} level {level}", "shown": "Shares shown here"}
                asks += self._asks(f"{group}s.{level}.", labels)[level == 1 :]
                yield f"#true-{side}-{price} .price", f"{word.title()}s at ${dollars(price)}", asks
                for order in self.market.queue(side, price)[: 2 * DEPTH]:
                    asks = self._asks(f"orders.{order.id}.", _ORDER)
                    yield f'.block[data-orders="{key(order.id)}"]', order_name(self.market, order.id), asks

    def _trades(self) -> Iterator[tuple[str, str, list[dict[str, Any]]]]:
        made = [
            (position, event)
            for position, events in enumerate(self.played.events[: self.end])
            for event in events
            if isinstance(event, Traded)
        ]
        for position, trade in made[-ROWS:]:
            number = 1 + trade.number - next(t.number for at, t in made if at >= min(position, self.start))
            index = bisect_right(self.outline.positions, position) - 1
            asks = []
            if position >= self.start:
                asks = self._asks(f"trades.{number}.", _TRADE)
            elif self.outline.kind(index) != "task" and not self.outline.has_question(index):
                values = (dollars(trade.price), trade.qty, trade.buyer, trade.seller)
                for (field, label), value in zip(_TRADE.items(), values, strict=True):
                    asks.append(self._ask(f"trades.{number}.{field}", label, str(value or "none"), index))
            for order_id in filter(None, (trade.buy, trade.sell)):
                asks += self._asks(
                    f"orders.{order_id}.", {"filled": f"{order_name(self.market, order_id)}: filled"}
                )
            yield f"#trade-{trade.number} td:nth-child(4)", f"Trade {trade.number}", asks
