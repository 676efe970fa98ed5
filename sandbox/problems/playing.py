"""Playing a problem's commands, and reading what came of them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from engine import Command, Market
from engine.events import Direction, Event, Routed, Traded
from engine.views import BestQuote, OrderView
from sandbox.problems.problem import Future, Outcome, Route, Trade, Waiting
from sandbox.questions.conditions import holds
from sandbox.questions.facts import facts
from sandbox.questions.tries import try_facts, values_of
from sandbox.scenarios.observing import mark_of


class Run(NamedTuple):
    """A market after the commands that are asked about, their events, and the prices as they began."""

    market: Market
    events: list[Event]
    arrival: int | None
    opening: BestQuote

    def facts(self, names: Iterable[str]) -> dict[str, str]:
        return facts(self.market, self.events, self.arrival, {name.partition(".")[0] for name in names})

    def fact(self, name: str) -> str:
        return self.facts([name]).get(name, "none")

    @property
    def trades(self) -> list[Traded]:
        return [event for event in self.events if isinstance(event, Traded)]

    def outcome(self) -> Outcome:
        broken = self.market.broken_trades
        return Outcome(
            tuple(
                Trade(t.qty, t.price, t.buyer, t.seller, t.venue, t.tier, t.number in broken)
                for t in self.trades
            ),
            tuple(Route(e.by, e.venue, e.qty, e.price) for e in self.events if isinstance(e, Routed)),
            tuple(Waiting(o.by, o.side, o.price or 0, o.shown, o.reserve) for o in ladder(self.market)),
        )


def play(market: Market, setup: Iterable[Command], asked: Iterable[Command]) -> Run:
    for command in setup:
        market.apply(command)
    arrival, opening = mark_of(market), market.nbbo()
    return Run(market, [event for command in asked for event in market.apply(command)], arrival, opening)


def play_future(market: Market, setup: Sequence[Command], tried: Sequence[Command], future: Future) -> Run:
    return play(market, setup, (*future.before, *tried, *future.then))


def misses(run: Run, tried: Sequence[Command], goal: dict[str, str]) -> list[tuple[str, str, str]]:
    """Each fact that is not as the goal has it, with its condition and its value."""
    found = run.facts(goal) | (try_facts(tried) if any(fact.startswith("try.") for fact in goal) else {})
    return [
        (fact, wanted, actual)
        for fact, wanted in goal.items()
        for actual in values_of(fact, found)
        if not holds(wanted, actual)
    ]


def in_turn(market: Market, side: Direction) -> list[OrderView]:
    """One side's orders, by price and then time."""
    return [order for price in market.prices(side) for order in market.queue(side, price)]


def ladder(market: Market) -> list[OrderView]:
    orders = in_turn(market, "sell") + in_turn(market, "buy")
    return sorted(orders, key=lambda order: -(order.price or 0))
