"""Orders are numbered as they come. When they are added, moved or deleted, what names them must follow."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from sandbox.questions.reading import TEACHING_STEPS

Steps = list[tuple[str, Any]]
_NUMBERED = re.compile(r"(?<![\w&/(])#(\d{1,9})\b|(?<=[^\]]\()#(\d{1,9})\b")


def held(kind: str, value: Any) -> Steps:
    """What the lesson plays of a step. Of a task, that is its model answer and its first future."""
    if kind not in TEACHING_STEPS:
        return [(kind, value)]
    first = value["futures"][0] if value.get("futures") else value
    return [next(iter(step.items())) for step in (*value.get("solution", ()), *first.get("then", ()))]


def _orders(steps: Steps) -> list[dict[str, str]]:
    return [value for step in steps for kind, value in held(*step) if kind == "order"]


def _counts(steps: Steps) -> Iterator[int]:
    """How many orders come before each step."""
    count = 0
    for step in steps:
        yield count
        count += len(_orders([step]))


def _ids(orders: list[dict[str, str]], numbered: set[int]) -> list[str]:
    """As the engine gives them. `numbered` are orders whose written id is only their number."""
    given: dict[str, None] = {}
    for number, order in enumerate(orders, 1):
        while f"#{number}" in given:
            number += 1
        own = "" if id(order) in numbered else order.get("id", "").strip()
        given[own if own and own not in given else f"#{number}"] = None
    return list(given)


def _replaced(value: Any, follow: Callable[[re.Match[str]], str]) -> Any:
    if isinstance(value, dict):
        return {_replaced(key, follow): _replaced(inner, follow) for key, inner in value.items()}
    return (
        [_replaced(item, follow) for item in value]
        if isinstance(value, list)
        else _NUMBERED.sub(follow, value)
    )


class Numbering:
    """Knows the orders and steps of an outline by their identity, so it must be made before any change."""

    def __init__(self, steps: Steps) -> None:
        self._steps, self._orders = steps.copy(), _orders(steps)
        self._numbered = {id(order) for n, order in enumerate(self._orders, 1) if order.get("id") == f"#{n}"}
        self._was = dict(zip(map(id, self._orders), _ids(self._orders, set()), strict=True))
        self._before = {id(step[1]): count for step, count in zip(steps, _counts(steps), strict=True)}

    def id_of(self, order: object) -> str:
        return self._was.get(id(order), "")

    def renumber(self, steps: Steps) -> Steps:
        moves = self.moves(steps)

        def follow(where: str, before: int | None, by: int, match: re.Match[str]) -> str:
            if before is not None and (number := int(match[0][1:])) > before:  # an order of a try
                return f"#{number + by}"
            if moved := moves.get(match[0], match[0]):
                return moved
            if where:
                raise ValueError(
                    f"{where} still speaks of order {match[0]}; change or delete that step first"
                )
            return "a deleted order"

        found = []
        for (kind, value), count in zip(steps, _counts(steps), strict=True):
            before = self._before.get(id(value), count)
            where = f"“{value['title']}”" if kind in TEACHING_STEPS else "a later command or check"
            own = (before if kind == "task" else None, count - before)
            if kind == "predict":  # its answer is about to be worked out again
                renamed = _replaced(value | {"answer": ""}, partial(follow, where, *own))
                found.append(
                    (kind, renamed | {"answer": _replaced(value["answer"], partial(follow, "", *own))})
                )
            else:
                found.append((kind, _replaced(value, partial(follow, where, *own))))
        return found

    def moves(self, steps: Steps) -> dict[str, str]:
        """Each old id's new one, which is empty for an order that has gone."""
        orders = _orders(steps)
        now = dict(zip(map(id, orders), _ids(orders, self._numbered), strict=True))
        moves = {was: now.get(key, "") for key, was in self._was.items()}
        fresh = [order for order in orders if id(order) not in self._was]
        for alike in (True, False):  # a form makes its orders anew
            for old in (old for old in self._orders if fresh and not moves[self.id_of(old)]):
                if (
                    at := next((n for n, new in enumerate(fresh) if new == old or not alike), None)
                ) is not None:
                    moves[self.id_of(old)] = now[id(fresh.pop(at))]
        return moves
