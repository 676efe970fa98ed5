"""Looking for plain orders that solve a task without its idea."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations_with_replacement, islice, product
from typing import get_args

from engine import Cancel, Command, Order, Quote, Replace
from engine.commands import YOU
from engine.events import Direction
from engine.prices import CENT, DOLLAR
from sandbox.questions.conditions import figures_in
from sandbox.questions.naming import is_money
from sandbox.questions.pages import PLAIN_KINDS, commands_of
from sandbox.questions.tasks import Judge

MAX_TRIES = 900  # at one task
MAX_WORK = 80_000  # in one lesson, as a Judge counts it
DEPTH = 3
LARGE = 10_000


def plain_solution(judge: Judge) -> Sequence[Command] | None:
    """The first try of plain orders that passes, of a kind that the author has not allowed."""
    task = judge.task
    if set(task.plain) == set(PLAIN_KINDS):
        return None
    most = judge.work + MAX_WORK // sum(page.kind == "task" for page in judge.lesson.pages)
    barred = (
        tried
        for tried in _tries(judge)
        if any(isinstance(order, Order) and _kind(order) not in task.plain for order in tried)
    )
    for tried in islice(barred, MAX_TRIES):
        if judge.work > most:
            break
        if judge.solves(tried):
            return tried
    return None


def _kind(order: Order) -> str:
    return "market" if order.type == "market" else "ioc" if order.tif == "ioc" else "limit"


def _tries(judge: Judge) -> Iterator[Sequence[Command]]:
    """The likeliest first: the task's own figures, alone, after a cancel and in pairs; then the book's."""
    market = judge.start
    prices, sizes = _named(judge)
    first = next((c.side for c in commands_of(judge.task.solution) if isinstance(c, Order)), "buy")
    sides: tuple[Direction, ...] = ("buy", "sell") if first == "buy" else ("sell", "buy")
    quote = market.nbbo()
    book = _some(
        [quote.bid, quote.ask, *(p for side in get_args(Direction) for p in market.prices(side, DEPTH))], 8
    )
    near = _some((price + step for step in (0, -CENT, CENT) for price in (*prices, *book)), 24)
    likely = list(_orders(sides[:1], prices, sizes))
    yield from ([order] for order in likely)
    for own in market.open_orders(YOU, 2):
        yield from ((Cancel(own.id), order) for order in likely)
    resting = [Order(side, qty, price) for side in sides for qty in sizes[:3] for price in prices[:3]]
    yield from combinations_with_replacement(resting, 2)
    yield from ([order] for order in _orders(sides, near, sizes) if order not in likely)


def _orders(sides: Iterable[Direction], prices: list[int], sizes: list[int]) -> Iterator[Order]:
    for side, qty in product(sides, sizes):
        yield from (Order(side, qty, price) for price in prices)
        yield Order(side, qty, type="market")
        yield from (Order(side, qty, price, tif="ioc") for price in prices)


def _named(judge: Judge) -> tuple[list[int], list[int]]:
    """The prices and sizes in a task's goals, model answer and futures."""
    task = judge.task
    prices: list[int | None] = []
    sizes: list[int | None] = []
    for condition in (*(c for future in task.futures for c in future.goal), *task.must):
        figures = figures_in(condition.wanted)
        if is_money(condition.fact):
            prices += figures
        else:
            sizes += [figure // DOLLAR for figure in figures if figure > DOLLAR]
    model: list[int | None] = []
    for command in commands_of([*task.solution, *(s for f in task.futures for s in (*f.before, *f.then))]):
        if isinstance(command, Order | Replace):
            model += [command.price, getattr(command, "discretion", None)]
            sizes += [command.qty, getattr(command, "display", None)]
        elif isinstance(command, Quote):
            model += [side.price for side in (command.bid, command.ask) if side]
    return _some([*model[:2], *prices, *model], 6), _some([*_some(sizes, 3), 100, LARGE], 5)


def _some(figures: Iterable[int | None], most: int) -> list[int]:
    return list(dict.fromkeys(figure for figure in figures if figure and figure > 0))[:most]
