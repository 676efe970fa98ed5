"""Moments that are worth a second look, whatever a trader did."""

from sandbox.debriefs.advice import Advice
from sandbox.debriefs.play import Play
from sandbox.debriefs.words import a_share, middle, shares
from sandbox.explaining.figures import money


def largest_trade(play: Play) -> Advice | None:
    """It may be a client's block."""
    tape = play.tape
    trades = [(fill.shares, fill.price, fill.position - 1, fill.mid, fill.later) for fill in play.fills]
    for deal in play.blocks:
        mids = (tape.mids[at] or deal.price for at in (deal.position, tape.later(deal.position)))
        trades.append((deal.shares, deal.price, deal.position, next(mids), next(mids)))
    if not trades:
        return None
    qty, price, position, mid, later = max(trades, key=lambda trade: abs(trade[0]))
    return Advice(
        title="Look again at your largest trade",
        tone="note",
        money=0,
        happened=f"You {'bought' if qty > 0 else 'sold'} {shares(qty)} at {money(price)}, when the middle of "
        f"the quote was {middle(mid)}. A little later it was {'still ' * (mid == later)}{middle(later)}.",
        next_time="Before each order, say why the other side would agree to it. Afterwards, see if the price "
        "bore you out.",
        position=position,
        lesson="adverse-selection",
    )


def widest_spread(play: Play) -> Advice:
    points = [point for point in play.tape.points if point.position >= play.entrant.came]
    point = max(points or play.tape.points[-1:], key=lambda point: point.spread or 0)
    if point.bid and point.ask and (spread := point.spread or 0) > 0:
        happened = (
            f"At its widest the spread was {a_share(spread)}: the best bid was {money(point.bid)}, and the "
            f"best offer {money(point.ask)}."
        )
    else:
        happened = "There was never a bid with an offer above it, so anyone could have named both prices."
    return Advice(
        title="The spread was there to be earned",
        tone="note",
        money=0,
        happened=happened,
        next_time="Rest a small bid and a small offer at the best prices, or just inside them. If both "
        "trade, you keep the difference.",
        position=point.position,
        lesson="making-a-market",
    )
