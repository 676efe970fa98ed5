"""Whether each case's score rewards its skill: `python -m benchmarks.cases [SLUG or FILE ...]`.

It prints the tables of docs/case-format.md, and the figures that the teaching notes quote.
"""

import argparse
from collections.abc import Callable, Iterator, Sequence
from datetime import timedelta
from functools import partial
from itertools import groupby
from pathlib import Path
from statistics import mean, median, pstdev
from typing import Any

from engine import Advance, Order
from engine.prices import CENT, DOLLAR
from engine.views import BestQuote
from sandbox.cases.case import Case
from sandbox.cases.catalogue import CASES
from sandbox.cases.marking import alone, benchmarks, mark
from sandbox.cases.playing import Strategy, play
from sandbox.cases.reading import read_case
from sandbox.cases.robots import ROBOTS, WORTHWHILE
from sandbox.cases.round import Round
from sandbox.cases.scoring import Score
from sandbox.cases.screen import Action, Screen, side_of, sign_of

FIRST_SEED = 1000  # the cases were tuned on seeds below 100
SECOND = timedelta(seconds=1)


def _one_order(terms: Callable[[int, int], dict[str, Any]]) -> Strategy:
    """The whole order at the start, then left alone. `terms` is given its sign and the far price."""

    def act(screen: Screen) -> list[Action]:
        shares = (screen.role.target or 0) - screen.position
        if screen.orders or screen.position != screen.role.holding:
            return []
        sign = sign_of(shares)
        return [Order(side_of(shares), abs(shares), **terms(sign, screen.far(sign)))]

    return act


RIVALS = {
    "Peg": _one_order(lambda sign, far: {"peg": "regular"}),
    "Peg, reserve": _one_order(lambda sign, far: {"peg": "regular", "display": 500}),
    "Reverse peg, reserve": _one_order(lambda sign, far: {"peg": "reverse", "display": 500}),
    "Hunter": _one_order(lambda sign, far: {"price": far, "type": "hunter"}),
    "Limit": _one_order(lambda sign, far: {"price": far}),
    "Through, reserve": _one_order(
        lambda sign, far: {"price": far + sign * 2 * CENT, "type": "cross", "display": 500}
    ),
}


def _spread(scores: Sequence[Score]) -> str:
    points = [score.points / DOLLAR for score in scores]
    return f"{mean(points):,.0f} ± {pstdev(points):,.0f}"


def by_itself(rounds: Sequence[Round]) -> list[str]:
    played = [alone(round_, 1) for round_ in rounds]
    nothing, naive, sensible = zip(*((b.nothing, b.naive, b.sensible) for b in played), strict=True)
    wins = (sum(a.points > b.points for a, b in zip(sensible, x, strict=True)) for x in (nothing, naive))
    provided = sum(score.provided for score in sensible) / max(sum(score.traded for score in sensible), 1)
    return [*map(_spread, (nothing, naive, sensible)), *map(str, wins), f"{provided:.0%}"]


def in_class(rounds: Sequence[Round], rival: Strategy | None = None) -> list[str]:
    """Mean marks: of a lone naive robot or `rival`, of those when a third of the class, and of the rest."""
    lone, naive, sensible = marks = list[float](), list[float](), list[float]()
    for round_ in rounds:
        seats = range(1, round_.crowd + 1)
        against, (poor, good) = benchmarks(round_, seats), ROBOTS[round_.case.scoring.kind]
        unskilled = rival or poor.act
        # The seats change with the seed, since a seat decides the hand and who acts first.
        one, third = round_.seed % round_.crowd + 1, seats[round_.seed % 3 :: 3]
        found = play(round_, {n: unskilled if n == one else good.act for n in seats})
        lone.append(mark(found[one - 1], against[round_.hand(one)]))
        found = play(round_, {n: unskilled if n in third else good.act for n in seats})
        for n, score in enumerate(found, 1):
            (naive if n in third else sensible).append(mark(score, against[round_.hand(n)]))
    return [f"{mean(each):.0%}" for each in marks]


