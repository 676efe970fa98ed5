"""The staff's live view of a class."""

from contextlib import AbstractContextManager, nullcontext
from typing import Any
from uuid import UUID

from django.http import HttpRequest, QueryDict
from django.shortcuts import get_object_or_404
from django.template.loader import render_to_string
from django.utils import timezone

from sandbox.classes.access import taught_by
from sandbox.classes.gradebook.book import Book
from sandbox.classes.gradebook.table import Table
from sandbox.classes.models import Classroom
from sandbox.hosting.rooms import Watcher
from sandbox.visitors.identity import VISITOR_KEY, cookies_of

UP_TO_DATE = "<!-- up to date -->"  # the page says "Live" at its first message


class ClassConsumer(Watcher):
    """Its address has the page's own query, and as `seen` the version of the book that the page came with.

    It sends the cells that change. For anything more it sends the page of the table, whose size is bounded.
    """

    rest = 0.5
    table: Table | None = None

    def admit(self) -> UUID:
        scope: Any = self.scope
        self.holder = visitor = cookies_of(scope["cookies"]).get(VISITOR_KEY, 0)
        return get_object_or_404(taught_by(visitor), pk=scope["url_route"]["kwargs"]["pk"]).pk

    def stamp(self, subject: UUID) -> tuple[object, object] | None:
        """The minute is part of it, since nobody announces that a deadline has passed."""
        found = Classroom.objects.filter(pk=subject).values_list("owner_id", "reshaped", "revision").first()
        return found and (found[:2], (found[2], timezone.now().minute))

    def scene(self, subject: UUID) -> AbstractContextManager[Classroom]:
        return nullcontext(Classroom.objects.get(pk=subject))

    def draw(self, scene: Classroom) -> list[str]:
        if self.table and self.table.book.can_follow(scene):
            patches = "".join(self.table.patches(self.table.book.follow(scene)))
            return [patches] if patches else []
        request, first = HttpRequest(), self.table is None
        query = QueryDict(self.scope["query_string"], mutable=True)
        seen = query.pop("seen", None)
        request.GET = query
        self.table = Table(Book(scene), request)
        if first and seen == [self.table.book.version]:
            return [UP_TO_DATE]
        return [render_to_string("classes/gradebook/table.html", self.table.context(), request)]
