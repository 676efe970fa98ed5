"""Answers read straight off the engine, without the generator's or the lessons' facts."""

from fractions import Fraction

from engine import Market, events

YOU = "YOU"


def replay(problem, commands):
    """The market after the set-up and these commands, their events, and the mid before them."""
    market = Market(problem.settings)
    for command in problem.setup:
        assert not any(isinstance(e, events.Rejected | events.Refused) for e in market.apply(command))
    mid = _mid(market)
    return market, [event for command in commands for event in market.apply(command)], mid


def _mid(market):
    quote = market.nbbo()
    return Fraction(quote.bid + quote.ask, 2) if quote.bid and quote.ask else market.last_sale


def _average(trades):
    return Fraction(sum(t.qty * t.price for t in trades), sum(t.qty for t in trades))


def _shown_ahead(market):
    (order,) = market.open_orders(YOU)
    queue = market.queue(order.side, order.price)
    return sum(other.shown for other in queue[: queue.index(order)])


def value_of(fact, market, happened, arrival):
    """Shares and counts as numbers, money in dollars, and `fills` as text."""
    trades = [e for e in happened if isinstance(e, events.Traded)]
    routes = [e for e in happened if isinstance(e, events.Routed)]
    buys, sales = [t for t in trades if t.buyer == YOU], [t for t in trades if t.seller == YOU]
    account, yours = market.account(YOU), market.open_orders(YOU)
    match fact.split("."):
        case ["fills"]:
            return ", ".join(
                dict.fromkeys(t.sell if t.taker == "buy" else t.buy for t in trades if not t.venue)
            )
        case ["orders", order, field]:
            return getattr(market.order(order), field)
        case ["venues", venue, "routed"]:
            return sum(route.qty for route in routes if route.venue == venue)
        case ["published", "bid_size" | "ask_size" as field]:
            return getattr(market.published(), field)
    counts = {
        "you.bought": lambda: sum(t.qty for t in buys),
        "you.sold": lambda: sum(t.qty for t in sales),
        "you.routed": lambda: sum(route.qty for route in routes if route.by == YOU),
        "you.open": lambda: sum(order.open for order in yours),
        "you.ahead": lambda: _shown_ahead(market),
        "you.position": lambda: account.position,
        "trades.flagged": lambda: sum(isinstance(e, events.Flagged) for e in happened),
    }
    sums = {
        "book.bid": lambda: market.prices("buy")[0],
        "book.ask": lambda: market.prices("sell")[0],
        "book.spread": lambda: market.prices("sell")[0] - market.prices("buy")[0],
        "published.bid": lambda: market.published().bid,
        "published.ask": lambda: market.published().ask,
        "tape.vwap": lambda: _average(market.trades),
        "you.bid": lambda: max((o.price for o in yours if o.side == "buy"), default=0),
        "you.ask": lambda: min((o.price for o in yours if o.side == "sell"), default=0),
        "you.paid": lambda: buys[-1].price,
        "you.received": lambda: sales[-1].price,
        "you.cost": lambda: -account.cash,
        "you.proceeds": lambda: account.cash,
        "you.average_paid": lambda: _average(buys),
        "you.average_received": lambda: _average(sales),
        "you.fees": lambda: account.fees,
        "you.profit": lambda: account.profit(_mid(market)),
        "you.gross_profit": lambda: account.profit(_mid(market)) + account.fees,
        "you.slippage": lambda: -account.cash - account.position * arrival,
        "you.vwap_slippage": lambda: -account.cash - account.position * _average(market.trades),
    }
    return counts[fact]() if fact in counts else Fraction(sums[fact](), 10_000)


def meets_goal(problem, order):
    for future in problem.futures:
        played = replay(problem, (*future.before, order, *future.then))
        terms = {
            "try.side": order.side,
            "try.type": order.type,
            "try.price": Fraction(order.price or 0, 10_000),
        }
        for fact, wanted in future.goal.items():
            actual = terms[fact] if fact in terms else value_of(fact, *played)
            if actual != (wanted if isinstance(actual, str) else Fraction(wanted)):
                return False
    return True
