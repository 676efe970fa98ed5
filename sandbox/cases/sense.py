"""Whether a case's parts fit together, and whether its rounds can be played and marked in fair time."""

from collections.abc import Iterator
from datetime import timedelta
from itertools import pairwise

from engine.prices import CENT
from sandbox.cases.case import Case
from sandbox.cases.dealing import hands
from sandbox.flows.traders import in_hours

MAX_VENUES = 8
MAX_FIRMS = 30
MAX_LATENCY = timedelta(minutes=1)
MAX_MARKING = timedelta(hours=4)  # a round's length, times the hands for which robots must play it
_MINUTE = timedelta(minutes=1)

Fault = tuple[tuple[str | int, ...], str]  # the keys and indexes that lead to the value, and the cause


def faults(case: Case) -> Iterator[Fault]:
    for check in (_market, _roles, _cost, _news, _blocks, _estimates, _scoring):
        yield from check(case)


def _market(case: Case) -> Iterator[Fault]:
    start = case.market.start
    if start.microsecond or not all(in_hours(at, case.market) for at in (start, start + case.length)):
        cause = "a case must start on a whole second of market hours, and end before the close"
        yield ("market", "start"), cause
    if len(case.rulebooks) > case.rounds:
        yield ("rulebooks",), f"{len(case.rulebooks)} rulebooks need as many rounds"


def _roles(case: Case) -> Iterator[Fault]:
    if not case.roles:
        yield ("roles",), "a case needs at least one role"
    for n, role in enumerate(case.roles):
        for key, shares in (("holding", role.holding), ("target", role.target or 0)):
            if abs(shares) > role.limit:
                yield ("roles", n, key), f"the {key} must be within the limit of {role.limit:,} shares"
        if case.scoring.kind == "execution" and role.target in (None, role.holding):
            cause = "in an execution case, each role needs a target that differs from its holding"
            yield ("roles", n, "target"), cause


def _cost(case: Case) -> Iterator[Fault]:
    venues = case.market.venues
    if len(venues) > MAX_VENUES:
        yield ("market", "venues"), f"a case may have up to {MAX_VENUES} venues"
    if any(venue.latency > MAX_LATENCY for venue in venues.values()):
        yield ("market", "venues"), f"a venue must answer within {MAX_LATENCY.seconds} seconds"
    if len(case.market.participants) > MAX_FIRMS:
        yield ("market", "participants"), f"a case may give up to {MAX_FIRMS} firms terms of their own"
    if (count := hands(case)) * case.length > MAX_MARKING:
        cause = (
            f"these roles and blocks can be dealt in {count} ways, and robots must play each to "
            f"mark it, so a round may last up to {MAX_MARKING / count // _MINUTE} minutes"
        )
        yield ("length",), cause


def _news(case: Case) -> Iterator[Fault]:
    free, fall = timedelta(0), 0
    for n, item in enumerate(case.news):
        at, move = ("news", n, "at"), ("news", n, "move")
        fall += max(abs(item.move) if item.or_else else -item.move, 0) + item.give_or_take
        if item.at <= free:
            yield at, "put news in order of time, each after the last one and the end of its halt"
        if (free := item.at + item.halt) >= case.length:
            yield at, "this news, and any halt, must be over before the round ends"
        if item.give_or_take > abs(item.move):
            cause = "the give or take may be no more than the move, or good news could lower the value"
            yield ("news", n, "give_or_take"), cause
        if 2 * fall > case.traders.opening * CENT:
            yield move, "the news so far could take away more than half of the opening price"
        if item.move and case.estimates:
            yield move, "news cannot move the value in a case with estimates, whose final value is fixed"


def _blocks(case: Case) -> Iterator[Fault]:
    if terms := case.blocks:
        if terms.poor > terms.count:
            yield ("blocks", "poor"), f"no more than the {terms.count} blocks can be poor"
        if terms.first + (terms.count - 1) * terms.every + terms.open_for > case.length:
            yield ("blocks", "count"), "the last block's offer must expire before the round ends"
        if any(terms.size > role.limit for role in case.roles):
            yield ("blocks", "size"), "the size of a block must be within every role's limit"


def _estimates(case: Case) -> Iterator[Fault]:
    if terms := case.estimates:
        times = [*(clue.at for clue in terms.clues), case.length]
        if not terms.clues or any(first >= second for first, second in pairwise(times)):
            yield ("estimates", "clues"), "give one clue or more, in order of time and before the round ends"
        if 2 * terms.spread > case.traders.opening * CENT:
            yield ("estimates", "spread"), "the spread may be no more than half of the opening price"


def _scoring(case: Case) -> Iterator[Fault]:
    scoring = case.scoring
    needs = {
        "blocks": (case.blocks, "blocks"),
        "discovery": (case.estimates, "estimates"),
        "news": (any(item.move for item in case.news), "news that moves the value"),
        "arbitrage": (case.market.venues and case.traders.venue_lags, "a venue, and its lag"),
    }
    given, what = needs.get(scoring.kind, (True, ""))
    if not given:
        yield ("scoring", "kind"), f"a case of the kind {scoring.kind} needs {what}"
    if scoring.too_fast and not any(role.pace for role in case.roles):
        yield ("scoring", "too_fast"), "a penalty for haste needs a role with a pace"
    if not scoring.too_fast and any(role.pace for role in case.roles):
        yield ("scoring", "too_fast"), "a role's pace needs a penalty for haste"
    if scoring.kind == "execution" and not scoring.off_target:
        cause = "an execution case needs a penalty for ending off target, or doing nothing would cost nothing"
        yield ("scoring", "off_target"), cause
