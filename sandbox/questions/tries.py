"""Facts about a try itself: what was entered, whatever came of it."""

from collections.abc import Sequence

from msgspec.structs import asdict

from engine import Advance, Cancel, Command, Order, Replace
from sandbox.questions.facts import flatten
from sandbox.scenarios.steps import ORDER_FIELDS, fields_of

TERMS = tuple(field for field in ORDER_FIELDS if field not in ("id", "by"))
# Two orders that differ only in how much of these they have are the same kind of order.
_AMOUNTS = ("qty", "price", "display", "until", "effective", "offset", "discretion", "discretion_qty")


def try_facts(tried: Sequence[Command]) -> dict[str, str]:
    """`try.TERM` is the first order's here; `values_of` gives every order's."""
    orders = [asdict(command) | fields_of(command) for command in tried if isinstance(command, Order)]
    terms = [{term: order[term] for term in TERMS} for order in orders]
    record = {
        "orders": len(orders),
        "shares": sum(command.qty for command in tried if isinstance(command, Order)),
        "cancels": sum(isinstance(command, Cancel) for command in tried),
        "changes": sum(isinstance(command, Replace) for command in tried),
        "clock": any(isinstance(command, Advance) for command in tried),
        **(terms[0] if terms else dict.fromkeys(TERMS)),
        **{str(n): order for n, order in enumerate(terms, 1)},
    }
    return flatten(record, "try.")


def values_of(fact: str, found: dict[str, str]) -> list[str]:
    """What a condition on a fact must hold for. A term must hold for each order of the try."""
    term = fact.removeprefix("try.")
    orders = int(found["try.orders"]) if term != fact and term in TERMS else 0
    return [found[f"try.{n}.{term}"] for n in range(1, orders + 1)] or [found.get(fact, "none")]


def manner_of(tried: Sequence[Command]) -> set[object]:
    """The kinds of order and of other command in a try, less their prices and sizes."""
    return {
        frozenset(
            (term, term in _AMOUNTS or value) for term, value in fields_of(command).items() if term != "id"
        )
        if isinstance(command, Order)
        else type(command)
        for command in tried
        if not isinstance(command, Advance)
    }
