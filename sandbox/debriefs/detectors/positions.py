"""What a trader held, and whether they did what their role asked."""

from engine.prices import DOLLAR
from sandbox.cases.scoring import CARRIED, OFF_TARGET
from sandbox.debriefs.advice import Advice
from sandbox.debriefs.detectors.taking import well_timed
from sandbox.debriefs.play import Play, volume
from sandbox.debriefs.words import cash, count, held, shares, span

LAST_PART = 0.15  # of a round


def idle(play: Play) -> Advice | None:
    if play.took_part:
        return None
    happened = "You sent no orders."
    next_time = (
        "Start small. Buy 100 shares with a market order and offer them with a limit order, "
        "and watch what each one does."
    )
    if orders := play.tape.orders[play.entrant.name]:
        happened = f"You sent {count(orders, 'order')}, but no trade came of it."
        next_time = (
            "A limit order trades only if someone comes to its price. Decide how long you will wait, and "
            "then move it closer or take the other side's price."
        )
    return Advice(
        title="You did not trade",
        tone="missed",
        money=0,
        happened=happened,
        next_time=next_time,
        position=max(play.entrant.came, play.tape.points[0].position),
        lesson="market-and-limit",
    )


def _off_target(play: Play) -> int:
    return 0 if not play.role or play.role.target is None else play.role.target - play.held_at(play.tape.end)


def _last_part(play: Play) -> int:
    """The position at which it begins."""
    return play.tape.at(play.tape.times[-1] - LAST_PART * play.elapsed(play.tape.end))


def unfinished(play: Play) -> Advice | None:
    if not (left := _off_target(play)):
        return None
    penalty = play.penalty(OFF_TARGET)[1]
    return Advice(
        title="You did not reach your target",
        tone="cost",
        money=penalty,
        happened=f"At the close you still had {shares(left)} to {'buy' if left > 0 else 'sell'}"
        + (f", which cost a penalty of {cash(penalty / abs(left))} each." if penalty else "."),
        next_time="Check your position against the clock each minute. Near the end, cancel what is resting "
        "and take the rest: the spread is usually less than the penalty.",
        position=_last_part(play),
        lesson="measuring-execution",
    )


def finished_late(play: Play) -> Advice | None:
    if play.kind != "execution" or not play.round or play.elapsed(play.tape.end) < play.round.case.length:
        return None
    since = _last_part(play)
    late = [fill for fill in play.taken if fill.position > since]
    cost = sum(fill.fee - fill.spread for fill in late)
    if 2 * volume(late) <= volume(play.fills) or cost <= 0:
        return None
    return Advice(
        title="You left it late",
        tone="cost",
        money=cost,
        happened=f"You took {shares(volume(late))}, "
        f"{volume(late) / volume(play.fills):.0%} of your trading, in "
        f"the last {span(play.tape.times[-1] - late[0].time)}. By then you had to pay whatever was asked.",
        next_time="Set a pace at the start, such as a tenth of the order in each tenth of the time, "
        "and keep to it.",
        position=late[0].sent - 1,
        lesson="measuring-execution",
    )


def finished(play: Play) -> Advice | None:
    score = play.entrant.score
    if not (score and play.fills and play.role) or play.role.target is None or _off_target(play):
        return None
    saved = max(score.earned, 0) if play.kind == "execution" else 0
    return Advice(
        title="You finished on target",
        tone="earned",
        money=saved,
        happened=f"You ended {held(play.role.target) if play.role.target else 'with no shares'}, "
        "as your role asked" + (", and at a better price than your benchmark." if saved else "."),
        next_time="With the job safely done, work on the price. Start with your largest cost, below.",
        position=play.fills[-1].position,
        lesson="measuring-execution",
    )


def _peak(play: Play) -> tuple[int, int]:
    """The largest position, and when it was first held."""
    position, qty = max(play.held.items(), key=lambda item: abs(item[1]), default=(0, 0))
    return qty, max(position, play.tape.points[0].position)


def _by_choice(play: Play) -> bool:
    """An order that must be worked, or a bet on a final value, is meant to be held."""
    return play.took_part and play.kind not in ("execution", "discovery")


def _met_news(play: Play) -> bool:
    """If so, the news explains what holding made or lost."""
    return any(play.held_at(jolt.position) for jolt in play.news) or any(map(play.on_news, play.fills))


def _from_holding(play: Play) -> int:
    """The holding term, less any part that only offsets the move after a resting order closed a position."""
    holding = 0 if _met_news(play) else play.split.holding
    if holding and play.kind == "arbitrage":  # a gap's closing is judged with the trade
        holding -= sum(fill.move for fill in play.taken)
    return sorted((0, holding, holding + play.split.adverse))[1]


def _held_for_news(play: Play) -> bool:
    """Whether most of the carrying was done while news was moving the price."""
    balance = 0
    for point in play.tape.points if play.news else ():
        moving = any(jolt.position < point.position <= jolt.settled for jolt in play.news)
        balance += abs(play.held_at(point.position)) * (1 if moving else -1)
    return balance > 0


def carried(play: Play) -> Advice | None:
    lost, penalty = max(-_from_holding(play), 0), 0 if _held_for_news(play) else play.penalty(CARRIED)[1]
    if not _by_choice(play) or lost + penalty < DOLLAR:
        return None
    qty, position = _peak(play)
    costs = [f"moves in the price while you held shares cost {cash(lost)}"] * bool(lost)
    costs += [f"the penalty for carrying them was {cash(penalty)}"] * bool(penalty)
    return Advice(
        title="You carried a position",
        tone="cost",
        money=lost + penalty,
        happened=f"You were {held(qty)} at the most: {', and '.join(costs)}.",
        next_time="Shares that you hold are a bet on the next move. Unless you know something, trade back "
        "towards zero soon after each fill.",
        position=position,
        lesson="making-a-market",
    )


def lucky(play: Play) -> Advice | None:
    gain = _from_holding(play)
    if not _by_choice(play) or gain < DOLLAR or 2 * gain < play.split.profit or well_timed(play):
        return None
    qty, position = _peak(play)
    rest = play.split.profit - gain
    return Advice(
        title="The price happened to go your way",
        tone="luck",
        money=gain,
        happened=f"You were {held(qty)} at the most, and on balance the price's moves made you {cash(gain)}. "
        f"Without that you would have {'made' if rest >= 0 else 'lost'} {cash(rest)}.",
        next_time="The same position could as easily have lost that much. Judge your trading by the rest.",
        position=position,
        lesson="making-a-market",
    )
