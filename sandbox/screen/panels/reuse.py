"""What spares a hall of traders from having each panel worked out for each of them at every order."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import TypeVar

from sandbox.screen.panels.scene import Context, Panel, Scene, View

T = TypeVar("T")
Difference = Callable[[View, Scene], Hashable]


def alike(difference: Difference = lambda view, scene: None) -> Callable[[Panel], Panel]:
    """Traders with the same `difference` are shown the same. It must hold all that is a trader's own."""

    def share(panel: Panel) -> Panel:
        @wraps(panel)
        def shared(view: View, scene: Scene) -> Context:
            if view.seat.trader is None:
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
        seat = view.seat
        if seat.trader is None:
            return work(view, scene)
        now = len(scene.history.index.of(seat.viewer.name).events), seat.session.revision, scene.history.fault
        if (before := view.kept.get(work)) is None or before[0] != now:
            before = view.kept[work] = now, work(view, scene)
        found: T = before[1]
        return found

    return kept
