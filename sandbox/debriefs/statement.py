"""A trader's split as a statement, each line explained with their own figures."""

from msgspec import Struct
from msgspec.structs import replace

from sandbox.cases.scoring import Score
from sandbox.cases.terms import charged
from sandbox.debriefs.debrief import Overview, Review
from sandbox.debriefs.play import volume
from sandbox.debriefs.split import to_the_cent
from sandbox.debriefs.tape import HORIZON, HORIZON_IN_CHANGES
from sandbox.debriefs.words import a_share, cash, count, held, shares, signed, span


class Line(Struct, frozen=True):
    name: str
    amount: int
    why: str = ""
    total: bool = False


def statement(review: Review, overview: Overview, score: Score | None) -> list[Line]:
    """The terms and the profit. Where a score is not just the profit, what comes between, and the score."""
    split = review.split
    fees = Line("Fees", split.fees, _fees(review))
    terms = [
        Line("Spread earned" if split.spread > 0 else "Spread paid", split.spread, _spread(review)),
        Line("Adverse selection", split.adverse, _adverse(review, overview.timed)),
        Line("Holding", split.holding, _holding(review)),
    ]
    if review.blocks:
        blocks = f"You accepted {count(len(review.blocks), 'block')}, at prices this much"
        way = "better" if split.blocks >= 0 else "worse"
        terms.append(Line("Client blocks", split.blocks, f"{blocks} {way} than the middle at the time."))
    # Fees are rounded first, since other pages show them alone.
    lines = [fees, *terms, *(_to_score(score) if score else ())]
    amounts = to_the_cent([line.amount for line in lines])
    fees, *lines = (replace(line, amount=amount) for line, amount in zip(lines, amounts, strict=True))
    terms, further = [*lines[: len(terms)], fees], lines[len(terms) :]
    profit = Line("Profit", sum(line.amount for line in terms), total=True)
    return [*terms, profit, *further, *([Line("Score", sum(amounts), total=True)] if further else [])]


def verdict(lines: list[Line]) -> str:
    """The result, and the lines that did most to it. A benchmark is there to cancel the price's drift."""
    result, parts = lines[-1], [line for line in lines if not line.total]
    if any(line.name == _BENCHMARK for line in parts):
        drift = [line for line in parts if line.name in (_BENCHMARK, "Adverse selection", "Holding")]
        moves = Line(_TIMING, sum(line.amount for line in drift))
        parts = [moves, *(line for line in parts if line not in drift)]
    best, worst = max(parts, key=lambda line: line.amount), min(parts, key=lambda line: line.amount)
    if result.name == "Score":
        said = [f"Your score was {signed(result.amount)}."]
    else:
        said = [f"You {'lost' if result.amount < 0 else 'made'} {cash(result.amount)}."]
    gain = [f"Your largest gain was {_named(best)}."] * (best.amount > 0)
    cost = [f"Your largest cost was {_named(worst)}."] * (worst.amount < 0)
    return " ".join(said + (cost + gain if result.amount < 0 else gain + cost))


def _named(line: Line) -> str:
    gains = {"Adverse selection": "moves just after your resting orders traded", "Fees": "credits"}
    name = gains.get(line.name, line.name) if line.amount > 0 else line.name
    return f"{cash(line.amount)}, from {name[0].lower()}{name[1:]}"


_BENCHMARK = "Benchmark"
_TIMING = "the price's moves (adverse selection, holding and benchmark together)"


def _to_score(score: Score) -> list[Line]:
    lines = []
    if drift := score.earned - score.profit:
        why = (
            f"Your whole order, done at the benchmark of {cash((score.arrival + score.vwap) / 2)} (half way "
            f"between arrival and VWAP), would have {'made' if drift < 0 else 'lost'} {cash(drift)} by the "
            f"close. That is not your doing, so it is {'taken off' if drift < 0 else 'given back'}."
        )
        lines.append(Line(_BENCHMARK, drift, why))
    if score.penalties:
        why = " ".join(map(charged, score.penalties))
        lines.append(Line("Penalties", score.points - score.earned, why))
    return lines


def _spread(review: Review) -> str:
    said = []
    for provided, verb in ((False, "took"), (True, "provided")):
        if fills := [fill for fill in review.fills if fill.provided == provided]:
            each = sum(fill.spread for fill in fills) / volume(fills)
            way = f"{a_share(each)} {'better' if each > 0 else 'worse'} than" if round(each) else "at"
            said.append(f"You {verb} {shares(volume(fills))}, on average {way} the middle of the quote.")
    return " ".join(said) or "You made no trades in the market."


def _adverse(review: Review, timed: bool) -> str:
    if not (provided := volume(fill for fill in review.fills if fill.provided)):
        return "It comes only with resting orders, and none of yours traded."
    horizon = span(HORIZON) if timed else f"{HORIZON_IN_CHANGES} changes of price"
    soon, adverse = f"In the {horizon} after your resting orders traded, the price", review.split.adverse
    if not adverse:
        return f"{soon} did not move on balance."
    each = f"{a_share(adverse / provided)} a share on average"
    if adverse < 0:
        return f"{soon} moved against you by {each}: down after you bought, or up after you sold."
    return f"You escaped it. {soon} moved your way, by {each}."


def _holding(review: Review) -> str:
    if not (most := max(review.held.values(), key=abs, default=0)):
        return "You held no shares."
    gain, last = review.split.holding, next(reversed(review.held.values()))
    way = "went your way" if gain > 0 else "went against you" if gain else "made no difference"
    said = f"You were {held(most)} at the most, and the price's other moves {way}."
    if last:
        said += f" You ended {held(last)}, counted at the final value, which no order can move."
    return said


def _fees(review: Review) -> str:
    paid = sum(fill.fee for fill in review.fills if not fill.provided)
    credit = sum(fill.fee for fill in review.fills if fill.provided)
    said = [f"paid {cash(paid)} for taking"] * bool(paid)
    said += [f"were credited {cash(credit)} for providing"] * bool(credit)
    return f"You {', and '.join(said) or 'paid none'}."
