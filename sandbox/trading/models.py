import uuid
import zlib
from contextlib import suppress
from datetime import datetime
from functools import lru_cache

import msgspec
from django.db import models
from django.urls import reverse
from django.utils import timezone

from engine import Settings
from sandbox.cases.case import Case
from sandbox.cases.class_rules import ClassRules
from sandbox.cases.reading import read_case
from sandbox.cases.round import Round
from sandbox.flows.flow import Flow
from sandbox.flows.presets import PRESETS
from sandbox.flows.recorded import Record, Recorded, Report, unpack
from sandbox.flows.traders import Traders
from sandbox.scenarios import values
from sandbox.trading.decoding import LOG_VERSION, in_another_format, read_settings
from sandbox.visitors.models import Visitor

MAX_NAME = 100


class Recording(models.Model):
    """Imported order flow. Its key is the hash of what it stores, so many imports of a file keep one copy."""

    digest = models.CharField(primary_key=True, max_length=64)
    version = models.PositiveSmallIntegerField(default=LOG_VERSION)
    cues = models.BinaryField()

    def __str__(self) -> str:
        return self.digest


@lru_cache(maxsize=4)
def _record(digest: str) -> Record:
    recording = Recording.objects.get(pk=digest)
    if recording.version != LOG_VERSION:
        raise ValueError(in_another_format(recording.version))
    try:
        return unpack(bytes(recording.cues))
    except (zlib.error, msgspec.DecodeError):
        raise ValueError("its recording is damaged") from None


@lru_cache(maxsize=64)
def case_of(text: str) -> Case:
    return read_case(text)


@lru_cache(maxsize=512)
def _round(text: str, seed: int, number: int, crowd: int, secret: str) -> Round:
    return Round(case_of(text), seed, number, crowd, secret)


def settings_of(market: str) -> Settings:
    return read_settings(market)[0]


