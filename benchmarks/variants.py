"""How often graded answers differ between students, and what a student's copy of a lesson costs to make."""

from itertools import combinations
from random import Random
from statistics import mean, median
from time import process_time

from sandbox.lessons.asking import candidates, places
from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.questions.answers import is_right
from sandbox.questions.pages import Lesson, Page, commands_of
from sandbox.questions.reading import read_lesson
from sandbox.questions.variants import graded_text
from sandbox.scenarios.steps import step_of

STUDENTS = 30
SEEDS = Random(1).sample(range(2**32), STUDENTS)


def answer(lesson: Lesson, page: Page) -> object:
    """What a student could pass on: what to type, which places to pick, or which orders to send."""
    if page.kind == "task":
        return [step_of(command) for command in commands_of(page.solution)]
    if page.choices:
        return [is_right(page, choice) for choice in page.choices]
    if places(page):
        listed = list(candidates(lesson, page))
        return [listed.index(each.strip()) for each in page.answer.split(",")]
    return page.answer


def answers(lesson: Lesson) -> list[object]:
    return [answer(lesson, lesson.pages[index]) for index in lesson.questions]


def differing(one: list[object], other: list[object]) -> float:
    return mean(ours != theirs for ours, theirs in zip(one, other, strict=True))


def main() -> None:
    print("| Lesson | Questions | Differ from a classmate's | From the public lesson's | CPU, ms |")
    print("| --- | --- | --- | --- | --- |")
    for slug, source in sources().items():
        lesson, given, costs = lesson_from(source), [], []
        for seed in SEEDS:
            began = process_time()
            variant = read_lesson(graded_text(source, lesson, seed))
            costs.append(process_time() - began)
            given.append(answers(variant))
        classmates = mean(differing(*pair) for pair in combinations(given, 2))
        public = mean(differing(answers(lesson), own) for own in given)
        cost = median(costs) * 1000
        print(f"| {slug} | {len(lesson.questions)} | {classmates:.0%} | {public:.0%} | {cost:.0f} |")


if __name__ == "__main__":
    main()
