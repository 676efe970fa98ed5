"""What a class is set, and what each student makes of it."""

from datetime import date, datetime

from django.db import models

from sandbox.authoring.models import Draft, latest_edition
from sandbox.classes.models.classroom import Classroom
from sandbox.classes.models.people import Enrolment
from sandbox.lessons.models import Attempt
from sandbox.lessons.standings import Standing

BY_DEADLINE = (models.F("deadline").asc(nulls_last=True), "pk")


class Assignment(models.Model):
    """Work that a class is set. What `terms` holds is up to its kind."""

    class Kind(models.TextChoices):
        LESSON = "lesson"
        SKILL = "skill"
        PROBLEMS = "problems"
        CASE = "case"

    class Late(models.TextChoices):
        MARKED = "marked"
        REFUSED = "refused"

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="assignments")
    slug = models.SlugField()
    title = models.TextField(blank=True)
    occurrence = models.PositiveSmallIntegerField(default=1)  # among those with its `label`
    draft = models.ForeignKey(Draft, models.SET_NULL, null=True)
    source = models.TextField(blank=True)  # a lesson's text as it was assigned: long, so lists defer it
    edition = models.PositiveSmallIntegerField(default=latest_edition)  # of the rules, for that text
    kind = models.CharField(max_length=8, choices=Kind, default=Kind.LESSON)
    terms = models.JSONField(default=dict)
    out_of = models.PositiveIntegerField(default=0)  # of its column, whatever a student's own version had
    weight = models.FloatField(default=1)
    opens = models.DateTimeField(null=True)
    deadline = models.DateTimeField(null=True)
    late = models.CharField(max_length=8, choices=Late, default=Late.MARKED)
    graded = models.BooleanField(default=False)
    tries = models.PositiveSmallIntegerField(default=1)  # at each question, in graded mode
    released = models.BooleanField(default=False)  # its answers wait for no classmate

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["classroom", "slug", "graded"],
                condition=models.Q(kind="lesson"),
                name="set_once_in_each_mode",
            )
        ]

    def __str__(self) -> str:
        return self.title or self.slug.replace("-", " ").capitalize()

    @property
    def label(self) -> str:
        """Lessons and skills share titles, and a lesson may be set in both modes."""
        sort = "skill" if self.kind == self.Kind.SKILL else "graded" if self.graded else ""
        return f"{self} ({sort})" if sort else str(self)

    @property
    def heading(self) -> str:
        """Of its column in an export. Withdrawing other work never changes it."""
        return f"{self.label} [{self.occurrence}]" if self.occurrence > 1 else self.label

    @property
    def due(self) -> date | None:
        """The deadline's day where the class is."""
        return self.deadline and self.deadline.astimezone(self.classroom.zone).date()

    @property
    def in_class(self) -> bool:
        """Whether it is the column of a case that was run live, and not work that was set."""
        return bool(self.terms.get("in_class"))

    @property
    def played(self) -> bool:
        """Whether it is such a column, and a round that had students has been marked."""
        return bool(self.terms.get("played"))

    @property
    def holds_debriefs(self) -> bool:
        """Whether it is one market for all that takes late work, so that no deadline makes a replay safe."""
        shared = self.kind == self.Kind.CASE and self.graded
        return shared and self.late == self.Late.MARKED and not (self.released or self.classroom.archived)

    def standing(self, attempts: list[Attempt]) -> Standing:
        return Standing(self.slug, self.source or None, attempts, self.edition)


class Submission(models.Model):
    """One student's work on one assignment: a cell of the gradebook. `marks.py` is its one writer."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="submissions", db_index=False)
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="submissions")
    extension = models.DateTimeField(null=True)  # this student's own deadline

    started = models.DateTimeField(null=True)
    submitted = models.DateTimeField(null=True)  # when the score last changed
    finished = models.BooleanField(default=False)
    late = models.BooleanField(default=False)
    step = models.PositiveIntegerField(default=0)
    steps = models.PositiveIntegerField(default=0)
    score = models.FloatField(default=0)  # the part of full marks earned, from 0 to 1
    by_hand = models.FloatField(null=True)  # what an instructor gave instead
    note = models.CharField(max_length=200, blank=True)  # and why
    first_try = models.PositiveIntegerField(default=0)
    final = models.PositiveIntegerField(default=0)
    questions = models.PositiveIntegerField(default=0)
    revision = models.PositiveIntegerField(default=0)  # the class's, when this last changed

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="submitted_once")]
        indexes = [models.Index(fields=["assignment", "revision"], name="changed_since")]

    def __str__(self) -> str:
        return f"{self.enrolment}: {self.assignment}"

    @property
    def counted(self) -> float:
        return self.score if self.by_hand is None else self.by_hand

    @property
    def deadline(self) -> datetime | None:
        """An extension never leaves a student with less time than the class has."""
        deadline = self.assignment.deadline
        return deadline and max(deadline, self.extension or deadline)


class Answer(models.Model):
    """One try at one question. Those that release 1.0.0 stored have no time."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="answers")
    number = models.PositiveIntegerField()  # of the question
    question = models.TextField()
    given = models.TextField()
    right = models.BooleanField()
    time = models.DateTimeField(null=True)
    late = models.BooleanField(default=False)
    skill = models.SlugField(blank=True, db_index=False)
    misconception = models.SlugField(blank=True, db_index=False)

    def __str__(self) -> str:
        return self.given
