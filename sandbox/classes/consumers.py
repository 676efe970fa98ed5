"""The instructor's live view of a class."""

from typing import Any

from django.template.loader import render_to_string

from sandbox.classes.gradebook import standings
from sandbox.classes.models import Classroom
from sandbox.trading.consumers import Drawing, PushConsumer
from sandbox.visitors.identity import VISITOR_KEY


class ClassConsumer(PushConsumer):
    def draw(self) -> Drawing | None:
        scope: Any = self.scope
        mine = Classroom.objects.filter(owner_id=scope["session"].get(VISITOR_KEY, 0))
        classroom = mine.filter(pk=scope["url_route"]["kwargs"]["pk"]).first()
        if classroom is None:
            return None
        return Drawing(
            classroom.pk, {"progress": render_to_string("classes/progress.html", standings(classroom))}
        )
