from typing import Any

from django.db import models
from django.urls import reverse

from sandbox.lessons.catalogue import lesson_from
from sandbox.lessons.reading import Lesson
from sandbox.trading.models import TradingSession


class Attempt(models.Model):
    """A visitor's way through a lesson, with the text that it began with."""

    session = models.OneToOneField(TradingSession, models.CASCADE, primary_key=True)
    slug = models.SlugField()
    source = models.TextField()
    page = models.PositiveIntegerField(default=0)
    finished = models.BooleanField(default=False)
    # By page index: `wrong` tries, whether it was `passed` or `skipped`, and the last try and its `feedback`.
    results = models.JSONField(default=dict)

    def __str__(self) -> str:
        return f"{self.slug}, page {self.page + 1}"

    def get_absolute_url(self) -> str:
        return reverse("lessons:play", args=[self.pk])

    @property
    def lesson(self) -> Lesson:
        return lesson_from(self.source)

    def result(self, index: int) -> dict[str, Any]:
        return {"wrong": 0, "passed": False, "skipped": False, **self.results.get(str(index), {})}

    def settled(self, index: int) -> bool:
        """Whether the student may move on from a page."""
        result = self.result(index)
        return self.lesson.pages[index].kind == "say" or result["passed"] or result["skipped"]

    @property
    def scores(self) -> tuple[int, int, int]:
        """Right at the first try, right in the end, and out of how many."""
        results = [self.result(index) for index in self.lesson.questions]
        passed = [result for result in results if result["passed"]]
        return sum(not result["wrong"] for result in passed), len(passed), len(results)
