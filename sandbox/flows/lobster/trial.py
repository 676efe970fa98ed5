"""Playing a recording with nobody else trading, to see that it keeps to the record."""

from collections import Counter
from collections.abc import Iterator

from engine import Advance, Market, Settings
from engine.events import Rejected, Traded
from sandbox.flows.recorded import TICK, Cue, commands_for
from sandbox.scenarios.nodes import ScenarioError

LEAST_REPRODUCED = 0.95
MOST_INVENTED = 0.02  # trades that never took place, for each that did


def try_out(settings: Settings, cues: list[Cue], counts: Counter[str]) -> Iterator[Market]:
    """The market after each cue. The clock can stand still, since no order waits on it."""
    market = Market(settings)
    market.apply(Advance(TICK))
    for cue in cues:
        for command in commands_for(cue, market):
            events = market.apply(command)
            counts["rejected"] += isinstance(events[0], Rejected)
            trades = [(t.buy if cue.buy else t.sell, t.qty, t.price) for t in events if isinstance(t, Traded)]
            if cue.action == "take" and trades == [(str(cue.order), cue.qty, cue.price)]:
                counts["reproduced"] += 1
            else:
                counts["invented"] += len(trades)
        yield market


def judge(counts: Counter[str]) -> None:
    executions, reproduced, invented = counts["executions"], counts["reproduced"], counts["invented"]
    if reproduced < LEAST_REPRODUCED * executions or invented > MOST_INVENTED * executions:
        raise ScenarioError(
            0,
            f"this file cannot be replayed truthfully. A trial run reproduced {reproduced:,} of its "
            f"{executions:,} visible executions, and made {invented:,} that never took place. "
            "Its rows may have been edited, or be of more than one stock: upload it as LOBSTER sent it",
        )
