import uuid

import msgspec
from django.db import models
from django.urls import reverse

from engine import Settings
from sandbox.visitors.models import Visitor

LOG_VERSION = 1
MAX_NAME = 100


class TradingSession(models.Model):
    """A session is its market settings and its log. State is a replay."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(Visitor, models.CASCADE, related_name="sessions")
    name = models.CharField(max_length=MAX_NAME)
    market = models.TextField()
    listed = models.BooleanField(default=True)
    parent = models.ForeignKey("self", models.SET_NULL, null=True, related_name="forks")
    share_token = models.SlugField(blank=True)
    created = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("trading:screen", args=[self.pk])

    @property
    def settings(self) -> Settings:
        return msgspec.json.decode(self.market, type=Settings)


class Entry(models.Model):
    """One line of a session's append-only log."""

    class Kind(models.TextChoices):
        COMMAND = "command"  # starts an action, which is what undo takes back
        MORE = "more"  # a further command of the same action
        TICK = "tick"  # the playing clock; a run of ticks is one action
        REWIND = "rewind"  # its body is how many commands are now in force

    session = models.ForeignKey(TradingSession, models.CASCADE, related_name="log", db_index=False)
    seq = models.PositiveIntegerField()
    version = models.PositiveSmallIntegerField(default=LOG_VERSION)
    kind = models.CharField(max_length=8, choices=Kind)
    body = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["session", "seq"], name="one_entry_per_seq")]

    def __str__(self) -> str:
        return f"{self.seq}: {self.body}"
