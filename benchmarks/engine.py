"""The engine's speed through its public API, with every rule and event on.

First, what a command costs in a large book and beside idle pegs and Hunters. Then limit orders and cancels,
in turn with two plain matching engines. A round is timed in stretches of 2,000 operations, in processor
time, and each stretch counts at its best over the rounds, so that a busy machine favours nobody.
"""

import gc
import random
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, pairwise
from math import inf
from time import perf_counter, process_time
from typing import NamedTuple

import pyorderbook
from lightmatchingengine.lightmatchingengine import LightMatchingEngine, Side

from engine import Cancel, Command, Market, Order
from engine.events import Direction
from engine.prices import CENT

OPERATIONS = 200_000
STRETCH = 2000
ROUNDS = 4
SECONDS = 30  # no round against the peers starts after this
MIDDLE = 2000  # cents
SIDES: tuple[tuple[Direction, int], ...] = (("buy", 1), ("sell", -1))


class Limit(NamedTuple):
    buy: bool
    qty: int
    cents: int


Operation = Limit | int  # a number cancels the order entered at that place in the mix
Fills = list[tuple[int, int]]  # shares and cents


def mix(count: int) -> list[Operation]:
    """60% limit orders, 15% of them priced through the middle, and 40% cancels of earlier orders."""
    rng = random.Random(2005)
    operations: list[Operation] = []
    entered: list[int] = []
    for number in range(count):
        if entered and rng.random() < 0.4:
            operations.append(entered.pop(rng.randrange(len(entered))))
            continue
        buy = rng.random() < 0.5
        keenness = rng.randint(1, 5) if rng.random() < 0.15 else -rng.randint(1, 50)
        operations.append(Limit(buy, 100 * rng.randint(1, 10), MIDDLE + (keenness if buy else -keenness)))
        entered.append(number)
    return operations


def ours(operations: Iterable[Operation], market: Market | None = None) -> Fills:
    market = market or Market()
    for number, step in enumerate(operations):
        if isinstance(step, int):
            market.apply(Cancel(str(step)))
        else:
            market.apply(Order("buy" if step.buy else "sell", step.qty, step.cents * CENT, str(number)))
    return [(trade.qty, trade.price // CENT) for trade in market.trades]


def light(operations: Iterable[Operation]) -> Fills:
    book, orders = LightMatchingEngine(), {}
    fills: Fills = []
    for number, step in enumerate(operations):
        if not isinstance(step, int):
            side = Side.BUY if step.buy else Side.SELL
            orders[number], trades = book.add_order("XYZ", step.cents, step.qty, side)
            fills += [(trade.trade_qty, trade.trade_price) for trade in trades if trade.trade_side != side]
        elif orders[step].leaves_qty:
            book.cancel_order(orders[step].order_id, "XYZ")
    return fills


def py_order_book(operations: Iterable[Operation]) -> Fills:
    book, orders = pyorderbook.Book(), {}
    fills: Fills = []
    for number, step in enumerate(operations):
        if not isinstance(step, int):
            orders[number] = (pyorderbook.bid if step.buy else pyorderbook.ask)("XYZ", step.cents, step.qty)
            fills += [(t.fill_quantity, int(t.fill_price)) for t in book.match(orders[number]).trades]
        elif orders[step].quantity:  # it raises on cancelling a filled order
            book.cancel(orders[step])
    return fills


def _resting(count: int) -> list[Command]:
    """Spread over the mix's own prices, and 150 more on each side."""
    return [
        Order(side, 100, (MIDDLE - keen * (1 + n % 200)) * CENT, f"{side}{n}")
        for n in range(count // 2)
        for side, keen in SIDES
    ]


def _idle(count: int) -> list[Command]:
    """Half are Hunters out of reach. Half are reverse pegs, set from a quote further off than any to come."""
    orders: list[Command] = []
    for side, keen in SIDES:
        orders.append(
            Order("sell" if side == "buy" else "buy", 100, (MIDDLE + keen * 250) * CENT, f"far {side}")
        )
        for n in range(count // 4):
            orders.append(Order(side, 100, peg="reverse", offset=(550 + n) * CENT))
            orders.append(Order(side, 100, (MIDDLE - keen * (300 + n)) * CENT, type="hunter"))
    return orders


class Stopwatch:
    def __init__(self, operations: list[Operation]) -> None:
        self.stretches = [operations[at : at + STRETCH] for at in range(0, len(operations), STRETCH)]
        self.best = [inf] * len(self.stretches)

    def round(self, run: Callable[[Iterable[Operation]], Fills]) -> Fills:
        starts = []

        def stretches() -> Iterator[list[Operation]]:
            for stretch in self.stretches:
                starts.append(process_time())
                yield stretch

        gc.collect()
        fills = run(chain.from_iterable(stretches()))
        took = (end - start for start, end in pairwise([*starts, process_time()]))
        self.best = list(map(min, self.best, took))
        return fills

    @property
    def microseconds(self) -> float:
        """For one operation."""
        return 1e6 * sum(self.best) / sum(map(len, self.stretches))


def scaling(title: str, small: list[Command], large: list[Command]) -> None:
    watches = [Stopwatch(mix(20_000)) for _ in range(2)]
    for _ in range(ROUNDS):
        for watch, book in zip(watches, (small, large), strict=True):
            market = Market()
            for command in book:
                market.apply(command)
            watch.round(partial(ours, market=market))
    before, after = (watch.microseconds for watch in watches)
    print(f"{title}: {after:.2f} against {before:.2f} microseconds a command, {after / before:.2f}x")


def main() -> None:
    began = perf_counter()
    scaling("100,000 resting orders against 10,000", _resting(10_000), _resting(100_000))
    scaling("1,000 idle pegs and Hunters against none", _resting(10_000), _idle(1000) + _resting(10_000))
    peers = {"lightmatchingengine": light, "pyorderbook": py_order_book}
    engines: dict[str, Callable[[Iterable[Operation]], Fills]] = {"engine": ours, **peers}
    operations = mix(OPERATIONS)
    expected, watches = ours(operations), {name: Stopwatch(operations) for name in engines}
    while watches["engine"].microseconds == inf or perf_counter() - began < SECONDS:
        for name, run in engines.items():
            if watches[name].round(run) != expected:
                raise SystemExit(f"{name} gave different trades")
    rates = {name: 1e6 / watch.microseconds for name, watch in watches.items()}
    for name, rate in rates.items():
        print(f"{name:20} {rate:9,.0f} operations a second")
    ratio = rates["engine"] / max(rates[name] for name in peers)
    print(f"The same {len(expected):,} trades. Ratio to the faster peer: {ratio:.2f}")


if __name__ == "__main__":
    main()
