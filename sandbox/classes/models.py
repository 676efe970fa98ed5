import secrets
import uuid
from typing import Any

from django.db import models, transaction
from django.db.models.signals import post_save
from django.dispatch import receiver
from django.urls import reverse

from sandbox.authoring.models import Draft
from sandbox.hosting.announcing import announce
from sandbox.lessons.catalogue import sources
from sandbox.lessons.models import Attempt
from sandbox.lessons.standings import Standing
from sandbox.visitors.models import Visitor


def new_code() -> str:
    """Without the letters and digits that look alike on a projector."""
    return "".join(secrets.choice("ABCDEFGHJKMNPQRSTUVWXYZ23456789") for _ in range(8))


def new_key() -> str:
    return secrets.token_urlsafe(18)


class Classroom(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(Visitor, models.CASCADE, related_name="classrooms")
    name = models.CharField(max_length=100)
    code = models.CharField(max_length=8, unique=True, default=new_code)
    revision = models.PositiveIntegerField(default=0)  # goes up with anything that its live page shows

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("classes:room", args=[self.pk])


class Enrolment(models.Model):
    """`key` is the student's secret for carrying on from another device."""

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="enrolments")
    visitor = models.ForeignKey(Visitor, models.CASCADE, related_name="enrolments")
    name = models.CharField(max_length=60)
    key = models.SlugField(unique=True, default=new_key)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["classroom", "visitor"], name="enrolled_once")]

    def __str__(self) -> str:
        return self.name


class Assignment(models.Model):
    """A bundled lesson, or with `draft` the latest published version of the instructor's own."""

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="assignments")
    slug = models.SlugField()
    title = models.TextField(blank=True)  # as it was assigned, for when the lesson has gone
    draft = models.ForeignKey(Draft, models.CASCADE, null=True)
    due = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["classroom", "slug"], name="assigned_once")]

    def __str__(self) -> str:
        lesson = self.standing([]).lesson
        return lesson.scenario.title if lesson else self.title or self.slug.replace("-", " ").capitalize()

    def standing(self, attempts: list[Attempt]) -> Standing:
        if self.draft and (version := self.draft.published):
            return Standing(self.slug, version.source, attempts, self.draft.edition)
        return Standing(self.slug, sources().get(self.slug), attempts)


def changed(classroom_id: uuid.UUID) -> None:
    Classroom.objects.filter(pk=classroom_id).update(revision=models.F("revision") + 1)
    transaction.on_commit(lambda: announce(classroom_id))


@receiver(post_save, sender=Attempt)
def tell_instructors(instance: Attempt, **_: Any) -> None:
    for pk in Enrolment.objects.filter(visitor__sessions=instance.pk).values_list("classroom_id", flat=True):
        changed(pk)
