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

    def __str__(self) -> str:
        return f"{self.slug}, page {self.page + 1}"

    def get_absolute_url(self) -> str:
        return reverse("lessons:play", args=[self.pk])

    @property
    def lesson(self) -> Lesson:
        return lesson_from(self.source)
