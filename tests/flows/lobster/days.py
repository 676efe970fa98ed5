"""A made-up day whose whole book is known, and the files that LOBSTER would cut from it."""

import io
import random
import zipfile
from collections import Counter
from functools import cache
from typing import NamedTuple

from sandbox.flows.lobster.importing import import_flow
from tests.flows.messages import NAME

OPENS, GAP = 34_200, 0.25  # seconds


class Moment(NamedTuple):
    """A message, how many levels were better than its own, and each side's levels after it."""

    row: tuple
    rank: int
    book: dict


@cache
def day(length=3000):
    rng, orders, moments = random.Random(1), {}, []  # orders: id to side, price and size
    middle, book = 10_000, {1: [], -1: []}
    for number in range(1, length + 1):
        side, draw = rng.choice((1, -1)), rng.random()
        mine = [order for order in orders if orders[order][0] == side]
        middle += rng.choice((-1, 1)) * (rng.random() < 0.1)
        if len(mine) < 25 or draw < 0.45:
            kind, order, size = 1, number, rng.choice((50, 100, 200))
            price = 100 * (middle - side * (1 + int(rng.expovariate(0.15))))
            if book[-side] and side * price >= side * book[-side][0][0]:
                price = book[-side][0][0] - side * 100
            orders[order] = side, price, size
        else:
            kind = 4 if draw > 0.85 else 2 if draw > 0.82 else 3
            order = min(mine, key=lambda each: -side * orders[each][1]) if kind == 4 else rng.choice(mine)
            _, price, left = orders[order]
            size = left if kind == 3 else min(left, 25 if kind == 2 else rng.choice((30, 200)))
            orders[order] = side, price, left - size
            if size == left:
                del orders[order]
        rank = sum(side * better > side * price for better, _ in book[side])
        shares = Counter()
        for each, at, left in orders.values():
            shares[at] += left * (each == side)
        book = book | {side: sorted((+shares).items(), reverse=side == 1)}
        moments.append(Moment((OPENS + number * GAP, kind, order, size, price, side), rank, book))
    return moments


def cut(moments, levels):
    """The message file and the order book file."""
    kept = [moment for moment in moments if moment.rank < levels]
    rows = []
    for moment in kept:
        asks, bids = (moment.book[side] + [(-side * 9_999_999_999, 0)] * levels for side in (-1, 1))
        rows.append([cell for level in range(levels) for cell in (*asks[level], *bids[level])])
    return as_csv(moment.row for moment in kept), as_csv(rows)


def as_csv(rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


def name_of(levels, kind="message"):
    return f"TEST_2012-06-21_34200000_57600000_{kind}_{levels}.csv"


def zipped(**files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return out.getvalue()


def both(levels, messages, book):
    return zipped(**{name_of(levels): messages, name_of(levels, "orderbook"): book})


def imported(data, name=NAME, **window):
    return list(import_flow(name, data.encode() if isinstance(data, str) else data, **window))[-1].record
