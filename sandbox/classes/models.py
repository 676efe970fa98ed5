import secrets
import uuid
from datetime import date, datetime
from zoneinfo import ZoneInfo

from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone

from sandbox.authoring.models import Draft, latest_edition
from sandbox.hosting.announcing import announce
from sandbox.lessons.models import Attempt
from sandbox.lessons.standings import Standing
from sandbox.visitors.models import Visitor


def new_code() -> str:
    """Without the letters and digits that look alike on a projector."""
    return "".join(secrets.choice("ABCDEFGHJKMNPQRSTUVWXYZ23456789") for _ in range(8))


def new_key() -> str:
    return secrets.token_urlsafe(18)


class Classroom(models.Model):
    class Joining(models.TextChoices):
        OPEN = "open"
        ROSTER = "roster"
        CLOSED = "closed"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(Visitor, models.CASCADE, related_name="classrooms")
    name = models.CharField(max_length=100)
    code = models.CharField(max_length=8, unique=True, default=new_code)
    revision = models.PositiveIntegerField(default=0)  # goes up with anything that its live page shows
    reshaped = models.PositiveIntegerField(
        default=0
    )  # the last revision that was more than a change of marks
    time_zone = models.CharField(max_length=64, default="UTC")
    joining = models.CharField(max_length=8, choices=Joining, default=Joining.OPEN)
    archived = models.BooleanField(default=False)

    rank = 0  # of whoever is reading it, as `access.taught` found

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("classes:room", args=[self.pk])

    @property
    def may_change(self) -> bool:
        return self.rank > 1 and not self.archived

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def zone_name(self) -> str:
        return self.time_zone.replace("_", " ")


class Staff(models.Model):
    """Someone who teaches beside a class's owner. It is an invitation until it has a `visitor`."""

    class Role(models.TextChoices):
        INSTRUCTOR = "instructor"
        ASSISTANT = "assistant"

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="staff")
    visitor = models.ForeignKey(Visitor, models.CASCADE, null=True, related_name="posts")
    name = models.CharField(max_length=60)
    role = models.CharField(max_length=10, choices=Role)
    key = models.SlugField(unique=True, default=new_key)
    invited = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["classroom", "visitor"], name="on_the_staff_once")]

    def __str__(self) -> str:
        return self.name


class Enrolment(models.Model):
    """A student's seat. `key` is the secret of their personal link."""

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="enrolments")
    visitor = models.ForeignKey(Visitor, models.CASCADE, related_name="enrolments")
    name = models.CharField(max_length=60)
    key = models.SlugField(unique=True, default=new_key)
    invitation = models.SlugField(blank=True)  # the secret of the link that staff hand out; never `key`
    arrived = models.BooleanField(default=True)  # false while a roster's seat waits for its student

    rostered = models.BooleanField(default=False)
    surname = models.CharField(max_length=60, blank=True)  # where the roster tells it apart
    student_id = models.CharField(max_length=100, blank=True)  # Canvas's SIS User ID, Moodle's ID number
    canvas_id = models.CharField(max_length=100, blank=True)
    login = models.CharField(max_length=254, blank=True)
    email = models.CharField(max_length=254, blank=True)
    section = models.CharField(max_length=254, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["classroom", "visitor"], name="enrolled_once")]

    def __str__(self) -> str:
        return self.name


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
    def due(self) -> date | None:
        """The deadline's day where the class is."""
        return self.deadline and self.deadline.astimezone(self.classroom.zone).date()

    @property
    def in_class(self) -> bool:
        """Whether it is the column of a case that was run live, and not work that was set."""
        return bool(self.terms.get("in_class"))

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


def changed(classroom_id: uuid.UUID, *, only_marks: bool = False) -> int:
    """Gives the class's new revision. Its row stays locked to the end of any transaction."""
    classroom, revision = Classroom.objects.filter(pk=classroom_id), models.F("revision") + 1
    classroom.update(revision=revision, reshaped=models.F("reshaped") if only_marks else revision)
    transaction.on_commit(lambda: announce(classroom_id))
    return classroom.values_list("revision", flat=True).first() or 0
