"""Whether a case's parts fit together."""

from collections.abc import Iterator
from datetime import timedelta
from itertools import pairwise

from engine.prices import CENT
from sandbox.cases.case import Case
from sandbox.flows.traders import in_hours

Fault = tuple[str, int | None, str]  # the field, the item of it, and the cause


def faults(case: Case) -> Iterator[Fault]:
    for check in (_market, _roles, _news, _blocks, _estimates, _scoring):
        yield from check(case)


def _market(case: Case) -> Iterator[Fault]:
    start = case.market.start
    if start.microsecond or not all(in_hours(at, case.market) for at in (start, start + case.length)):
        yield "market", None, "a case must start on a whole second of market hours, and end before the close"
    if len(case.rulebooks) > case.rounds:
        yield "rulebooks", None, f"{len(case.rulebooks)} rulebooks need as many rounds"


def _roles(case: Case) -> Iterator[Fault]:
    if not case.roles:
        yield "roles", None, "a case needs at least one role"
    for n, role in enumerate(case.roles):
        if max(abs(role.holding), abs(role.target or 0)) > role.limit:
            yield "roles", n, f"the holding and the target must be within the limit of {role.limit:,} shares"
        if case.scoring.kind == "execution" and role.target in (None, role.holding):
            yield "roles", n, "in an execution case, each role needs a target that differs from its holding"


def _news(case: Case) -> Iterator[Fault]:
    free, fall = timedelta(0), 0
    for n, item in enumerate(case.news):
        fall += max(abs(item.move) if item.or_else else -item.move, 0) + item.give_or_take
        if item.at <= free:
            yield "news", n, "put news in order of time, each after the last one and the end of its halt"
        if (free := item.at + item.halt) >= case.length:
            yield "news", n, "this news, and any halt, must be over before the round ends"
        if item.give_or_take > abs(item.move):
            yield "news", n, "give_or_take may be no more than the move, or good news could lower the value"
        if 2 * fall > case.traders.opening * CENT:
            yield "news", n, "the news so far could take away more than half of the opening price"
        if item.move and case.estimates:
            yield "news", n, "news cannot move the value in a case with estimates, whose final value is fixed"


def _blocks(case: Case) -> Iterator[Fault]:
    if terms := case.blocks:
        if terms.poor > terms.count:
            yield "blocks", None, f"poor may be no more than the count of {terms.count}"
        if terms.first + (terms.count - 1) * terms.every + terms.open_for > case.length:
            yield "blocks", None, "the last block's offer must expire before the round ends"
        if terms.size > min(role.limit for role in case.roles):
            yield "blocks", None, "the size of a block must be within every role's limit"


def _estimates(case: Case) -> Iterator[Fault]:
    if terms := case.estimates:
        times = [*(clue.at for clue in terms.clues), case.length]
        if not terms.clues or any(first >= second for first, second in pairwise(times)):
            yield "estimates", None, "give one clue or more, in order of time and before the round ends"
        if 2 * terms.spread > case.traders.opening * CENT:
            yield "estimates", None, "the spread may be no more than half of the opening price"


def _scoring(case: Case) -> Iterator[Fault]:
    scoring = case.scoring
    needs = {
        "blocks": (case.blocks, "blocks"),
        "discovery": (case.estimates, "estimates"),
        "news": (any(item.move for item in case.news), "news that moves the value"),
        "arbitrage": (case.market.venues and case.traders.venue_lags, "a venue, and its lag"),
        "execution": (scoring.off_target, "an off_target penalty, or doing nothing would cost nothing"),
    }
    given, what = needs.get(scoring.kind, (True, ""))
    if not given:
        yield "scoring", None, f"a case of the kind {scoring.kind} needs {what}"
