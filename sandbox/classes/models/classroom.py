"""A class, and the revision that its live pages follow."""

import secrets
import uuid
from zoneinfo import ZoneInfo

from django.db import connection, models, transaction
from django.urls import reverse

from sandbox.hosting.announcing import announce
from sandbox.hosting.lookups import look_up
from sandbox.visitors.models import Visitor


def new_code() -> str:
    """Without the letters and digits that look alike on a projector."""
    return "".join(secrets.choice("ABCDEFGHJKMNPQRSTUVWXYZ23456789") for _ in range(8))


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
    reshaped = models.PositiveIntegerField(default=0)  # the last revision that changed more than marks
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
    def takes_students(self) -> bool:
        """Whether its code leads anywhere."""
        return not self.archived and self.joining != self.Joining.CLOSED

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def zone_name(self) -> str:
        return self.time_zone.replace("_", " ")


def changed(classroom_id: uuid.UUID, *, only_marks: bool = False) -> int:
    """Gives the class's new revision. Its row stays locked to the end of any transaction."""
    reshaping = "" if only_marks else ", reshaped = revision + 1"
    with connection.cursor() as cursor:  # plain SQL, since every page turn of every student comes here
        cursor.execute(
            f"UPDATE classes_classroom SET revision = revision + 1{reshaping} WHERE id = %s",
            [classroom_id.hex],
        )
    transaction.on_commit(lambda: announce(classroom_id))
    return next((each.revision for each in look_up(Classroom, pk=classroom_id)), 0)
