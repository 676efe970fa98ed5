"""Every bundled lesson gives each student their own figures, but only in graded work."""

import re

import pytest

from engine import Order, dollars
from engine.editions import LATEST
from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.lessons.creating import ungraded_figures
from sandbox.questions.reading import read_lesson
from sandbox.questions.variants import graded_text, prove_variants
from sandbox.questions.variation import terms

SEED = 0  # raises a $10 lesson by some dollars, clear of its own prices


def words(lesson):
    texts = [lesson.aim, lesson.recap]
    for page in lesson.pages:
        texts += [page.title, page.text, page.why, page.otherwise, *page.hints]
        texts += [*page.choices.values(), *page.wrong_answers.values()]
        texts += [each.feedback for each in (*page.futures, *page.wrong_tries, *page.must)]
        texts += [future.name for future in page.futures]
    return "\n".join(texts)


def orders(lesson):
    return [command for command in lesson.scenario.commands if isinstance(command, Order)]


@pytest.mark.parametrize("slug", sources())
def test_a_bundled_lesson_holds_at_every_size(slug):
    source = sources()[slug]
    assert {"prices", "sizes"} <= set(lesson_from(source).vary)
    assert prove_variants(source, lesson_from(source)) == []


@pytest.mark.parametrize("slug", sources())
def test_graded_work_has_other_figures_and_the_course_keeps_its_own(slug):
    source = sources()[slug]
    lesson = lesson_from(source)
    variant = read_lesson(graded_text(source, lesson, SEED))
    assert ungraded_figures(source, LATEST) == ""
    assert variant.questions == lesson.questions
    assert [order.price for order in orders(variant)] != [order.price for order in orders(lesson)]
    assert [order.qty for order in orders(variant)] != [order.qty for order in orders(lesson)]
    assert not re.search(r"\{(fixed|computed|either)", words(lesson) + words(variant))
    if not lesson.rise:
        public = {f"${dollars(price)}" for price, _ in terms(lesson) if price}
        assert not public & set(re.findall(r"\$\d+\.\d+", words(variant)))
