"""Long lists, a page at a time."""

from collections.abc import Sequence
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest

PAGE = 25


def page_of(
    request: HttpRequest, items: Sequence[Any] | QuerySet[Any], size: int = PAGE, name: str = "page"
) -> Page[Any]:
    return Paginator(items, size).get_page(request.GET.get(name))
