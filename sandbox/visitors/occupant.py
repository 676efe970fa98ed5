"""Whose work a browser holds. On a shared computer, that may not be the person who is typing."""

from functools import cached_property
from typing import Any

from django.http import HttpRequest

from sandbox.hosting.lookups import look_up
from sandbox.visitors.identity import current_visitor
from sandbox.visitors.models import Visitor


class Occupant:
    """Nothing is read until a page asks."""

    def __init__(self, request: HttpRequest) -> None:
        self.request = request

    @cached_property
    def visitor(self) -> Visitor | None:
        return current_visitor(self.request)

    @cached_property
    def seats(self) -> list[Any]:
        """Their enrolments, oldest first."""
        seats = look_up(self.visitor.enrolments.model, visitor=self.visitor.pk) if self.visitor else []
        return sorted(seats, key=lambda seat: seat.pk)

    @property
    def name(self) -> str:
        return self.seats[-1].name if self.seats else self.request.user.get_username()

    @property
    def present(self) -> bool:
        return self.visitor is not None and not self.visitor.is_blank


def context(request: HttpRequest) -> dict[str, Occupant]:
    return {"occupant": Occupant(request)} if hasattr(request, "user") else {}
