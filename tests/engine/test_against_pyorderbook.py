import random

import pyorderbook

from engine import Cancel, Market, Order


def test_the_same_trades_on_100_000_operations():
    rng, market, book = random.Random(2005), Market(), pyorderbook.Book()
    orders, ids, theirs = [], {}, []
    for number in range(100_000):
        if orders and rng.random() < 0.4:
            order = orders.pop(rng.randrange(len(orders)))
            market.apply(Cancel(ids[order.id]))
            if order.quantity:  # it raises on cancelling a filled order
                book.cancel(order)
            continue
        buy, qty = rng.random() < 0.5, rng.randint(1, 900)
        cents = 2000 + (-1 if buy else 1) * rng.randint(-4, 25)
        market.apply(Order("buy" if buy else "sell", qty, cents * 100, str(number)))
        order = (pyorderbook.bid if buy else pyorderbook.ask)("XYZ", cents, qty)
        ids[order.id] = str(number)
        orders.append(order)
        for trade in book.match(order).trades:
            theirs.append(
                (str(number), ids[trade.standing_order_id], trade.fill_quantity, trade.fill_price * 100)
            )
    ours = [
        (*((t.buy, t.sell) if t.taker == "buy" else (t.sell, t.buy)), t.qty, t.price) for t in market.trades
    ]
    assert len(ours) > 10_000
    assert ours == theirs