def left_alone(rounds: Sequence[Round]) -> list[str]:
    """Each rival's mean mark, in a market of its own."""
    played = [(round_, alone(round_, 1)) for round_ in rounds]
    marks = ([mark(play(r, {1: rival})[0], against) for r, against in played] for rival in RIVALS.values())
    return [f"{mean(each):.0%}" for each in marks]


def _quotes(round_: Round) -> Iterator[BestQuote]:
    """At each second, with only the simulated traders."""
    market = round_.open_market()
    for _ in range(round_.case.length // SECOND):
        yield market.nbbo()
        market.apply(Advance(SECOND))
        for command in round_.flow.commands(market):
            market.apply(command)


def _seconds_to_halfway(round_: Round, quotes: Sequence[BestQuote]) -> Iterator[int]:
    middles = [((quote.bid or 0) + (quote.ask or 0)) / 2 for quote in quotes]
    moves = [(news.at, news.resumes or news.at, news.says) for news in round_.news(round_.case.length)]
    if terms := round_.case.estimates:
        moves = [(terms.clues[0].at, terms.clues[0].at, round_.final_value - round_.arrival)]
    for at, trading, move in moves:
        before, after = middles[at // SECOND], middles[trading // SECOND :]
        if move:
            yield next((n for n, middle in enumerate(after) if (middle - before) / move >= 0.5), len(after))


def chances(rounds: Sequence[Round]) -> str:
    """How long a person has to act."""
    if rounds[0].case.scoring.kind == "arbitrage":
        gaps = [bool(q.bid and q.ask and q.bid - q.ask >= WORTHWHILE) for r in rounds for q in _quotes(r)]
        runs = [len(list(run)) for is_open, run in groupby(gaps) if is_open]
        long = [run for run in runs if run >= 5]
        return (
            f"a gap of two cents is open {sum(runs) / len(gaps):.0%} of the time; "
            f"{len(long) / len(rounds):.1f} a round last 5 s or more, a median of {median(long or [0])} s"
        )
    if rounds[0].case.scoring.kind in ("news", "discovery"):
        waits = [wait for r in rounds for wait in _seconds_to_halfway(r, list(_quotes(r)))]
        return f"the price is halfway to the new value after a median of {median(waits)} s"
    return ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(CASES))
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--crowd", type=int, default=1, help="play a class of this many, from 3 up")
    parser.add_argument("--rivals", action="store_true", help="mark single orders that are left alone")
    args = parser.parse_args()
    measure: Callable[[Sequence[Round]], list[str]]
    measure, heads = by_itself, "Nothing | Naive | Sensible | Beats nothing | Beats naive | Provided"
    if args.rivals and args.crowd > 1:
        measure, heads = partial(in_class, rival=RIVALS["Peg"]), "Lone peg | Pegs | Sensible"
    elif args.rivals:
        measure, heads = left_alone, " | ".join(RIVALS)
    elif args.crowd > 1:
        measure, heads = in_class, "Lone naive | Naive | Sensible"
    print(f"| Case | {heads} |")
    notes = []
    for name in args.cases:
        case: Case = CASES.get(name) or read_case(Path(name).read_bytes())
        if args.rivals and case.scoring.kind != "execution":
            continue
        for number, rulebook in enumerate(case.rulebooks or ("",), 1):
            rounds = [Round(case, FIRST_SEED + n, number, args.crowd) for n in range(args.seeds)]
            cells = measure(rounds)
            print(f"| {' | '.join([f'`{name}` {rulebook}'.strip(), *cells])} |", flush=True)
            if args.crowd == 1 and (note := chances(rounds)):
                notes.append(f"{name}: {note}")
    print("", *notes, sep="\n")


if __name__ == "__main__":
    main()
