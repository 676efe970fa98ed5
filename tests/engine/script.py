"""Shorthand for hand-worked cases. The default start is Monday 31 January 2005, 10:00."""

from engine import Market, Order, Quote, QuoteSide, Settings, dollars, price


def play(*commands, **settings):
    market = Market(Settings(**settings))
    for command in commands:
        market.apply(command)
    return market


def buy(qty, limit, order_id=None, **terms):
    return Order("buy", qty, price(limit), order_id, **terms)


def sell(qty, limit, order_id=None, **terms):
    return Order("sell", qty, price(limit), order_id, **terms)


def quote(venue, bid, ask, size=100):
    return Quote(venue, QuoteSide(price(bid), size), QuoteSide(price(ask), size))


def fills(market):
    """Each trade's provider (an order or a venue), shares and price."""
    return [
        (t.venue or (t.sell if t.taker == "buy" else t.buy), t.qty, dollars(t.price)) for t in market.trades
    ]


def queue(market, side, limit):
    return [order.id for order in market.queue(side, price(limit))]


def reasons(market, command):
    return [event.reason for event in market.apply(command)]
