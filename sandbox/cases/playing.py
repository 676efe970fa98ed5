"""Robots playing a round, at a person's speed and under a student's limits."""

from collections import deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import timedelta

from msgspec.structs import replace

from engine import Advance, Cancel, CommandError, Market, Order
from engine.events import Direction
from engine.prices import BUY, CENT, SELL
from engine.rulebooks import rulebook_of
from engine.views import BookLevel
from sandbox.cases.class_rules import lawful, room
from sandbox.cases.dealing import Block
from sandbox.cases.round import Round
from sandbox.cases.scoring import Player, Score, pace_of, scores
from sandbox.cases.screen import Action, Screen, side_of
from sandbox.pacing import paced

LOOKS_EVERY, ACTS_AFTER = 5, 2  # seconds
READING = timedelta(seconds=6)  # before it has taken in a headline, an estimate or an offer
_SECOND = timedelta(seconds=1)

Strategy = Callable[[Screen], list[Action]]


def play(round_: Round, robots: Mapping[int, Strategy]) -> list[Score]:
    """The scores of robots that share a book, each in the seat of a trader's number."""
    market, chart = round_.open_market(), [round_.arrival]
    seats = [_Seat(round_, market, number, strategy) for number, strategy in robots.items()]
    for second in paced(range(round_.case.length // _SECOND)):
        for n, seat in enumerate(seats):
            if (second - n) % LOOKS_EVERY == 0:
                seat.look(chart)
            elif (second - n) % LOOKS_EVERY == ACTS_AFTER:
                seat.act()
        market.apply(Advance(_SECOND))
        for command in round_.flow.commands(market):
            market.apply(command)
        nbbo = market.nbbo()
        chart.append((nbbo.bid + nbbo.ask) // 2 if nbbo.bid and nbbo.ask else chart[-1])
    return scores(round_, market, [Player(seat.number, seat.name, seat.accepted) for seat in seats])


def _best(market: Market, sign: int) -> BookLevel | None:
    """The best price on one side, with all the shares that are shown at it."""
    quotes = (market.away_quote(venue)[sign == SELL] for venue in market.settings.venues)
    levels = market.feed(side_of(sign), 1) + [BookLevel(q.price, q.size) for q in quotes if q.price]
    if not levels:
        return None
    price = sign * max(sign * level.price for level in levels)
    return BookLevel(price, sum(level.shown for level in levels if level.price == price))


class _Seat:
    def __init__(self, round_: Round, market: Market, number: int, strategy: Strategy) -> None:
        self.round, self.market, self.number, self.strategy = round_, market, number, strategy
        self.name, self.role = f"ROBOT{number}", round_.role(number)
        self.accepted: set[int] = set()
        self.plan: list[Action] = []
        self.lately: deque[int] = deque(maxlen=60 // LOOKS_EVERY + 1)  # its position at a minute's looks

    @property
    def at(self) -> timedelta:
        return self.market.now - self.market.settings.start

    @property
    def position(self) -> int:
        return self.market.account(self.name).position + self.round.held(self.number, self.accepted)

    def look(self, chart: list[int]) -> None:
        market, round_, settings = self.market, self.round, self.market.settings
        bid, ask = _best(market, BUY), _best(market, SELL)
        if not bid or not ask or market.halted:
            return
        read, pace = self.at - READING, pace_of(round_, self.number)
        self.lately.append(self.position)
        screen = Screen(
            at=self.at,
            length=round_.case.length,
            role=self.role,
            position=self.position,
            room=max(pace - abs(self.position - self.lately[0]), 0) if pace else 2 * self.role.limit,
            orders=market.open_orders(self.name),
            bid=bid,
            ask=ask,
            tick=1 if ask.price < rulebook_of(settings).sub_penny_below else CENT,
            pegs=settings.listing == "nasdaq",
            chart=chart,
            news=round_.news(read),
            estimates=round_.estimates(self.number, read),
            offers=[b for b in round_.on_offer(self.number, read) if b.number not in self.accepted],
        )
        self.plan = self.strategy(screen)

    def act(self) -> None:
        plan, self.plan = self.plan, []
        for action in plan:
            with suppress(CommandError):  # refused, as a student's would be
                self._carry_out(action)

    def _room(self, side: Direction) -> int:
        return room(self.market, self.name, side, self.position, self.role.limit)

    def _carry_out(self, action: Action) -> None:
        match action:
            case Block() if self.at < action.expires and action.qty <= self._room(action.side):
                self.accepted.add(action.number)
            case Cancel():
                self.market.apply(action)
            case Order() if qty := min(action.qty, self._room("buy" if action.side == "buy" else "sell")):
                order = replace(action, by=self.name, qty=qty)
                self.market.apply(lawful(self.round.case.rules, self.market, order, self.position))
