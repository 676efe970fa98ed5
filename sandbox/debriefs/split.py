"""Where a profit came from. The formulas are in docs/debrief.md."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from msgspec import Struct

from sandbox.debriefs.records import Deal, Fill
from sandbox.debriefs.tape import Tape


class Split(Struct, frozen=True, kw_only=True):
    """It is stored. Each term is a gain, so fees that were paid are below zero."""

    fees: int
    spread: int
    adverse: int
    holding: int
    blocks: int

    @property
    def profit(self) -> int:
        return self.fees + self.spread + self.adverse + self.holding + self.blocks


def split(tape: Tape, fills: Sequence[Fill], deals: Sequence[Deal], final: int) -> Split:
    """Each share goes from its price to the middle then, and on to `final`.

    Only a resting order can be adversely selected. The move after an order that took is mostly its own
    impact, which would show as a gain there and a loss in holding.
    """
    worth = [
        (deal, deal.price if deal.offer is None else tape.mids[deal.position] or final) for deal in deals
    ]
    adverse = sum(fill.move for fill in fills if fill.provided)
    moves = sum(fill.shares * (final - fill.mid) for fill in fills)
    return Split(
        fees=-sum(fill.fee for fill in fills),
        spread=sum(fill.spread for fill in fills),
        adverse=adverse,
        holding=moves - adverse + sum(deal.shares * (final - mid) for deal, mid in worth),
        blocks=sum(deal.shares * (mid - deal.price) for deal, mid in worth),
    )


def to_the_cent(amounts: Sequence[int]) -> list[int]:
    """The running totals are rounded, so every subtotal is the one that other pages show."""
    totals = (round(total, -2) for total in accumulate(amounts, initial=0))
    return [after - before for before, after in pairwise(totals)]
