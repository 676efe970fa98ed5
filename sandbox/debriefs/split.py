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
    settlement: int

    @property
    def profit(self) -> int:
        return self.fees + self.spread + self.adverse + self.holding + self.blocks + self.settlement


def split(tape: Tape, fills: Sequence[Fill], deals: Sequence[Deal], final: int) -> Split:
    """Each share goes from its price to the middle then, a horizon on, at the close, and to `final`."""
    close = tape.mids[-1] or final
    worth = [
        (deal, deal.price if deal.offer is None else tape.mids[deal.position] or close) for deal in deals
    ]
    return Split(
        fees=-sum(fill.fee for fill in fills),
        spread=sum(fill.spread for fill in fills),
        adverse=sum(fill.move for fill in fills),
        holding=sum(fill.shares * (close - fill.later) for fill in fills)
        + sum(deal.shares * (close - mid) for deal, mid in worth),
        blocks=sum(deal.shares * (mid - deal.price) for deal, mid in worth),
        settlement=(sum(fill.shares for fill in fills) + sum(deal.shares for deal in deals))
        * (final - close),
    )


def to_the_cent(amounts: Sequence[int]) -> list[int]:
    """The running totals are rounded, so every subtotal is the one that other pages show."""
    totals = (round(total, -2) for total in accumulate(amounts, initial=0))
    return [after - before for before, after in pairwise(totals)]
