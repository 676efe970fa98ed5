"""A market's state in the shape of an `expect` step, with prices as decimal text."""

from engine import Market, dollars
from engine.events import Direction, Routed, Traded
from engine.views import OrderView

Record = dict[str, object]


def _price(units: int | None) -> str | None:
    return None if units is None else dollars(units)


def trade(event: Traded) -> Record:
    return {
        "buy": event.buy,
        "sell": event.sell,
        "qty": event.qty,
        "price": dollars(event.price),
        "tier": event.tier,
        "venue": event.venue,
        "erroneous": event.erroneous,
    }


def route(event: Routed) -> Record:
    return {"order": event.order, "venue": event.venue, "qty": event.qty, "price": _price(event.price)}


def order(view: OrderView) -> Record:
    return {
        "status": view.status,
        "filled": view.filled,
        "price": _price(view.price),
        "shown": view.shown,
        "reserve": view.reserve,
        "away": view.away,
        "pegged": view.pegged,
        "rule": view.rule,
    }


def feed(market: Market, side: Direction) -> list[Record]:
    return [{"price": dollars(level.price), "shown": level.shown} for level in market.feed(side)]


def nbbo(market: Market) -> Record:
    quote = market.nbbo()
    return {"bid": _price(quote.bid), "ask": _price(quote.ask)}


def published(market: Market) -> Record:
    quote = market.published()
    return {
        "bid": _price(quote.bid),
        "bid_size": quote.bid_size,
        "ask": _price(quote.ask),
        "ask_size": quote.ask_size,
    }


def account(market: Market, by: str) -> Record:
    held = market.account(by)
    return {"position": held.position, "cash": dollars(held.cash), "fees": dollars(held.fees)}