class TradingSession(models.Model):
    """A session is its market settings and its log. State is a replay.

    With a `classroom` it is a class market, and with a `challenge` an attempt at one.
    """

    class State(models.TextChoices):
        OPEN = "open"
        PAUSED = "paused"
        CLOSED = "closed"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(Visitor, models.CASCADE, related_name="sessions")
    name = models.CharField(max_length=MAX_NAME)
    market = models.TextField()
    listed = models.BooleanField(default=True)
    parent = models.ForeignKey("self", models.SET_NULL, null=True, related_name="forks")
    share_token = models.SlugField(blank=True)
    token_hash = models.CharField(max_length=64, blank=True)
    created = models.DateTimeField(auto_now_add=True)
    used = models.DateTimeField(default=timezone.now)
    # Goes up with any change that screens must see and that is not in the log.
    revision = models.PositiveIntegerField(default=0)

    preset = models.SlugField(blank=True, db_index=False)
    seed = models.PositiveIntegerField(default=0)
    recording = models.ForeignKey(Recording, models.PROTECT, null=True, related_name="sessions")

    speed = models.PositiveIntegerField(default=0, db_index=True)  # simulated seconds a second
    paused_speed = models.PositiveIntegerField(default=0)  # what it was when trading was paused
    tick_due = models.FloatField(default=0)  # Unix time
    # While a long jump is under way: its ends, from the market's start, and when its process last spoke.
    jump_from = models.DurationField(null=True)
    jump_to = models.DurationField(null=True)
    jump_heard = models.FloatField(null=True, db_index=True)  # Unix time

    classroom = models.ForeignKey("classes.Classroom", models.CASCADE, null=True, related_name="markets")
    challenge = models.SlugField(blank=True, db_index=False)
    state = models.CharField(max_length=8, choices=State, default=State.OPEN)
    frozen = models.BooleanField(default=False)  # while a question is open about the market as it stands
    position_limit = models.PositiveIntegerField(null=True)
    lasts = models.DurationField(null=True)  # simulated time

    case = models.TextField(blank=True)  # the text of the case that it plays
    series = models.UUIDField(null=True)  # shared by the rounds of one playing of it. A fork has none
    round = models.PositiveSmallIntegerField(default=1)
    rounds = models.PositiveSmallIntegerField(default=1)
    crowd = models.PositiveIntegerField(default=1)  # how many people its simulated traders are sized for
    secret = models.CharField(max_length=64, blank=True)  # without which its seed gives another market
    lobby = models.BooleanField(default=False)  # a class's round is paused, with no book, until it starts
    robots = models.TextField(blank=True)  # what they scored in the same market, as JSON
    assignment = models.ForeignKey("classes.Assignment", models.SET_NULL, null=True, related_name="rounds")

    class_rules = models.JSONField(null=True)  # read and set through `rules`
    door_shut = models.BooleanField(default=False)  # whoever comes now may only watch
    set_prices = models.JSONField(default=list)  # [position, price] each time that the instructor set one
    final_price = models.PositiveBigIntegerField(null=True)  # a secret until all settle at it, at the close

    class Meta:
        constraints = [models.UniqueConstraint(fields=["series", "round"], name="one_session_per_round")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("trading:screen", args=[self.pk])

    @property
    def settings(self) -> Settings:
        return settings_of(self.market)

    @property
    def rules(self) -> ClassRules | None:
        """A market from release 1.0.0 has none, and is valued and ranked as it was then."""
        return None if self.class_rules is None else ClassRules(**self.class_rules)

    @rules.setter
    def rules(self, rules: ClassRules) -> None:
        self.class_rules = msgspec.to_builtins(rules)

    def _read_round(self) -> Round:
        return _round(self.case, self.seed, self.round, self.crowd, self.secret)

    @property
    def playing(self) -> Round | None:
        """The round of a case that its traders are scored on."""
        with suppress(ValueError):  # `flow_fault` tells of it
            return self._read_round() if self.series else None
        return None

    @property
    def siblings(self) -> "models.QuerySet[TradingSession]":
        """Every round of its series so far, in order."""
        return TradingSession.objects.filter(series=self.series, series__isnull=False).order_by("round")

    @property
    def onward(self) -> "TradingSession | None":
        """A later round that is in its lobby or under way."""
        if not self.closed or self.round >= self.rounds:
            return None
        return self.siblings.exclude(state=self.State.CLOSED).last()

    def _read_flow(self) -> Flow | None:
        if self.case:
            return self._read_round().flow
        if self.recording_id:
            return Recorded(_record(self.recording_id), self.settings.start.date())
        if self.preset and self.preset not in PRESETS:
            raise ValueError(f"there are no simulated traders called {self.preset}")
        return Traders(self.preset, self.seed, self.settings) if self.preset else None

    @property
    def flow(self) -> Flow | None:
        with suppress(ValueError):  # `flow_fault` tells of it
            return self._read_flow()
        return None

    @property
    def import_report(self) -> Report | None:
        """What the import of its recording found. Release 1.0.0 kept none."""
        flow = self.flow if self.recording_id else None
        return flow.report if isinstance(flow, Recorded) else None

    @property
    def flow_fault(self) -> str:
        try:
            self._read_flow()
        except ValueError as error:
            return f"its order flow cannot be read: {error}"
        return ""

    @property
    def settings_fault(self) -> str:
        cause = read_settings(self.market)[1]
        return cause and f"its settings cannot be read: {cause}"

    @property
    def has_flow(self) -> bool:
        return bool(self.preset or self.recording_id)

    @property
    def has_traders(self) -> bool:
        """Whether people trade in it who may not see all of it. What they did cannot be undone."""
        return bool(self.classroom_id or self.challenge)

    @property
    def homework(self) -> bool:
        """It is its student's, who may neither delete it nor see behind it as its owner."""
        return bool(self.challenge and self.assignment_id)

    @property
    def closed(self) -> bool:
        return self.state == self.State.CLOSED

    @property
    def ends(self) -> datetime | None:
        return None if self.lasts is None else self.settings.start + self.lasts


class Entry(models.Model):
    """One line of a session's append-only log."""

    class Kind(models.TextChoices):
        COMMAND = "command"  # starts an action, which is what undo takes back
        MORE = "more"  # a further command of the same action
        TICK = "tick"  # the playing clock; a run of ticks is one action
        JUMP = "jump"  # starts an action: the first step of a clock jump through order flow
        STEP = "step"  # a further step of the clock through order flow
        FLOW = "flow"  # what the order flow did at that step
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


class Result(models.Model):
    """A closed class market's standings, or the score of an attempt at a challenge, as JSON."""

    session = models.OneToOneField(TradingSession, models.CASCADE, primary_key=True)
    body = models.TextField()

    def __str__(self) -> str:
        return self.body


class Debrief(models.Model):
    """A closed market's debrief, as JSON: a trader's by their `number`, and the whole market's by 0."""

    session = models.ForeignKey(TradingSession, models.CASCADE, related_name="debriefs", db_index=False)
    number = models.PositiveIntegerField()
    stamp = models.CharField(max_length=64)  # of all that it was worked out from
    body = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["session", "number"], name="one_debrief_per_number")]

    def __str__(self) -> str:
        return f"{self.number} in {self.session_id}"


