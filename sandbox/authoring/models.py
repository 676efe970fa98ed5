import uuid
from typing import Any

from django.db import models
from django.urls import reverse

from engine.editions import LATEST
from sandbox.cases.case import Case
from sandbox.trading.models import case_of
from sandbox.visitors.models import Visitor


def latest_edition() -> int:
    return LATEST


class Draft(models.Model):
    """An instructor's lesson as last saved, whether or not it checks."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(Visitor, models.CASCADE, related_name="drafts")
    title = models.TextField()
    source = models.TextField()
    # Of the rules, for this text and its published versions where they name none.
    edition = models.PositiveSmallIntegerField(default=latest_edition)
    revision = models.PositiveIntegerField(default=1)
    reworked = models.JSONField(default=list)  # each changed answer not yet reread: its step, and how
    share_token = models.SlugField(blank=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("authoring:edit", args=[self.pk])

    @property
    def slug(self) -> str:
        """What attempts and assignments know it by."""
        return self.pk.hex

    @property
    def published(self) -> "Version | None":
        return self.versions.order_by("number").last()

    @property
    def left_behind(self) -> list[Any]:
        """The assignments, in classes that its owner teaches now, that keep an earlier version."""
        if (version := self.published) is None:
            return []
        theirs = self.assignment_set.filter(classroom__in=self.owner.teaches.filter(archived=False))
        return list(theirs.exclude(source=version.source).select_related("classroom").defer("source"))


class Version(models.Model):
    draft = models.ForeignKey(Draft, models.CASCADE, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["draft", "number"], name="one_version_per_number")]

    def __str__(self) -> str:
        return f"version {self.number}"


class OwnCase(models.Model):
    """An instructor's case. Its text always reads, and rounds and assignments take a copy of their own."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(Visitor, models.CASCADE, related_name="cases")
    title = models.TextField()
    source = models.TextField()
    revision = models.PositiveIntegerField(default=1)
    trial = models.TextField(blank=True)  # how the robots did at this text, as JSON

    class Meta:
        ordering = ["title", "id"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("authoring:case", args=[self.pk])

    @property
    def slug(self) -> str:
        """What attempts and assignments know it by."""
        return self.pk.hex

    @property
    def classes(self) -> list[tuple[Any, bool]]:
        """Those that its owner can give it to, and whether they may set homework there."""
        assists = set(self.owner.posts.filter(role="assistant").values_list("classroom", flat=True))
        taught = self.owner.teaches.filter(archived=False).order_by("name")
        return [(each, each.pk not in assists) for each in taught]

    @property
    def case(self) -> Case:
        return case_of(self.source)
