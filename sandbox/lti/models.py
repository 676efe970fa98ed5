from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from sandbox.classes.models import Assignment, Classroom, Enrolment, Staff, new_key


class Key(models.Model):
    """One of our signing keys. The newest signs."""

    private = models.TextField()
    made = models.DateTimeField(default=timezone.now)
    retired = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"The key of {self.made:%Y-%m-%d}"


class Platform(models.Model):
    """A learning platform, as an operator registered it."""

    name = models.CharField(max_length=30)
    issuer = models.CharField(max_length=255)
    client_id = models.CharField(max_length=255)
    deployments = models.CharField(max_length=2000, blank=True)  # with spaces between
    auth_url = models.CharField(max_length=500)
    token_url = models.CharField(max_length=500)
    keys_url = models.CharField(max_length=500)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["issuer", "client_id"],
                name="registered_once",
                violation_error_message="That issuer and client ID are registered already.",
            )
        ]

    def __str__(self) -> str:
        return self.name

    def lock(self) -> None:
        """To the end of the transaction, so that two first launches make one of each thing."""
        Platform.objects.select_for_update(no_key=True).get(pk=self.pk)


class Arrival(models.Model):
    """A launch that was accepted. It outlives its use, so that its nonce is refused by every process."""

    LASTS = timedelta(hours=1)

    platform = models.ForeignKey(Platform, models.CASCADE)
    nonce = models.CharField(max_length=64, unique=True)
    ticket = models.SlugField(unique=True, default=new_key)  # known only to the browser that brought it
    claims = models.TextField()  # empty once it is used
    made = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.nonce


class Person(models.Model):
    """Whose account a launch opens."""

    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="launched_as")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["issuer", "subject"], name="one_account_each")]

    def __str__(self) -> str:
        return self.subject


class Course(models.Model):
    """A platform's course, and the class that stands for it."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="courses")
    context = models.CharField(max_length=255)
    classroom = models.OneToOneField(Classroom, models.CASCADE, related_name="course")
    roster_url = models.TextField(blank=True)
    columns_url = models.TextField(blank=True)
    may_make_columns = models.BooleanField(default=False)

    leased = models.DateTimeField(default=timezone.now)  # until when a process is working on it
    sync_due = models.DateTimeField(null=True)  # of its roster and columns
    synced = models.DateTimeField(null=True)
    sync_failures = models.PositiveIntegerField(default=0)
    sync_fault = models.TextField(blank=True)
    seen = models.PositiveIntegerField(default=0)  # the class's revision when its marks were last queued
    review_due = models.DateTimeField(null=True)  # when to go through all of its marks

    class Meta:
        constraints = [models.UniqueConstraint(fields=["platform", "context"], name="one_class_each")]

    def __str__(self) -> str:
        return self.context

    def get_absolute_url(self) -> str:
        return reverse("lti:course", args=[self.classroom_id])

    @property
    def stuck(self) -> "models.QuerySet[Score]":
        """The marks that should have arrived and have not."""
        failed = models.Q(state=Score.State.WAITING) & ~models.Q(fault="")
        return Score.objects.filter(failed | models.Q(state=Score.State.RETAKEN), column__course=self)

    def store(self, **fields: object) -> None:
        """Those alone, since launches and the courier write to it side by side."""
        Course.objects.filter(pk=self.pk).update(**fields)
        vars(self).update(fields)


class Member(models.Model):
    """Which seat is a platform's student's. After a merge, two may have the same."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="members")
    subject = models.CharField(max_length=255)  # once `erased`, only a keyed digest of it
    seat = models.ForeignKey(Enrolment, models.CASCADE, related_name="members")
    name = models.CharField(max_length=60)  # as the platform last gave it
    left = models.BooleanField(default=False)  # the roster no longer has them
    erased = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "subject"], name="one_seat_each")]

    def __str__(self) -> str:
        return self.name


class Colleague(models.Model):
    """A post on the staff that came by a launch."""

    post = models.OneToOneField(Staff, models.CASCADE)
    subject = models.CharField(max_length=255)
    listed = models.BooleanField(default=False)  # on a roster, as a visiting administrator never is

    def __str__(self) -> str:
        return self.subject


class Pick(models.Model):
    """What a link in a platform stands for. Copies of the link carry its key, so it outlives its class."""

    key = models.SlugField(primary_key=True, default=new_key)
    platform = models.ForeignKey(Platform, models.CASCADE)
    original = models.ForeignKey(Assignment, models.SET_NULL, null=True, related_name="+")
    recipe = models.JSONField()  # the original's fields, for when it has gone

    def __str__(self) -> str:
        return self.key


class Link(models.Model):
    """A pick in one course. It has no assignment once that is withdrawn."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="links")
    pick = models.ForeignKey(Pick, models.CASCADE)
    assignment = models.ForeignKey(Assignment, models.SET_NULL, null=True, related_name="links")
    wants_column = models.BooleanField(default=False)  # the instructor has asked us to make one

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "pick"], name="linked_once")]

    def __str__(self) -> str:
        return self.pick_id


class Column(models.Model):
    """A line item: the place for an assignment's marks in a platform's gradebook."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="columns")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="columns")
    url = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "url"], name="one_assignment_a_column")]

    def __str__(self) -> str:
        return self.url


class Score(models.Model):
    """The queue: what one cell of a platform's gradebook should hold, and whether it does."""

    class State(models.TextChoices):
        HELD = "held"  # its student may not see it yet
        RETAKEN = "retaken"  # its student deleted an earlier try
        WAITING = "waiting"
        SENT = "sent"

    column = models.ForeignKey(Column, models.CASCADE, related_name="scores", db_index=False)
    member = models.ForeignKey(Member, models.CASCADE, related_name="scores")
    value = models.FloatField(null=True)  # a part of full marks; none clears the cell
    submitted = models.DateTimeField(null=True)
    state = models.CharField(max_length=8, choices=State)
    due = models.DateTimeField(null=True, db_index=True)  # of the next try
    stamp = models.DateTimeField(null=True)  # of the last
    failures = models.PositiveIntegerField(default=0)
    refusals = models.PositiveIntegerField(default=0)
    fault = models.TextField(blank=True)
    status = models.PositiveSmallIntegerField(default=0)  # of the answer that refused it

    class Meta:
        constraints = [models.UniqueConstraint(fields=["column", "member"], name="one_score_a_cell")]

    def __str__(self) -> str:
        return f"{self.member}: {self.state}"