class Release(models.Model):
    """A release that has migrated this database. Older ones read this table, so it must never change."""

    version = models.CharField(primary_key=True, max_length=32)

    def __str__(self) -> str:
        return self.version


class Trader(models.Model):
    """A place in a class market or a challenge. It has no `visitor` once its student is removed."""

    session = models.ForeignKey(TradingSession, models.CASCADE, related_name="traders", db_index=False)
    visitor = models.ForeignKey(Visitor, models.SET_NULL, null=True, related_name="traders")
    number = models.PositiveIntegerField()
    name = models.CharField(max_length=values.MAX_NAME)
    token_hash = models.CharField(max_length=64, blank=True)
    position_limit = models.PositiveIntegerField(null=True)  # in place of the market's
    came = models.PositiveIntegerField(default=0)  # after how many commands
    waiting = models.BooleanField(default=False)  # came while the door was shut, and is not yet let in
    # Whose place it was, so that a removed student who joins again gets no fresh start.
    removed = models.ForeignKey(Visitor, models.SET_NULL, null=True, related_name="lost_places")
    ready = models.BooleanField(default=False)  # as they said in a round's lobby
    score = models.TextField(blank=True)  # at the close of a case's round, as JSON

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["session", field], name=f"one_trader_per_{field}")
            for field in ("visitor", "number", "name")
        ]

    def __str__(self) -> str:
        return self.name

    def limit_in(self, session: TradingSession) -> int | None:
        """Takes the session as it stands, since a trader's own copy may be stale."""
        return session.position_limit if self.position_limit is None else self.position_limit


class Block(models.Model):
    """Shares that came to a trader off the market, after `position` commands. Below zero, they went."""

    trader = models.ForeignKey(Trader, models.CASCADE, related_name="blocks")
    position = models.PositiveIntegerField()
    shares = models.IntegerField()
    price = models.PositiveBigIntegerField()
    offer = models.PositiveSmallIntegerField(
        null=True
    )  # the client's that it answers: a refusal has no shares

    class Meta:
        constraints = [models.UniqueConstraint(fields=["trader", "offer"], name="one_answer_per_offer")]

    def __str__(self) -> str:
        return f"{self.shares} to {self.trader}"


class News(models.Model):
    """What an instructor told a class market, after `position` commands."""

    session = models.ForeignKey(TradingSession, models.CASCADE, related_name="news")
    position = models.PositiveIntegerField()
    text = models.CharField(max_length=280)

    def __str__(self) -> str:
        return self.text
