from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.db import connection, models, transaction


class Visitor(models.Model):
    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, null=True)
    created = models.DateTimeField(auto_now_add=True)
    seen = models.DateTimeField(auto_now=True)  # when they last made something

    def __str__(self) -> str:
        return f"visitor {self.pk}"

    @property
    def teaches(self) -> models.QuerySet[Any]:
        """The classes that they own, or are on the staff of."""
        return self.classrooms.all() | self.classrooms.model.objects.filter(
            pk__in=self.posts.values("classroom")
        )

    @property
    def is_blank(self) -> bool:
        """Whether they have no account, and nothing else in the database is theirs."""
        links = (each for each in self._meta.get_fields() if isinstance(each, models.ManyToOneRel))
        theirs = (each.field.model._default_manager.filter(**{each.field.name: self}) for each in links)
        return self.user_id is None and not any(rows.exists() for rows in theirs)


@contextmanager
def alone(visitor_id: int) -> Iterator[None]:
    """A transaction in which no other request changes a visitor's work. On SQLite every one is such."""
    with transaction.atomic():
        if connection.features.has_select_for_update:
            Visitor.objects.select_for_update().get(pk=visitor_id)
        yield
