"""A question turned round: its answer becomes a goal, and the student finds the order that meets it."""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache, partial

from msgspec.structs import replace

from engine import Order, dollars
from engine.commands import YOU
from engine.prices import ROUND_LOT
from sandbox.explaining.figures import money
from sandbox.problems.cases import Case, Draw, Form
from sandbox.problems.playing import play
from sandbox.problems.problem import Future
from sandbox.problems.telling import tell, venue_name
from sandbox.problems.variants import Belief, market_under, sign_of
from sandbox.questions.conditions import number
from sandbox.questions.naming import written

OPTIONS = 5
NEAR = 7 * ROUND_LOT
SIZES = range(ROUND_LOT, 64 * ROUND_LOT, ROUND_LOT)


def _goal(about: str, value: str) -> str:
    figure = written(about, value).removesuffix(" shares")
    match about.split("."):
        case ["you", "bought" | "sold" as done]:
            return f"You want to have {done} exactly {figure} shares in all."
        case ["you", "routed"]:
            return f"You want exactly {figure} shares to be sent to other venues."
        case ["venues", venue, "routed"]:
            return f"You want exactly {figure} shares to be sent to {venue_name(venue)}."
        case ["you", "slippage"]:
            return f"You want to use up a budget of exactly {figure} in slippage from the mid, before fees."
        case ["you", "position"]:
            return f"You start with no shares, and want to end with a position of exactly {int(value):,}."
    raise NotImplementedError(f"no goal tells of {about}")


def _size_for(wanted: str, result: Callable[[int], str], way: int) -> int | None:
    """The least size that gives this result, which must move only one `way` as the size grows."""
    result = cache(result)
    place = bisect_left(SIZES, way * (number(wanted) or 0), key=lambda qty: way * (number(result(qty)) or 0))
    return SIZES[place] if place < len(SIZES) and result(SIZES[place]) == wanted else None


def _turned(d: Draw, form: Form) -> tuple[Case, Order, Future]:
    """The options are the form's last order in its own size, and in each belief's size for the same result.

    A belief under which no other size gives that result is left out.
    """
    case = form(d)
    place, order = [(n, each) for n, each in enumerate(d.asked) if isinstance(each, Order)][-1]
    before, then = tuple(d.asked[:place]), tuple(d.asked[place + 1 :])

    def result(belief: Belief | None, qty: int) -> str:
        run = play(market_under(d.settings, belief), d.setup, (*before, replace(order, qty=qty), *then))
        return belief.expects(run, case.about) if belief else run.fact(case.about)

    wanted = result(None, order.qty)
    way = sign_of(order) if case.about == "you.position" else 1
    found = {_size_for(wanted, partial(result, belief), way): belief for belief in case.beliefs}
    held = {qty: belief for qty, belief in found.items() if qty and qty != order.qty}
    case = case._replace(
        text=_goal(case.about, wanted),
        beliefs=list(held.values()),
        options=[replace(order, qty=qty) for qty in (order.qty, *held)],
    )
    return case, order, Future("", {case.about: wanted}, before, then)


def _with_decoys(d: Draw, sizes: list[int]) -> list[int]:
    """Add nearby sizes, and drop any that do not fit, so that the first has a rank drawn at random."""
    right, rank = sizes[0], d.between(0, OPTIONS - 1)
    around = range(max(ROUND_LOT, right - NEAR), right + NEAR + 1, ROUND_LOT)
    near = d.shuffled([qty for qty in around if qty not in sizes])
    smaller = [qty for qty in (*sizes, *near) if qty < right][:rank]
    larger = [qty for qty in (*sizes, *near) if qty > right][: OPTIONS - 1 - len(smaller)]
    return [right, *smaller, *larger]


def which_size(form: Form) -> Form:
    def choice(d: Draw) -> Case:
        case, order, future = _turned(d, form)
        options = [replace(order, qty=qty) for qty in _with_decoys(d, [each.qty for each in case.options])]
        sender = "You send" if order.by == YOU else f"{order.by} sends"
        steps = [*map(tell, future.before), f"{sender} one of the orders below.", *map(tell, future.then)]
        text = d.worded(steps, f"{case.text} Which order does that?")
        held = [each for each, sent in zip(case.beliefs, case.options[1:], strict=True) if sent in options]
        return case._replace(
            kind="choice", text=text, beliefs=held, options=d.shuffled(options), futures=[future]
        )

    return choice


def size_a_cross(form: Form) -> Form:
    """A task, for a form that asks about one Cross of yours and nothing else."""

    def task(d: Draw) -> Case:
        case, order, future = _turned(d, form)
        d.needs("ticket", "ticket.cross")
        price = order.price or 0
        terms = {"try.side": order.side, "try.type": order.type, "try.price": dollars(price)}
        text = d.worded([], f"{case.text} Use one Cross to [buy], with a limit of {money(price)}.")
        return case._replace(kind="task", text=text, futures=[replace(future, goal=terms | future.goal)])

    return task
