"""A market's state in the shape of an `expect` step, with prices as decimal text."""

from typing import TypedDict

from engine import Market, dollars
from engine.events import Direction, Routed, Status, Tier, Traded
from engine.ledger import Account
from engine.views import OrderView


class TradeRecord(TypedDict):
    buy: str | None
    sell: str | None
    qty: int
    price: str
    tier: Tier | None
    venue: str | None
    erroneous: bool


class RouteRecord(TypedDict):
    order: str
    venue: str
    qty: int
    price: str | None


class OrderRecord(TypedDict):
    status: Status
    filled: int
    price: str | None
    shown: int
    reserve: int
    away: int
    pegged: bool
    rule: str | None


class LevelRecord(TypedDict):
    price: str
    shown: int


class QuoteRecord(TypedDict):
    bid: str | None
    ask: str | None


class PublishedRecord(QuoteRecord):
    bid_size: int
    ask_size: int


class AccountRecord(TypedDict):
    position: int
    cash: str
    fees: str


def price_text(units: int | None) -> str | None:
    return None if units is None else dollars(units)


def trade(event: Traded) -> TradeRecord:
    return {
        "buy": event.buy,
        "sell": event.sell,
        "qty": event.qty,
        "price": dollars(event.price),
        "tier": event.tier,
        "venue": event.venue,
        "erroneous": event.erroneous,
    }


def route(event: Routed) -> RouteRecord:
    return {"order": event.order, "venue": event.venue, "qty": event.qty, "price": price_text(event.price)}


def order(view: OrderView) -> OrderRecord:
    return {
        "status": view.status,
        "filled": view.filled,
        "price": price_text(view.price),
        "shown": view.shown,
        "reserve": view.reserve,
        "away": view.away,
        "pegged": view.pegged,
        "rule": view.rule,
    }


def feed(market: Market, side: Direction, depth: int | None = None) -> list[LevelRecord]:
    return [{"price": dollars(level.price), "shown": level.shown} for level in market.feed(side, depth)]


def nbbo(market: Market) -> QuoteRecord:
    quote = market.nbbo()
    return {"bid": price_text(quote.bid), "ask": price_text(quote.ask)}


def published(market: Market) -> PublishedRecord:
    quote = market.published()
    return {
        "bid": price_text(quote.bid),
        "bid_size": quote.bid_size,
        "ask": price_text(quote.ask),
        "ask_size": quote.ask_size,
    }


def account(market: Market, by: str) -> AccountRecord:
    return holding(market.account(by))


def holding(held: Account) -> AccountRecord:
    return {"position": held.position, "cash": dollars(held.cash), "fees": dollars(held.fees)}


def mark_of(market: Market) -> int | None:
    """What a position is valued at: the middle of the NBBO, or failing that the last sale."""
    quote = market.nbbo()
    return market.last_sale if quote.bid is None or quote.ask is None else (quote.bid + quote.ask) // 2


def taker_of(trade: Traded) -> str | None:
    return trade.buyer if trade.taker == "buy" else trade.seller
