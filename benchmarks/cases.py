"""Whether each case's score rewards its skill: `python -m benchmarks.cases [SLUG or FILE ...]`.

It prints the tables of docs/case-format.md, and the figures that the teaching notes quote.
"""

import argparse
from collections.abc import Iterator, Sequence
from datetime import timedelta
from itertools import groupby
from pathlib import Path
from statistics import mean, median, pstdev

from engine import Advance
from engine.prices import DOLLAR
from engine.views import BestQuote
from sandbox.cases.case import Case
from sandbox.cases.catalogue import CASES
from sandbox.cases.marking import alone, benchmarks, mark
from sandbox.cases.playing import play
from sandbox.cases.reading import read_case
from sandbox.cases.robots import ROBOTS, WORTHWHILE
from sandbox.cases.round import Round
from sandbox.cases.scoring import Score

FIRST_SEED = 1000  # the cases were tuned on seeds below 100
SECOND = timedelta(seconds=1)


def _spread(scores: Sequence[Score]) -> str:
    points = [score.points / DOLLAR for score in scores]
    return f"{mean(points):,.0f} ± {pstdev(points):,.0f}"


def by_itself(rounds: Sequence[Round]) -> list[str]:
    played = [alone(round_, 1) for round_ in rounds]
    nothing, naive, sensible = zip(*((b.nothing, b.naive, b.sensible) for b in played), strict=True)
    wins = (sum(a.points > b.points for a, b in zip(sensible, x, strict=True)) for x in (nothing, naive))
    provided = sum(score.provided for score in sensible) / max(sum(score.traded for score in sensible), 1)
    return [*map(_spread, (nothing, naive, sensible)), *map(str, wins), f"{provided:.0%}"]


def in_class(rounds: Sequence[Round]) -> list[str]:
    """Mean marks: of a lone naive robot, of naive ones that are a third of the class, and of the rest."""
    lone, naive, sensible = marks = list[float](), list[float](), list[float]()
    for round_ in rounds:
        seats = range(1, round_.crowd + 1)
        against, (poor, good) = benchmarks(round_, seats), ROBOTS[round_.case.scoring.kind]
        # The seats change with the seed, since a seat decides the hand and who acts first.
        one, third = round_.seed % round_.crowd + 1, seats[round_.seed % 3 :: 3]
        found = play(round_, {n: (poor if n == one else good).act for n in seats})
        lone.append(mark(found[one - 1], against[round_.hand(one)]))
        for n, score in enumerate(play(round_, {n: (poor if n in third else good).act for n in seats}), 1):
            (naive if n in third else sensible).append(mark(score, against[round_.hand(n)]))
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
    args = parser.parse_args()
    alone_heads = "Nothing | Naive | Sensible | Beats nothing | Beats naive | Provided"
    print(f"| Case | {alone_heads if args.crowd == 1 else 'Lone naive | Naive | Sensible'} |")
    notes = []
    for name in args.cases:
        case: Case = CASES.get(name) or read_case(Path(name).read_bytes())
        for number, rulebook in enumerate(case.rulebooks or ("",), 1):
            rounds = [Round(case, FIRST_SEED + n, number, args.crowd) for n in range(args.seeds)]
            cells = by_itself(rounds) if args.crowd == 1 else in_class(rounds)
            print(f"| {' | '.join([f'`{name}` {rulebook}'.strip(), *cells])} |", flush=True)
            if args.crowd == 1 and (note := chances(rounds)):
                notes.append(f"{name}: {note}")
    print("", *notes, sep="\n")


if __name__ == "__main__":
    main()
