"""One round of a case: its market, and what each trader is told. All of it follows from the arguments."""

from collections.abc import Collection
from datetime import timedelta
from functools import cached_property
from hashlib import sha256
from math import cbrt
from random import Random

from msgspec.structs import replace

from engine import Market
from engine.prices import CENT
from sandbox.cases import dealing
from sandbox.cases.case import Case, Role
from sandbox.cases.dealing import Block, Estimate, Headline
from sandbox.flows.flow import open_book
from sandbox.flows.story import Shock, Story
from sandbox.flows.traders import Traders

HOLDERS = 8  # sets of estimates among the simulated traders
_SECOND = timedelta(seconds=1)


class Round:
    """Rounds and traders are numbered from 1, and times are from the round's start.

    `crowd` is how many people share the book. The `secret` is mixed into every draw, so that
    knowing the seed, or playing it elsewhere, tells nothing of a round that is marked.
    """

    def __init__(self, case: Case, seed: int, number: int = 1, crowd: int = 1, secret: str = "") -> None:
        self.case, self.seed, self.number, self.crowd, self.secret = case, seed, number, max(crowd, 1), secret
        self._draw = 1 if case.same_flow else number
        rulebooks = case.rulebooks or (case.market.rulebook,)
        self.settings = replace(case.market, rulebook=rulebooks[(number - 1) % len(rulebooks)])
        self._flow_seed = seed if self._draw == 1 and not secret else self._rng("flow").getrandbits(128)
        self._news = [dealing.news(item, self._rng(f"news {n}")) for n, item in enumerate(case.news)]
        self._offset = dealing.offset(case.estimates, self._rng("final")) if case.estimates else 0

    def _rng(self, purpose: str) -> Random:
        return Random(sha256(f"{self.secret} {self.seed} {self._draw} {purpose}".encode()).digest())

    @cached_property
    def flow(self) -> Traders:
        """A class gets as much flow a head as one trader does. With `scarce_depth` the book grows more
        slowly, or one student's whole order would fit at the best price."""
        shocks = (
            Shock(told.at // _SECOND, (told.resumes or told.at) // _SECOND, move / CENT)
            for told, move in self._news
        )
        holders = zip(*(self._estimates(f"holder {n}") for n in range(HOLDERS)), strict=True)
        story = Story(
            shocks=tuple(shocks),
            estimates=tuple((held[0].at // _SECOND, tuple(e.value / CENT for e in held)) for held in holders),
            depth=cbrt(self.crowd) if self.case.scarce_depth else self.crowd,
            crowd=self.crowd,
        )
        return Traders(self.case.traders, self._flow_seed, self.settings, story)

    def open_market(self) -> Market:
        market = Market(self.settings)
        open_book(self.flow, market)
        return market

    @cached_property
    def arrival(self) -> int:
        """The middle of the NBBO at the start."""
        nbbo = self.open_market().nbbo()
        return (nbbo.bid + nbbo.ask) // 2 if nbbo.bid and nbbo.ask else self.case.traders.opening * CENT

    def value(self, at: timedelta) -> int:
        """The true value, which nobody's trading moves. It is secret until the round is over."""
        if self.case.estimates:
            return self.case.traders.opening * CENT + self._offset
        return self.flow.fair_value(self.settings.start + at)

    def honest_prices(self, at: timedelta) -> tuple[int, int]:
        """The range in which the price may stand with nobody pushing it, while it finds the value."""
        value = self.value(at)
        if self.case.estimates:
            moves = [value - self.case.traders.opening * CENT]
        else:
            moves = self.flow.unheeded_news(self.settings.start + at)
        return value - sum(max(move, 0) for move in moves), value - sum(min(move, 0) for move in moves)

    @property
    def final_value(self) -> int:
        """At which every position settles."""
        return self.value(self.case.length)

    def news(self, until: timedelta) -> list[Headline]:
        return [told for told, _ in self._news if told.at <= until]

    def role(self, trader: int) -> Role:
        return self.case.roles[(trader - 1) % len(self.case.roles)]

    def hand(self, trader: int) -> int:
        """The first trader who is dealt just what this one is, and so has the same benchmarks."""
        return trader if self.case.estimates else (trader - 1) % dealing.hands(self.case) + 1

    def estimates(self, trader: int, until: timedelta) -> list[Estimate]:
        return [each for each in self._estimates(f"hand {trader - 1}") if each.at <= until]

    def _estimates(self, holder: str) -> list[Estimate]:
        clues = self.case.estimates.clues if self.case.estimates else ()
        return [
            dealing.estimate(clue, self.final_value, self._rng(f"{holder} {n}"))
            for n, clue in enumerate(clues)
        ]

    @cached_property
    def _blocks(self) -> list[list[Block]]:
        terms, most = self.case.blocks, min(role.limit for role in self.case.roles)
        return [
            dealing.blocks(terms, self.value, self._rng("blocks"), sign, most) if terms else []
            for sign in (-1, 1)
        ]

    def blocks(self, trader: int, until: timedelta) -> list[Block]:
        """Those offered so far. Every other trader's are mirrored, so that a class is not all on one side."""
        return [block for block in self._blocks[trader % 2] if block.at <= until]

    def on_offer(self, trader: int, at: timedelta) -> list[Block]:
        return [block for block in self.blocks(trader, at) if at < block.expires]

    def taken(self, trader: int, accepted: Collection[int]) -> list[Block]:
        return [block for block in self._blocks[trader % 2] if block.number in accepted]

    def held(self, trader: int, accepted: Collection[int] = ()) -> int:
        """Shares that count towards a trader's position and limit, but that the market does not know of."""
        return self.role(trader).holding + sum(block.shares for block in self.taken(trader, accepted))
