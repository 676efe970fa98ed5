"""What a skill is written with: a market drawn from a seed, and a question about it."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from random import Random
from typing import Any, NamedTuple, TypeVar

from msgspec.structs import replace

from engine import Command, Order, Quote, QuoteSide, Settings
from engine.commands import Side
from engine.events import Direction
from engine.prices import CENT, ROUND_LOT
from sandbox.explaining.figures import money
from sandbox.problems.problem import Future, Kind
from sandbox.problems.telling import YOURS, tell, venue_name
from sandbox.problems.variants import Belief

T = TypeVar("T")

LEVELS = (1, 2, 3)
BASICS = "Basics"
EXAMPLES = "The filing's worked examples"
PLUMBING = "Protections and plumbing"
BEHAVIOUR = "Why markets behave as they do"
HISTORY = "How the rules changed"
TRACKS = (BASICS, EXAMPLES, PLUMBING, BEHAVIOUR, HISTORY)
FIRMS = "ALFA BETA DLTA ECHO GAMA HALO IRIS JUNO KILO LIMA MESA NOVA ORCA PIKE RUBY SAGE TERN VEGA"
FOR_A_CUSTOMER = "You act for a customer, so your capacity is Agency."
_OPPOSITES = (
    "bid/offer, bids/offers, a bid/an offer, buy/sell, buyer/seller, bought/sold, paid/received, "
    "pay/receive, highest/lowest, higher/lower, above/below, up/down, rises/falls, more/less, plus/minus"
)
_MIRROR = {a: b for pair in _OPPOSITES.split(", ") for a, b in (pair.split("/"), pair.split("/")[::-1])}


class Case(NamedTuple):
    """A question, before the engine has answered it. `options` are orders, one of which meets the goal."""

    kind: Kind
    text: str
    method: str
    beliefs: Sequence[Belief]
    about: str = ""
    options: Sequence[Order] = ()
    futures: Sequence[Future] = ()


class Draw:
    """A market in the making, written as if you were the buyer. Half of the time it is mirrored.

    Prices are given in cents from a base, and a higher one is keener for `mine`. In text and in facts,
    `[bid]` becomes its opposite in the mirror, and `[this|that]` becomes "that".
    """

    def __init__(self, random: Random) -> None:
        self._random = random
        self.settings = Settings()
        self.setup: list[Command] = []
        self.asked: list[Command] = []
        self.show = ["ladder"]
        self.base = self.between(800, 4800) * CENT
        self.face(self.pick(1, -1))
        self._firms = self.shuffled(FIRMS.split())
        self._said: list[str] = []

    def face(self, sign: int) -> None:
        self.sign = sign
        self.mine: Direction = "buy" if sign > 0 else "sell"
        self.theirs: Direction = "sell" if sign > 0 else "buy"

    def between(self, low: int, high: int) -> int:
        """All chance comes through `random()`, the one method that Python keeps the same in every version."""
        return low + int(self._random.random() * (high - low + 1))

    def pick(self, *items: T) -> T:
        return items[self.between(0, len(items) - 1)]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return sorted(items, key=lambda _: self._random.random())

    def lots(self, low: int = 1, high: int = 9) -> int:
        return self.between(low, high) * ROUND_LOT

    def part_of(self, qty: int) -> int:
        """Some round lots of it, but not all. Starting at a third keeps one lot from being a good guess."""
        lots = qty // ROUND_LOT
        return self.lots(-(-lots // 3), lots - 1)

    def sizes(self, count: int, low: int = 2, high: int = 12) -> list[int]:
        """All different."""
        return [lots * ROUND_LOT for lots in self.shuffled(range(low, high + 1))[:count]]

    def parts(self, total: int, count: int) -> list[int]:
        """Round lots that add up to `total`."""
        cuts = [0, *sorted(self.shuffled(range(ROUND_LOT, total, ROUND_LOT))[: count - 1]), total]
        return [high - low for low, high in pairwise(cuts)]

    def steps(self, count: int, start: int = 1) -> list[int]:
        """Rising prices, with a gap here and there."""
        found = [start + self.between(0, 2)]
        while len(found) < count:
            found.append(found[-1] + self.between(1, 3))
        return found

    def at(self, cents: int) -> int:
        return self.base + self.sign * cents * CENT

    def yours(self, qty: int, cents: int | None, side: Side | None = None, **terms: Any) -> Order:
        return Order(side or self.mine, qty, None if cents is None else self.at(cents), **terms)

    def firm(self, side: Side, qty: int, cents: int | None, **terms: Any) -> Order:
        """An order of a firm that has no other."""
        name = self._firms.pop()
        return self.yours(qty, cents, side, id=name, by=name, **terms)

    def waits(self, side: Side, qty: int, cents: int, **terms: Any) -> Order:
        order = self.firm(side, qty, cents, **terms)
        self.setup.append(order)
        if order.display or order.type == "hunter":
            self.needs("ladder.hidden")
        return order

    def arrives(self, side: Side, qty: int, cents: int, **terms: Any) -> Order:
        """Told of and not drawn, because the book would show its turn."""
        order = self.firm(side, qty, cents, **terms)
        self.then(order)
        if order.display or order.type == "hunter":
            self.needs("ladder.hidden")
        return order

    def you_wait(self, qty: int, cents: int) -> None:
        self.setup.append(self.yours(qty, cents, id=YOURS))
        self.say(f"You have [a bid] waiting for {qty:,} at {money(self.at(cents))}.")

    def depth(self, side: Direction, count: int, start: int = 1) -> list[tuple[int, int]]:
        """One order at each of some prices, from `start` outwards. Gives their cents and sizes."""
        way = 1 if side == self.theirs else -1
        levels = [
            (way * n, qty) for n, qty in zip(self.steps(count, way * start), self.sizes(count), strict=True)
        ]
        for cents, qty in levels:
            self.waits(side, qty, cents)
        return levels

    def quote(
        self, venue: str, theirs: int | None, size: int = 0, *, mine: int | None = None, hidden: int = 0
    ) -> Quote:
        """A venue's quote on the side that you would trade with, on your own side, or both."""
        far = None if theirs is None else QuoteSide(self.at(theirs), size or self.lots(2), hidden)
        near = None if mine is None else QuoteSide(self.at(mine), self.lots(2))
        self.needs("routing.hidden" if hidden else "routing")
        return Quote(venue, near, far) if self.sign > 0 else Quote(venue, far, near)

    def venues(self, count: int) -> list[str]:
        return self.shuffled(list(self.settings.venues))[:count]

    def under(self, **settings: Any) -> None:
        self.settings = replace(self.settings, **settings)

    def needs(self, *parts: str) -> None:
        self.show += [part for part in parts if part not in self.show]

    def given(self, *commands: Command) -> None:
        """Part of the set-up, which the panels show."""
        self.setup += commands

    def say(self, text: str) -> None:
        self._said.append(self.mirrored(text))

    def then(self, *commands: Command) -> None:
        """Commands that the question tells of and asks about."""
        self.asked += commands

    def mirrored(self, text: str) -> str:
        def word(match: re.Match[str]) -> str:
            this, bar, that = match[1].partition("|")
            return this if self.sign > 0 else that if bar else _MIRROR[this]

        return re.sub(r"\[(.+?)\]", word, text)

    def ask(self, question: str, about: str, method: str, *beliefs: Belief, kind: Kind = "number") -> Case:
        text = self.worded([tell(command) for command in self.asked], question)
        return Case(kind, text, self.mirrored(method), beliefs, self.mirrored(about))

    def worded(self, told: Sequence[str], question: str) -> str:
        steps = " ".join(told) if len(told) < 3 else "\n".join(f"{n}. {s}" for n, s in enumerate(told, 1))
        return "\n\n".join(filter(None, [" ".join(self._said), steps, self.mirrored(question)]))

    def your_shares(self, method: str, *beliefs: Belief) -> Case:
        return self.ask("How many shares do you [buy] in all?", "you.[bought]", method, *beliefs)

    def your_price(self, method: str, *beliefs: Belief) -> Case:
        return self.ask("At what price is your order now waiting?", "you.[bid|ask]", method, *beliefs)

    def sent_to(self, venue: str, method: str, *beliefs: Belief) -> Case:
        question = f"How many shares are sent to {venue_name(venue)}?"
        return self.ask(question, f"venues.{venue}.routed", method, *beliefs)

    def rank(self, method: str, *beliefs: Belief) -> Case:
        return self.ask(
            "Which waiting order trades first, and which next? Put them in order.",
            "fills",
            method,
            *beliefs,
            kind="order",
        )

    def sweep(self, cents: int, method: str, *beliefs: Belief) -> Case:
        """Rank the orders on your side, by an order large enough for all that reach this price."""
        orders = [c for c in (*self.setup, *self.asked) if isinstance(c, Order) and c.side == self.mine]
        self.then(self.firm(self.theirs, sum(order.qty for order in orders), cents))
        return self.rank(method, *beliefs)

    def last_price(self, method: str, *beliefs: Belief) -> Case:
        question = "Point at the price at which your last share trades."
        return self.ask(question, "you.[paid]", method, *beliefs, kind="point")

    def future(
        self, goal: Mapping[str, object], name: str = "", *then: Command, before: Sequence[Command] = ()
    ) -> Future:
        conditions = {self.mirrored(fact): self.mirrored(str(wanted)) for fact, wanted in goal.items()}
        return Future(self.mirrored(name), conditions, tuple(before), then)

    def choose(
        self, goal: str, options: Sequence[Order], futures: Sequence[Future], method: str, *beliefs: Belief
    ) -> Case:
        case = self.ask(f"{goal} Which order does that?", "", method, *beliefs, kind="choice")
        return case._replace(options=self.shuffled(options), futures=futures)

    def task(
        self, goal: str, options: Sequence[Order], futures: Sequence[Future], method: str, *beliefs: Belief
    ) -> Case:
        """The options are not shown. They are the model answer, and what each belief would send."""
        self.needs("ticket")
        case = self.ask(f"{goal} Use one order.", "", method, *beliefs, kind="task")
        return case._replace(options=options, futures=futures)


Form = Callable[[Draw], Case]


def either(*forms: Form) -> Form:
    return lambda d: d.pick(*forms)(d)


class Skill(NamedTuple):
    """`lessons` are the slugs of the lessons that teach it, and `levels` write its cases."""

    slug: str
    name: str
    aim: str
    track: str
    lessons: tuple[str, ...]
    levels: tuple[Form, ...]
