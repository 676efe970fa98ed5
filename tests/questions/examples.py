"""The manual's examples, which the tests both prove and spoil."""

import re

from engine import Order, price
from sandbox.questions.judging import judge
from sandbox.questions.reading import read_lesson
from tests.server import CHECKOUT

EXAMPLES = re.findall(r"```yaml\n(.*?)```", (CHECKOUT / "docs/lesson-format.md").read_text(), re.DOTALL)
FIRST, QUESTIONS, PEGGING, POST_ONLY, JUST_ENOUGH, FILING, COMPUTED = EXAMPLES


def changed(source, old, new):
    assert old in source
    return source.replace(old, new)


def order(side, qty, limit=None, **terms):
    return Order(side, qty, limit and price(limit), **terms)


def verdict(source, *tried):
    lesson = read_lesson(source)
    return judge(lesson, lesson.pages[-1], tried)
