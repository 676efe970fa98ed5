"""What became of a trader's resting orders."""

from datetime import timedelta

from engine.ledger import CREDITS
from engine.prices import CENT
from sandbox.cases.scoring import NOT_PROVIDED
from sandbox.debriefs.advice import Advice
from sandbox.debriefs.play import Jolt, Play, volume
from sandbox.debriefs.records import Fill, Point, Wait
from sandbox.debriefs.words import a_share, cash, middle, shares, span
from sandbox.explaining.figures import money

LONG_WAIT, LONG_WAIT_IN_CHANGES = timedelta(minutes=1), 10


def _quote(shares_: int) -> str:
    return "bid" if shares_ > 0 else "offer"


def _stale(play: Play) -> list[tuple[Fill, Jolt]]:
    """Fills of orders that were priced before news, and lost by it."""
    found = []
    for fill in play.provided:
        missed = (jolt for jolt in play.news if jolt.covers(fill) and fill.sent <= jolt.position)
        if (jolt := next(missed, None)) and fill.shares * jolt.move < 0 and fill.gain_at(jolt.after) < 0:
            found.append((fill, jolt))
    return found


def _fresh(play: Play) -> list[Fill]:
    stale = {fill for fill, _ in _stale(play)}
    return [fill for fill in play.provided if fill not in stale]


def picked_off(play: Play) -> Advice | None:
    if not (stale := _stale(play)):
        return None
    worst, jolt = min(stale, key=lambda pair: pair[0].gain_at(pair[1].after))
    return Advice(
        title="Your quote was picked off after news",
        tone="cost",
        money=-sum(fill.gain_at(jolt.after) for fill, jolt in stale),
        happened=f"Your {_quote(worst.shares)} at {money(worst.price)} was still there after the news, while "
        f"the price went from {cash(jolt.before)} to {cash(jolt.after)}. Quicker traders took "
        f"{shares(volume(fill for fill, _ in stale))} from you at prices that were out of date.",
        next_time="When news breaks, cancel first and think second. You can cancel during a halt, too.",
        position=worst.position - 1,
        lesson="adverse-selection",
    )


def adversely_selected(play: Play) -> Advice | None:
    fills = _fresh(play)
    move, earned = sum(fill.move for fill in fills), sum(fill.spread - fill.fee for fill in fills)
    if move >= 0 or earned + move >= 0:
        return None
    worst = min(fills, key=lambda fill: fill.move)
    earnings = f"the {cash(earned)} that they earned" if earned > 0 else "anything that they earned"
    return Advice(
        title="Your orders filled just before the price turned",
        tone="cost",
        money=-move,
        happened=f"Moves soon after your resting orders traded cost more than {earnings}. At worst, your "
        f"{_quote(worst.shares)} traded {shares(worst.shares)} at {money(worst.price)}, and the price "
        f"{'fell' if worst.shares > 0 else 'rose'} to {middle(worst.later)}.",
        next_time="People trade with you when it suits them. Show less, and move your price when the "
        "other quotes move, or peg it.",
        position=worst.position - 1,
        lesson="adverse-selection",
    )


def _how_long(play: Play, wait: Wait) -> str:
    """Empty if it was not long."""
    if not play.tape.timed:
        changes = wait.last - wait.first
        return f"{changes:,} trades and changes of price" if changes >= LONG_WAIT_IN_CHANGES else ""
    time = play.tape.points[wait.last].time - play.tape.points[wait.first].time
    return span(time) if time >= LONG_WAIT else ""


def _longest(play: Play, behind: bool) -> tuple[Wait, list[Point]] | None:
    waits = play.tape.queues.waits.get(play.entrant.name, ())
    if not (long := [wait for wait in waits if bool(wait.gaps) == behind and _how_long(play, wait)]):
        return None
    wait = max(long, key=lambda wait: abs(wait.shares) * (wait.last - wait.first))
    return wait, play.tape.points[wait.first : wait.last + 1]


def _forgone(qty: int, points: list[Point]) -> int:
    """The half spread and the credit that those shares would have earned."""
    half_spread = sum(max(point.spread or CENT, 0) for point in points) // (2 * len(points))
    return abs(qty) * (half_spread + CREDITS[-1][1])


