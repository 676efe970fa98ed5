"""Which of a client's blocks a trader accepted."""

from collections.abc import Iterator

from msgspec import Struct

from sandbox.cases.dealing import Block
from sandbox.cases.robots import WORTHWHILE
from sandbox.debriefs.advice import Advice
from sandbox.debriefs.play import Play
from sandbox.debriefs.words import a_share, cash, count, shares
from sandbox.explaining.figures import money


class _Offer(Struct, frozen=True):
    """A block, and the `quote` at which it could be unwound when it was answered, or else offered."""

    block: Block
    accepted: bool
    position: int
    quote: int

    @property
    def edge(self) -> int:
        return self.block.shares * (self.quote - self.block.price)

    def __str__(self) -> str:
        block = self.block
        return (
            f"{block.side} {shares(block.qty)} at {money(block.price)}, when the market "
            f"{'bid' if block.side == 'buy' else 'offered'} {money(self.quote)}"
        )


def _offers(play: Play) -> Iterator[_Offer]:
    tape, answers = play.tape, {deal.offer: deal for deal in play.entrant.deals}
    for block in play.round.blocks(play.entrant.number, play.elapsed(tape.end)) if play.round else ():
        answer = answers.get(block.number)
        position = answer.position if answer else tape.at(tape.times[0] + block.at)
        quote = tape.quotes[position].bid if block.side == "buy" else tape.quotes[position].ask
        if quote and position >= play.entrant.came:
            yield _Offer(block, bool(answer and answer.shares), position, quote)


def took_a_bad_one(play: Play) -> Advice | None:
    if not (bad := [offer for offer in _offers(play) if offer.accepted and offer.edge <= 0]):
        return None
    worst = min(bad, key=lambda offer: offer.edge)
    return Advice(
        title="You accepted a block with no profit in it",
        tone="cost",
        money=-sum(offer.edge for offer in bad),
        happened=f"You agreed to {worst}. Unwinding it could only lose, even before fees and your own impact."
        + (f" In all, you accepted {len(bad)} such blocks." if len(bad) > 1 else ""),
        next_time="Compare a block with the price at which you could get out, and refuse it unless it is a "
        "few cents better. Refusing is free.",
        position=worst.position,
        lesson="the-spread-as-a-cost",
    )


def refused_a_good_one(play: Play) -> Advice | None:
    limit = play.role.limit if play.role else 0
    good = [
        offer
        for offer in _offers(play)
        if not offer.accepted
        and offer.edge >= offer.block.qty * WORTHWHILE
        and abs(play.held_at(offer.position) + offer.block.shares) <= limit
    ]
    if not good:
        return None
    best = max(good, key=lambda offer: offer.edge)
    return Advice(
        title="You let a good block go",
        tone="missed",
        money=sum(offer.edge for offer in good),
        happened=f"A client asked you to {best}: {a_share(best.edge / best.block.qty)} a share in hand."
        + (f" In all, you passed up {len(good)} such blocks." if len(good) > 1 else ""),
        next_time="When a block beats the quote by more than it will cost to unwind in slices, accept it.",
        position=best.position,
        lesson="depth-and-impact",
    )


def chose_well(play: Play) -> Advice | None:
    accepted = [offer for offer in _offers(play) if offer.accepted]
    if not accepted or any(offer.edge <= 0 for offer in accepted):
        return None
    best = max(accepted, key=lambda offer: offer.edge)
    return Advice(
        title="You chose your blocks well",
        tone="earned",
        money=sum(offer.edge for offer in accepted),
        happened=f"You accepted {count(len(accepted), 'block')}, and none that was worse than the market. "
        f"The best was to {best}: {cash(best.edge)} in hand.",
        next_time="How much of that you keep depends on how cheaply you unwind.",
        position=best.position,
        lesson="depth-and-impact",
    )
