"""From a seed to a problem: draw cases until the right rule and each wrong one give different answers."""

from functools import partial
from random import Random

from engine import Order, dollars
from engine.commands import YOU
from sandbox.explaining.figures import money
from sandbox.problems.cases import LEVELS, Case, Draw, Skill
from sandbox.problems.playing import Run, ladder, misses, play, play_future
from sandbox.problems.problem import Choice, Future, Misconception, Problem
from sandbox.problems.skills import SKILLS
from sandbox.problems.telling import one_by_one, order_phrase
from sandbox.problems.variants import Belief, market_under
from sandbox.questions.conditions import holds
from sandbox.questions.naming import is_money, written
from sandbox.questions.tries import TERMS, try_facts

MOST_DRAWS = 300

_BY_SLUG = {skill.slug: skill for skill in SKILLS}


def generate(skill: Skill | str, level: int, seed: int) -> Problem:
    """The same arguments give the same problem. Raises ValueError for an unknown skill or level."""
    slug = skill if isinstance(skill, str) else skill.slug
    if slug not in _BY_SLUG:
        raise ValueError(f"there is no skill {slug!r}")
    if level not in LEVELS:
        raise ValueError(f"there is no level {level!r}: levels go from {LEVELS[0]} to {LEVELS[-1]}")
    random = Random(f"{slug}/{level}/{seed}")
    for _ in range(MOST_DRAWS):
        draw = Draw(random)
        case = _BY_SLUG[slug].levels[level - 1](draw)
        if not case.beliefs:
            continue
        stored = partial(
            Problem,
            skill=slug,
            level=level,
            seed=seed,
            kind=case.kind,
            settings=draw.settings,
            setup=tuple(draw.setup),
            show=tuple(draw.show),
            text=case.text,
            method=case.method,
        )
        if problem := (_with_goal if case.options else _prediction)(draw, case, stored):
            return problem
    raise RuntimeError(f"no draw of {slug} at level {level} tells its misconceptions apart")


def _prediction(draw: Draw, case: Case, stored: partial[Problem]) -> Problem | None:
    true = play(market_under(draw.settings), draw.setup, draw.asked)
    answer = true.fact(case.about)
    if answer == "none":
        return None
    choices = _choices(draw, case, answer)
    labels = {choice.value: choice.label for choice in choices}
    runs = {answer: true}
    for belief in case.beliefs:
        run = play(market_under(draw.settings, belief), draw.setup, draw.asked) if belief.rule else true
        value = belief.expects(run, case.about)
        if value in runs:
            return None
        runs[value] = run
    places = len(labels) if case.kind == "order" else 1
    given = [set(value.split(", ")) for value in runs]
    if labels and any(len(each) != places or each - labels.keys() for each in given):
        return None  # some answer could not be given

    def said(value: str) -> str:
        return one_by_one(labels[v] for v in value.split(", ")) if labels else written(case.about, value)

    actual = true.outcome()
    misconceptions = tuple(
        Misconception(
            id=belief.id,
            belief=belief.belief,
            why=belief.why,
            answer=value,
            said=said(value),
            outcome=actual if run is true else run.outcome(),
            actual=actual,
        )
        for belief, (value, run) in zip(case.beliefs, list(runs.items())[1:], strict=True)
    )
    return stored(
        choices=tuple(choices),
        asked=tuple(draw.asked),
        about=case.about,
        answer=answer,
        said=said(answer),
        outcome=actual,
        misconceptions=misconceptions,
    )


def _choices(draw: Draw, case: Case, answer: str) -> list[Choice]:
    """What there is to rank or to point at, in the book that the student sees or yet to join it."""
    if case.kind == "number":
        return []
    orders = ladder(play(market_under(draw.settings), draw.setup, ()).market)
    if is_money(case.about):
        levels = dict.fromkeys((order.side, order.price or 0) for order in orders)
        return [Choice(dollars(price), money(price), side, price) for side, price in levels]
    found = []
    for order in orders:
        whose = "Your" if order.by == YOU else f"{order.by}'s"
        label = f"{whose} {'bid' if order.side == 'buy' else 'offer'} at {money(order.price or 0)}"
        found.append(Choice(order.id, label, order.side, order.price, order.id))
    if case.kind == "order":
        coming = [command for command in draw.asked if isinstance(command, Order) and command.id]
        found += [Choice(str(o.id), "Your order" if o.by == YOU else f"{o.by}'s order") for o in coming]
        return draw.shuffled([choice for choice in found if choice.value in answer.split(", ")])
    return found


def _failure(draw: Draw, case: Case, order: Order, belief: Belief | None = None) -> tuple[Future, Run] | None:
    """The first future in which an order misses the goal."""
    for future in case.futures:
        run = play_future(market_under(draw.settings, belief), draw.setup, [order], future)
        goal = future.goal
        if belief and belief.reading:
            if not holds(goal[case.about], belief.reading(run, case.about)):
                return future, run
        elif misses(run, [order], goal):
            return future, run
    return None


def _with_goal(draw: Draw, case: Case, stored: partial[Problem]) -> Problem | None:
    """One option must meet the goal, and each belief must expect one of the others to."""
    failures = {order: _failure(draw, case, order) for order in case.options}
    passing = [order for order, failure in failures.items() if not failure]
    if len(passing) != 1 or len(failures) != len(case.options):
        return None
    right = passing[0]
    labels = {order: order_phrase(order) for order in case.options}
    labels = {order: label[0].upper() + label[1:] for order, label in labels.items()}
    values = dict(zip(case.options, "abcdefgh", strict=False)) if case.kind == "choice" else labels
    unclaimed = {order: failure for order, failure in failures.items() if failure}
    misconceptions = []
    for belief in case.beliefs:
        # A belief that would pass the right order too is no cause to pick another.
        order = next((order for order in unclaimed if not _failure(draw, case, order, belief)), None)
        if order is None or not _failure(draw, case, right, belief):
            return None
        future, run = unclaimed.pop(order)
        misconceptions.append(
            Misconception(
                id=belief.id,
                belief=belief.belief,
                why=belief.why,
                answer=values[order],
                said=labels[order],
                outcome=play_future(
                    market_under(draw.settings, belief), draw.setup, [order], future
                ).outcome(),
                actual=run.outcome(),
                commands=(order,),
                future=future.name,
                when=_telltale(order, case) if case.kind == "task" else {},
            )
        )
    first = case.futures[0]
    choices = [Choice(values[order], labels[order], commands=(order,)) for order in case.options]
    return stored(
        choices=tuple(choices if case.kind == "choice" else ()),
        asked=(*first.before, right, *first.then),
        answer=values[right],
        said=labels[right],
        outcome=play_future(market_under(draw.settings), draw.setup, [right], first).outcome(),
        misconceptions=tuple(misconceptions),
        solution=(right,),
        futures=tuple(case.futures),
    )


def _telltale(order: Order, case: Case) -> dict[str, str]:
    """An order's side, the terms that the task names, and those that set it apart from the other options."""
    found = try_facts([order])
    named = {"try.side", *case.futures[0].goal}
    terms = [
        t
        for t in TERMS
        if f"try.{t}" in named or any(getattr(o, t) != getattr(order, t) for o in case.options)
    ]
    return {f"try.{term}": found[f"try.{term}"] for term in terms}
