"""What ten times the orders cost, for each kind of book in which a command could pay for all of them.

Run `python -m benchmarks.growth`. Near 10x is linear, and near 100x is quadratic.
"""

from collections.abc import Callable, Iterator
from datetime import time, timedelta
from time import process_time

from engine import Advance, Cancel, Command, Market, Order, Quote, QuoteSide, Settings, Venue, price
from engine.prices import CENT
from engine.settings import RulebookName

ORDERS = 1000
MIDDLE = price("200")

Book = Callable[[int], Iterator[Command]]


def _bid(cents: int) -> Order:
    return Order("buy", 100, MIDDLE + cents * CENT, by="ALFA")


def some_pegs_move(count: int) -> Iterator[Command]:
    yield from (_bid(0), Order("sell", 100, MIDDLE + 100 * CENT, by="ALFA"))
    for _ in range(count):
        yield Order("buy", 100, peg="reverse", offset=200 * CENT)
        yield Order("buy", 100, peg="regular")
    yield from map(_bid, (1, 2, 3))


def entering_pegs(count: int) -> Iterator[Command]:
    yield Order("sell", 100, MIDDLE, by="ALFA")
    yield from (Order("buy", 100, peg="reverse", offset=(1 + n) * CENT) for n in range(count))


def odd_lots(count: int) -> Iterator[Command]:
    yield from (Order("buy", 10, MIDDLE - n * CENT, str(n)) for n in range(count))
    yield from (Cancel(str(n)) for n in range(count))


def mixed_effective_times(count: int) -> Iterator[Command]:
    yield from (Order("buy", 100, MIDDLE, tif="gtco", effective=time(9 - n % 2, 30)) for n in range(count))
    yield Advance(timedelta(days=1))


def _small_sells(count: int, cents: int) -> Iterator[Command]:
    return (Order("sell", 100, MIDDLE + cents * CENT, tif="ioc", by="BETA") for _ in range(count))


def discretion(count: int) -> Iterator[Command]:
    yield from (Order("buy", 200, MIDDLE, display=100, discretion=MIDDLE + 5 * CENT) for _ in range(count))
    yield from _small_sells(count, 3)


def long_queue(count: int) -> Iterator[Command]:
    yield from (Order("buy", 300, MIDDLE, display=100) for _ in range(count))
    yield from _small_sells(count, 0)


def sliding_shorts(count: int) -> Iterator[Command]:
    yield Quote("NMC", QuoteSide(MIDDLE - CENT, 100), None)
    yield from (Order("short", 100, MIDDLE, type="cross") for _ in range(count))
    yield from (Quote("NMC", QuoteSide(MIDDLE + cents * CENT, 100), None) for cents in (5, 4))


BOOKS: tuple[Book, ...] = (
    some_pegs_move,
    entering_pegs,
    odd_lots,
    mixed_effective_times,
    discretion,
    long_queue,
    sliding_shorts,
)


def market_for(rulebook: RulebookName) -> Market:
    return Market(
        Settings(rulebook=rulebook, venues={"NMC": Venue(timedelta(0))} if "brut" in rulebook else {})
    )


def seconds(book: Book, rulebook: RulebookName, count: int) -> float:
    market, commands = market_for(rulebook), list(book(count))
    began = process_time()
    for command in commands:
        market.apply(command)
    return process_time() - began


def cases() -> list[tuple[Book, RulebookName]]:
    rulebooks: list[RulebookName] = ["brut-2005", "nmc-2005"]
    both = [(book, rulebook) for book in BOOKS for rulebook in rulebooks]
    return [case for case in both if case != (sliding_shorts, "nmc-2005")]  # it needs Nasdaq as a venue


def main() -> None:
    for book, rulebook in cases():
        few, many = (min(seconds(book, rulebook, count) for _ in range(2)) for count in (ORDERS, 10 * ORDERS))
        print(f"{book.__name__:22} {rulebook:10} {few:6.3f} s, then {many:6.3f} s: {many / few:4.1f}x")


if __name__ == "__main__":
    main()
