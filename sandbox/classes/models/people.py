"""Who teaches a class, and who studies in it."""

import secrets

from django.db import models
from django.utils import timezone

from sandbox.classes.models.classroom import Classroom
from sandbox.visitors.models import Visitor


def new_key() -> str:
    return secrets.token_urlsafe(18)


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
    roster_name = models.CharField(max_length=60, blank=True)  # if staff have given them another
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
