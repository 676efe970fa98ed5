"""The instructor's live view of a class."""

from contextlib import AbstractContextManager, nullcontext
from typing import Any
from uuid import UUID

from django.shortcuts import get_object_or_404
from django.template.loader import render_to_string

from sandbox.classes.gradebook import standings
from sandbox.classes.models import Classroom
from sandbox.hosting.rooms import Watcher
from sandbox.visitors.identity import VISITOR_KEY, cookies_of


class ClassConsumer(Watcher):
    rest = 0.5

    def admit(self) -> UUID:
        scope: Any = self.scope
        owner = cookies_of(scope["cookies"]).get(VISITOR_KEY, 0)
        return get_object_or_404(Classroom, pk=scope["url_route"]["kwargs"]["pk"], owner_id=owner).pk

    def stamp(self, subject: UUID) -> tuple[object, object] | None:
        return Classroom.objects.filter(pk=subject).values_list("owner_id", "revision").first()

    def scene(self, subject: UUID) -> AbstractContextManager[str]:
        table = standings(Classroom.objects.get(pk=subject))
        return nullcontext(render_to_string("classes/progress.html", table))

    def draw(self, scene: str) -> list[str]:
        return [scene]
