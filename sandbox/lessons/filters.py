"""What other pages need of the bundled lessons."""

from django import template

from sandbox.lessons.catalogue import lesson_from, sources

register = template.Library()


@register.filter
def lesson_title(slug: str) -> str:
    return lesson_from(sources()[slug]).scenario.title
