import uuid
from functools import cached_property
from math import factorial

from django.db import models
from django.urls import reverse
from django.utils import timezone

from engine import codec
from sandbox.problems import SKILLS, Marked, Problem, decode, mark
from sandbox.visitors.models import Visitor
from sandbox.visitors.terms import Terms, terms_of

BY_SLUG = {skill.slug: skill for skill in SKILLS}
RUNS = {1: 2, 2: 2, 3: 3}  # the right answers in a row that pass each level
TOP = max(RUNS)
FRESH_TRIES = 3  # problems offered for each mark of an ungraded set
MAX_TITLE = 80


def answers_through(level: int) -> int:
    """The fewest right answers that pass every level up to this one."""
    return sum(length for each, length in RUNS.items() if each <= level)


class Mastery(models.Model):
    """How far a visitor has come in a skill. It is mastered while it has a time at which it is `due`."""

    visitor = models.ForeignKey(Visitor, models.CASCADE, related_name="masteries")
    skill = models.SlugField(db_index=False)
    level = models.PositiveSmallIntegerField(default=1)
    run = models.PositiveSmallIntegerField(default=0)
    due = models.DateTimeField(null=True)
    reviews = models.PositiveSmallIntegerField(default=0)  # passed since it was mastered
    best = models.PositiveSmallIntegerField(default=0)  # the most that `in_hand` has been
    practised = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["visitor", "skill"], name="one_mastery_of_a_skill")]

    def __str__(self) -> str:
        return f"{self.skill}, level {self.level}"

    @property
    def mastered(self) -> bool:
        return self.due is not None

    @property
    def is_due(self) -> bool:
        return self.due is not None and self.due <= timezone.now()

    @property
    def to_go(self) -> int:
        return RUNS[self.level] - self.run

    @property
    def in_hand(self) -> int:
        return sum(map(sum, self.pips))

    @property
    def pips(self) -> list[list[bool]]:
        """For each level, which answers of its run are in hand."""
        return [
            [self.mastered or (level, answer) < (self.level, self.run) for answer in range(length)]
            for level, length in RUNS.items()
        ]


class Review(models.Model):
    """A visitor's latest review. `plan` is the skill and level of each of its problems, in order."""

    visitor = models.OneToOneField(Visitor, models.CASCADE, related_name="review")
    plan = models.JSONField()
    finished = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"review of {self.visitor}"


class Turn(models.Model):
    """One problem, whole as it was put to a visitor, and their first answer."""

    class Change(models.TextChoices):
        RAISED = "raised"
        MASTERED = "mastered"
        STRENGTHENED = "strengthened"
        KEPT = "kept"
        LOWERED = "lowered"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    visitor = models.ForeignKey(Visitor, models.CASCADE, related_name="turns")
    review = models.ForeignKey(Review, models.SET_NULL, null=True, related_name="turns")
    skill = models.SlugField(db_index=False)
    level = models.PositiveSmallIntegerField()
    stored = models.TextField()
    shown = models.DateTimeField(auto_now_add=True)

    # In a problem set
    assignment = models.ForeignKey("classes.Assignment", models.CASCADE, null=True, db_index=False)
    place = models.PositiveSmallIntegerField(default=0)  # from 1
    earlier = models.PositiveSmallIntegerField(default=0)  # tries at that place
    sealed = models.BooleanField(default=False)  # graded, and its student has not been shown the answers

    answered = models.DateTimeField(null=True)
    answer = models.TextField(blank=True)  # as it was typed; in a task, the encoded order
    said = models.TextField(blank=True)  # as it was understood
    right = models.BooleanField(default=False)
    misconception = models.SlugField(blank=True, db_index=False)
    change = models.CharField(max_length=12, choices=Change, blank=True)  # to the skill's mastery

    class Meta:
        indexes = [models.Index(fields=["assignment", "visitor"], name="dealt_to")]

    def __str__(self) -> str:
        return BY_SLUG[self.skill].name if self.skill in BY_SLUG else self.skill

    def get_absolute_url(self) -> str:
        return reverse("practice:problem", args=[self.pk])

    @cached_property
    def problem(self) -> Problem:
        return decode(self.stored)

    @cached_property
    def terms(self) -> Terms:
        """Of a problem set."""
        return terms_of(self.assignment_id, self.visitor_id)

    @property
    def tries_left(self) -> int:
        """At its place in a set, this one included. Never so many that the last could only be right."""
        if not self.terms.graded:
            return FRESH_TRIES - self.earlier
        tries, choices = self.terms.tries, len(self.problem.choices)
        if choices:
            tries = min(tries, (factorial(choices) if self.problem.kind == "order" else choices) - 1)
        return max(tries - self.earlier, 1)

    def marked(self) -> Marked:
        """Raises ValueError if the answer cannot be read."""
        if self.answered and not self.answer:  # a graded set ended without one
            return Marked(False, "", None, self.problem.asked)
        return mark(self.problem, [codec.decode(self.answer)] if self.problem.kind == "task" else self.answer)


class Sheet(models.Model):
    """Problems for paper. They are kept whole, so a key matches what was printed in any later release."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(Visitor, models.CASCADE, related_name="sheets")
    title = models.CharField(max_length=MAX_TITLE)
    versions = models.JSONField()  # each is a list of stored problems
    created = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("practice:sheet", args=[self.pk])