def stuck_in_queue(play: Play) -> Advice | None:
    if not (found := _longest(play, behind=False)):
        return None
    wait, points = found
    others = volume(
        fill
        for fill in play.tape.provided_at.get(wait.price, ())
        if fill.shares * wait.shares > 0 and points[0].position < fill.position <= points[-1].position
    )
    if not others:
        return None
    return Advice(
        title="You were at the back of the queue",
        tone="missed",
        money=_forgone(min(abs(wait.shares), others), points),
        happened=f"Your {abs(wait.shares):,}-share {_quote(wait.shares)} at {money(wait.price)} had the best "
        f"price for {_how_long(play, wait)}, and got nothing. Other orders at that price traded "
        f"{shares(others)} meanwhile.",
        next_time="At one price, the earliest order trades first. Compare the shares ahead of you with how "
        "fast they trade. If there is not time, improve the price or take.",
        position=points[len(points) // 2].position,
        lesson="queues-and-rebates",
    )


def rested_behind(play: Play) -> Advice | None:
    if not (found := _longest(play, behind=True)):
        return None
    wait, points = found
    quote, way = _quote(wait.shares), "below" if wait.shares > 0 else "above"
    return Advice(
        title="Your order waited where nobody was trading",
        tone="missed",
        money=_forgone(wait.shares, points),
        happened=f"Your {abs(wait.shares):,}-share {quote} at {money(wait.price)} sat behind the market for "
        f"{_how_long(play, wait)}, on average {a_share(wait.gaps / len(points))} {way} the best {quote}.",
        next_time=f"Better prices always trade first. To earn the spread, move up to the best {quote}, "
        "or peg your order so that it follows.",
        position=points[len(points) // 2].position,
        lesson="priority",
    )


def showed_too_much(play: Play) -> Advice | None:
    if not play.round or not (each := play.round.case.traders.large_size):
        return None
    large, points = each * play.round.crowd, play.tape.points
    waits = play.tape.queues.waits.get(play.entrant.name, ())
    seen = [wait for wait in waits if wait.shown > large and not wait.gaps]
    at = sorted({n for wait in seen for n in range(wait.first, wait.last)})
    time = sum((points[n + 1].time - points[n].time for n in at), timedelta(0))
    if time < LONG_WAIT:
        return None
    most = max(seen, key=lambda wait: wait.shown)
    return Advice(
        title="You showed too much",
        tone="missed",
        money=_forgone(most.shown, [points[n] for n in at]),
        happened=f"Your {_quote(most.shares)} showed up to {shares(most.shown)}, and more than {large:,} for "
        f"{span(time)}. {'Sellers' if most.shares > 0 else 'Buyers'} held back for a better price.",
        next_time="Show a small part, and keep the rest in reserve or send it in slices. Take some when you "
        "fall behind, since waiting alone may not finish the order.",
        position=points[most.first].position,
        lesson="depth-and-impact",
    )


def provided_too_little(play: Play) -> Advice | None:
    short, penalty = play.penalty(NOT_PROVIDED)
    if not penalty or not play.role:
        return None
    return Advice(
        title="You provided too little",
        tone="cost",
        money=penalty,
        happened=f"Your resting orders had to trade {shares(play.role.to_provide)}, "
        f"and fell {short:,} short.",
        next_time="Keep a bid and an offer at the best prices all the time, and replace each one that fills.",
        position=play.tape.points[len(play.tape.points) // 2].position,
        lesson="making-a-market",
    )


def earned_the_spread(play: Play) -> Advice | None:
    fills = _fresh(play)
    earned, move = sum(fill.spread - fill.fee for fill in fills), sum(fill.move for fill in fills)
    if earned <= 0 or earned + move <= 0:
        return None
    kept = f", and moves against you took back only {cash(move)}" if round(move, -2) < 0 else ""
    return Advice(
        title="You let others come to you",
        tone="earned",
        money=earned + min(move, 0),
        happened=f"Your resting orders traded {shares(volume(fills))}. They earned {cash(earned)} in spread "
        f"and credits{kept}.",
        next_time="Patience pays most at the front of the queue, so join a price early and keep your place.",
        position=max(fills, key=lambda fill: fill.net).position - 1,
        lesson="queues-and-rebates",
    )
