"""Trades are numbered as they happen. When earlier ones come or go, a break must follow its own trade."""

from collections import Counter
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from msgspec.structs import replace

from engine.commands import BreakTrade
from engine.events import Traded
from sandbox.authoring.outline import Outline
from sandbox.authoring.rehearsal import rehearse
from sandbox.questions.pages import Lesson
from sandbox.scenarios.values import size

Identity = tuple[str | None, str | None, int]  # the two orders, and which of their trades it is


def follow_trades(changed: Outline, saved: Outline) -> None:
    """`saved` is `changed` read back, and is mended. Raises ValueError if a broken trade has gone."""
    if "break_trade" not in saved.source:
        return
    was = _trades(changed.lesson, changed.numbering.moves(changed.steps))
    now = {identity: number for number, identity in _trades(saved.lesson, {}).items()}

    def follow(index: int, text: str) -> str:
        if (number := size(text)) not in was:
            return text
        if was[number] not in now:
            where = f"“{saved.pages[index].title}”" if index in saved.pages else "a later command"
            raise ValueError(
                f"{where} breaks trade {number}, which would no longer happen; "
                "change or delete that step first"
            )
        return str(now[was[number]])

    for index in changed.kept().values():
        kind, value = saved.steps[index]
        saved.steps[index] = kind, _renumbered(kind, value, partial(follow, index))


def _trades(lesson: Lesson, moves: Mapping[str, str]) -> dict[int, Identity]:
    """The breaks are left out, since their numbers may be wrong."""
    steps = [step for step in lesson.scenario.steps if not isinstance(step.action, BreakTrade)]
    played = rehearse(replace(lesson, scenario=lesson.scenario._replace(steps=steps))).played
    assert played
    found, seen = {}, Counter[tuple[str | None, str | None]]()
    for trade in (event for events in played.events for event in events if isinstance(event, Traded)):
        buy, sell = (order and moves.get(order, order) for order in (trade.buy, trade.sell))
        seen[buy, sell] += 1
        found[trade.number] = buy, sell, seen[buy, sell]
    return found


def _renumbered(key: str, value: Any, follow: Callable[[str], str]) -> Any:
    if isinstance(value, dict):
        return {name: _renumbered(name, inner, follow) for name, inner in value.items()}
    if isinstance(value, list):
        return [_renumbered("", item, follow) for item in value]
    return follow(value) if key == "break_trade" else value
