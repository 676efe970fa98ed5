"""LOBSTER messages as orders, cancels and IOCs. The AAPL sample is not ours to ship: it runs if found."""

import csv
import gzip
from collections import Counter, defaultdict
from pathlib import Path

import pytest

from engine import Cancel, Market, Order, Replace
from engine.events import Traded

AAPL = Path(__file__).parents[3] / "shared/data/AAPL_2012-06-21_34200000_37800000_message_50.csv.gz"
ADD, REDUCE, DELETE, EXECUTE = 1, 2, 3, 4
# type, id, size, price, side. Order 5 has no add row, and the last execution passes over the head, order 8.
MADE_UP = [
    (ADD, 7, 100, 100_000, 1),
    (ADD, 8, 300, 100_000, 1),
    (ADD, 9, 200, 100_000, 1),
    (EXECUTE, 5, 50, 100_000, 1),
    (REDUCE, 8, 100, 100_000, 1),
    (DELETE, 7, 100, 100_000, 1),
    (EXECUTE, 8, 150, 100_000, 1),
    (EXECUTE, 9, 200, 100_000, 1),
]


def aapl():
    with gzip.open(AAPL, "rt") as file:
        return [row for row in (tuple(map(int, line[1:])) for line in csv.reader(file)) if row[0] <= EXECUTE]


def with_missing_adds(rows):
    """An order that has no add row is entered where its id falls."""
    added, missing = {row[1] for row in rows if row[0] == ADD}, {}
    for _, order, size, price, side in rows:
        if order not in added:
            missing[order] = (ADD, order, size + missing.get(order, (0, 0, 0))[2], price, side)
    waiting = sorted(missing.values(), reverse=True)
    for row in rows:
        while waiting and waiting[-1][1] <= row[1]:
            yield waiting.pop()
        yield row


def replay(rows):
    """Nasdaq's queues are kept apart from the engine, in id order, to say which order was at the head."""
    market, counts = Market(), Counter()
    books = {1: defaultdict(dict), -1: defaultdict(dict)}
    for kind, order, size, price, side in with_missing_adds(rows):
        book, name = books[side], "buy" if side == 1 else "sell"
        queue = book[price]
        if kind == ADD:
            queue[order] = size
            market.apply(Order(name, size, price, str(order)))
            for later in sorted(other for other in queue if other > order):  # it came into view late
                market.apply(Replace(str(later), queue[later] + 1))
                market.apply(Replace(str(later), queue[later]))
            continue
        at_head = kind == EXECUTE and price == max(book, key=lambda p: side * p) and order == min(queue)
        counts["executions"] += kind == EXECUTE
        queue[order] -= size
        if at_head:
            events = market.apply(Order("sell" if side == 1 else "buy", size, price, tif="ioc"))
            picked = [(getattr(t, name), t.qty, t.price) for t in events if isinstance(t, Traded)]
            counts["at the head"] += 1
            counts["picked"] += picked == [(str(order), size, price)]
        else:
            market.apply(Replace(str(order), queue[order]) if queue[order] else Cancel(str(order)))
        if not queue[order]:
            del queue[order]
        if not queue:
            del book[price]
    assert len(market.trades) == counts["at the head"]
    return counts["executions"], counts["at the head"], counts["picked"]


SAMPLES = {"made up": (lambda: MADE_UP, (3, 2, 2))}
if AAPL.exists():
    SAMPLES["AAPL"] = (aapl, (4067, 4058, 4058))


@pytest.mark.parametrize(("rows", "counts"), SAMPLES.values(), ids=SAMPLES)
def test_the_engine_picks_the_order_that_nasdaq_picked(rows, counts):
    assert replay(rows()) == counts
