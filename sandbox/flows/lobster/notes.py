"""What the reader is told was assumed or skipped."""

from collections import Counter

_ALWAYS = [
    "The file has no rows for the orders that took liquidity. Each execution becomes an Immediate or "
    "cancel order, which meets your orders first if they are ahead.",
    "Times are rounded up to a hundredth of a second. The sequence is kept.",
]
_COUNTED = {
    "no add": "Orders with no add row: {:,}. Each is entered where its id falls, at the size used up.",
    "late": "Orders that came into view late: {:,}. Each takes the place in its queue that its id gives it.",
    "left view": "Orders that left the file's levels and have no more rows: {:,}. Each is cancelled "
    "as it leaves.",
    "disproved": "Orders that a later row shows had gone: {:,}. Each is cancelled just before that row.",
    "stand-ins": "Stand-ins for shares that only the order book file shows: {:,}. Their ids are negative.",
    "out of turn": "Executions that passed over the head of the queue: {:,}. Each is only printed as a sale.",
    "hidden": "Hidden executions and crosses: {:,}. They set the last sale, and nobody can trade with them.",
    "halts": "Halts: {:,}. Trading stops until the file shows that it has resumed.",
    "reopening": "Executions in the cross that ends a halt: {:,}. Brut has no cross, so each is only printed "
    "as a sale, and is not in the count above.",
    "finished": "Messages about orders that were gone, or entered twice: {:,}. They are skipped.",
    "rejected": "Orders that break one of Brut's entry rules: {:,}. They are rejected.",
}


def notes_on(counts: Counter[str]) -> list[str]:
    return [*_ALWAYS, *(note.format(counts[what]) for what, note in _COUNTED.items() if counts[what] > 0)]
