"""Playing a scenario on the engine."""

from collections.abc import Callable
from datetime import datetime

from engine import Advance, Command, CommandError, Market
from engine.commands import moment
from engine.events import Event
from sandbox.scenarios.expecting import Expect, Mismatch, mismatches
from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.reading import Scenario

MAX_ORDER_NIGHTS = 2_000_000


def order_nights(market: Market, command: Command) -> int:
    """The work in a clock jump: each order is held and released once for each night that it outlives."""
    if not isinstance(command, Advance):
        return 0
    target = moment(command.to, market.now)
    if target.date() <= market.now.date():
        return 0
    ends = (min(order.expires or datetime.max, target) for order in market.open_orders())
    return sum((end.date() - market.now.date()).days for end in ends)


def apply_at(line: int, market: Market, command: Command) -> list[Event]:
    """Apply a file's command. One that makes no sense is an error at its line."""
    if order_nights(market, command) > MAX_ORDER_NIGHTS:
        raise ScenarioError(line, f"this jump is past the limit of {MAX_ORDER_NIGHTS:,} orders times nights")
    try:
        return market.apply(command)
    except CommandError as error:
        raise ScenarioError(line, str(error)) from None


def run(scenario: Scenario, watch: Callable[[Market, list[Event]], None] | None = None) -> list[Mismatch]:
    """Every `expect` that does not hold. `watch` is called after each command, with its events."""
    market = Market(scenario.settings)
    events: list[Event] = []
    found = []
    for line, action in scenario.steps:
        if isinstance(action, Expect):
            found += mismatches(action, market, events)
            events = []
        else:
            caused = apply_at(line, market, action)
            events += caused
            if watch:
                watch(market, caused)
    return found
