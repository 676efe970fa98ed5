"""How a prediction is put to a student."""

from collections import Counter
from math import factorial

from engine.commands import YOU
from engine.views import OrderView
from sandbox.explaining.figures import money
from sandbox.questions.naming import FILLS
from sandbox.questions.pages import Lesson, Page
from sandbox.questions.playing import market_at

TRIES = 3


def tries_at(page: Page) -> int:
    """Never so many that the last could only be right."""
    if page.guess or page.answer.lower() in ("true", "false"):
        return 1
    if page.choices:
        return max(len(page.choices) - 1, 1)
    return 1 if places(page) == 2 else max(TRIES, len(page.hints) + 1)


def graded_tries_at(lesson: Lesson, page: Page, tries: int) -> int:
    """The number that was set, but here too never so many that the last could only be right."""
    if page.answer.lower() in ("true", "false"):
        return 1
    possible = len(page.choices)
    if ranked := places(page):
        possible = factorial(ranked) if ranked > 1 else len(candidates(lesson, page))
    return max(min(tries, possible - 1), 1) if possible else tries


def choice_keys(page: Page) -> dict[str, str]:
    """Each choice's key, by what the form sends for it. An author's key, such as `safe`, may tell."""
    return {f"choice-{number}": key for number, key in enumerate(page.choices, 1)}


def places(page: Page) -> int:
    """How many orders the student is to rank, if any."""
    return len(page.answer.split(",")) if page.about == FILLS and not page.choices else 0


def candidates(lesson: Lesson, page: Page) -> dict[str, str]:
    """The orders to rank, by id, named by their firms. A lone one is picked from all that are open."""
    market = market_at(lesson, page.end)
    ids = [part.strip() for part in page.answer.split(",")]
    if len(ids) == 1:
        ids += [order.id for order in market_at(lesson, page.position).open_orders()]
    orders = [market.order(each) for each in dict.fromkeys(ids) if each in market]
    names = {order.id: _owner(order) for order in orders}
    for fuller in (_with_terms, lambda order: f"{_with_terms(order)} ({order.id})"):
        alike = Counter(names.values())
        names |= {order.id: fuller(order) for order in orders if alike[names[order.id]] > 1}
    if not lesson.strict:  # such a text speaks of orders by their ids
        names = {key: name if name.endswith(f"({key})") else f"{name} ({key})" for key, name in names.items()}
    ranked = dict(sorted(names.items(), key=lambda item: item[1]))
    return ranked | ({"none": "Nobody's"} if places(page) == 1 else {})


def in_words(lesson: Lesson, page: Page, answer: str) -> str:
    """An answer, with any ranked ids as the student saw them."""
    if not places(page):
        return answer
    names = candidates(lesson, page)
    return ", then ".join(names.get(part.strip(), part.strip()) for part in answer.split(","))


def _owner(order: OrderView) -> str:
    whose = "Your" if order.by == YOU else f"{order.by}'s"
    return f"{whose} {'bid' if order.side == 'buy' else 'offer'}"


def _with_terms(order: OrderView) -> str:
    price = f" at {money(order.terms.price)}" if order.terms.price else ""
    return f"{_owner(order)} of {order.terms.qty:,}{price}"
