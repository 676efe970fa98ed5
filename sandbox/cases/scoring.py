"""A trader's score in a round. It is stored, so it holds figures and not the means to work them out."""

from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime, timedelta

from msgspec import Struct

from engine import Market
from engine.events import Traded
from sandbox.cases.round import Round
from sandbox.flows.flow import SIMULATED
from sandbox.scenarios.observing import taker_of

OFF_TARGET = "Shares off the target"
NOT_PROVIDED = "Shares not provided"
CARRIED = "Shares carried for a minute"
TOO_FAST = "Shares traded too fast"
_MINUTE = timedelta(minutes=1)


class Player(Struct, frozen=True):
    """A trader's number, their name in the market, and the numbers of the blocks that they accepted."""

    number: int
    name: str
    accepted: Collection[int] = ()


class Penalty(Struct, frozen=True):
    name: str
    shares: int
    rate: int

    @property
    def amount(self) -> int:
        return self.shares * self.rate


class Score(Struct, frozen=True, kw_only=True):
    """`points` is `earned` less the penalties, and more is better.

    `earned` is the `profit`, but in an execution case the mean saving against arrival and VWAP.
    The two `against` figures are costs, before penalties. `position` counts holdings and blocks.
    """

    points: int
    earned: int
    penalties: tuple[Penalty, ...]
    profit: int
    position: int
    final_value: int
    arrival: int
    vwap: int
    against_arrival: int
    against_vwap: int
    traded: int
    provided: int
    routed: int
    average: int | None
    fees: int
    blocks: int

    @property
    def took_part(self) -> bool:
        return bool(self.traded or self.blocks)


def scores(round_: Round, market: Market, players: Iterable[Player], value: int | None = None) -> list[Score]:
    """One pass over the trades. While the round runs, give a `value` that students may know."""
    own: defaultdict[str | None, list[Traded]] = defaultdict(list)
    tape = []  # without trades between two people, by which friends could set the VWAP
    for trade in market.trades:
        if trade.number not in market.broken_trades:
            for name in {trade.buyer, trade.seller}:
                own[name].append(trade)
            if not _between_people(trade):
                tape.append(trade)
    totals, final = _totals(tape), value or round_.final_value
    return [_score(round_, market, player, own[player.name], totals, final) for player in players]


def _between_people(trade: Traded) -> bool:
    return all(name and name not in SIMULATED for name in (trade.buyer, trade.seller))


def _totals(trades: Sequence[Traded]) -> tuple[int, int]:
    return sum(trade.qty for trade in trades), sum(trade.qty * trade.price for trade in trades)


def _score(
    round_: Round, market: Market, player: Player, own: list[Traded], tape: tuple[int, int], final: int
) -> Score:
    role, account = round_.role(player.number), market.account(player.name)
    blocks = round_.taken(player.number, player.accepted)
    arrival = round_.arrival
    position = account.position + round_.held(player.number, player.accepted)
    cash = account.cash - account.fees - sum(block.shares * block.price for block in blocks)
    # The VWAP leaves out the trader's own trades, or one big order would set its own benchmark.
    shares, worth = _totals([trade for trade in own if not _between_people(trade)])
    vwap = round((tape[1] - worth) / (tape[0] - shares)) if tape[0] > shares else arrival
    target = role.target or 0
    paid = (target - position) * final - cash  # what is left undone is done at the final value
    against_arrival, against_vwap = (paid - (target - role.holding) * price for price in (arrival, vwap))
    profit = cash + position * final - role.holding * arrival
    earned = -(against_arrival + against_vwap) // 2 if round_.case.scoring.kind == "execution" else profit
    provided = sum(t.qty for t in own if player.name != taker_of(t))
    rates = round_.case.scoring
    penalties = (
        Penalty(OFF_TARGET, 0 if role.target is None else abs(target - position), rates.off_target),
        Penalty(NOT_PROVIDED, max(role.to_provide - provided + _swapped(player, own), 0), rates.not_provided),
        Penalty(CARRIED, _carried(round_, player, own, market.now), rates.carried),
        Penalty(TOO_FAST, _too_fast(round_, player, own), rates.too_fast),
    )
    traded, value = _totals(own)
    return Score(
        points=earned - sum(penalty.amount for penalty in penalties),
        earned=earned,
        penalties=tuple(penalty for penalty in penalties if penalty.amount),
        profit=profit,
        position=position,
        final_value=final,
        arrival=arrival,
        vwap=vwap,
        against_arrival=against_arrival,
        against_vwap=against_vwap,
        traded=traded,
        provided=provided,
        routed=sum(trade.qty for trade in own if trade.venue),
        average=round(value / traded) if traded else None,
        fees=account.fees,
        blocks=len(blocks),
    )


def _swapped(player: Player, own: list[Traded]) -> int:
    """Shares provided to people and also taken from them: friends could pass a lot round to meet a quota."""
    between = [trade for trade in own if _between_people(trade) and trade.buyer != trade.seller]
    taken = sum(t.qty for t in between if player.name == taker_of(t))
    return min(taken, _totals(between)[0] - taken)


def _carried(round_: Round, player: Player, own: list[Traded], now: datetime) -> int:
    """Shares long or short, times minutes. A block counts from when its offer would have expired."""
    start, name = round_.settings.start, player.name
    changes = [(t.time - start, t.qty * ((t.buyer == name) - (t.seller == name))) for t in own]
    changes += [(block.expires, block.shares) for block in round_.taken(player.number, player.accepted)]
    position, since, total = round_.role(player.number).holding, timedelta(0), 0.0
    for at, shares in [*sorted(change for change in changes if change[0] <= now - start), (now - start, 0)]:
        total += abs(position) * ((at - since) / _MINUTE)
        position, since = position + shares, at
    return round(total)


def pace_of(round_: Round, number: int) -> int:
    """Only in a class, whose market is too large to react to one student's size as it would alone."""
    return round_.role(number).pace if round_.crowd > 1 else 0


def _too_fast(round_: Round, player: Player, own: list[Traded]) -> int:
    pace = pace_of(round_, player.number)
    return _against_pace(pace, own)[0] if pace else 0


def room_to_trade(pace: int, own: list[Traded], now: datetime) -> int:
    """The shares that could be traded now without a penalty."""
    return pace - sum(qty for at, qty in _against_pace(pace, own)[1] if now - at < _MINUTE)


def _against_pace(pace: int, own: list[Traded]) -> tuple[int, deque[tuple[datetime, int]]]:
    """Shares traded beyond the pace in any minute, each counted once; and the latest that were within it."""
    allowed: deque[tuple[datetime, int]] = deque()
    room, over = pace, 0
    for trade in own:
        while allowed and trade.time - allowed[0][0] >= _MINUTE:
            room += allowed.popleft()[1]
        within = min(trade.qty, room)
        allowed.append((trade.time, within))
        room, over = room - within, over + trade.qty - within
    return over, allowed
