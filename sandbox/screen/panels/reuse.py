"""What spares a hall of traders from having each panel worked out for each of them at every order."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import TypeVar

from sandbox.screen.panels.scene import Context, Panel, Scene, View
from sandbox.trading.access import Seat

T = TypeVar("T")
Difference = Callable[[View, Scene], Hashable]


def own_stamp(seat: Seat, scene: Scene) -> Hashable:
    if seat.trader is None:
        return None
    return len(scene.history.index.of(seat.viewer.name).events), seat.session.revision, scene.history.fault


def alike(difference: Difference = lambda view, scene: None) -> Callable[[Panel], Panel]:
    """Traders with the same `difference` are shown the same. It must hold all that is a trader's own."""

    def share(panel: Panel) -> Panel:
        @wraps(panel)
        def shared(view: View, scene: Scene) -> Context:
            if view.own is None:
                return panel(view, scene)
            key = panel, view.show, difference(view, scene)
            if (context := scene.alike.get(key)) is None:
                context = scene.alike[key] = panel(view, scene)
            return context

        return shared

    return share


def until_own_event(work: Callable[[View, Scene], T]) -> Callable[[View, Scene], T]:
    """What is a trader's alone cannot change without an event of theirs, since nothing is ever undone."""

    @wraps(work)
    def kept(view: View, scene: Scene) -> T:
        if view.own is None:
            return work(view, scene)
        if (before := view.kept.get(work)) is None or before[0] != view.own:
            before = view.kept[work] = view.own, work(view, scene)
        found: T = before[1]
        return found

    return kept
