"""The `.jinja` templates: what is drawn again at every order, which Jinja does several times faster.

They have the filters of Django's templates, and those take them in with `{% jinja "name" %}`.
"""

from collections.abc import Mapping
from functools import cache
from typing import Any

from django import template
from django.utils.safestring import SafeString
from jinja2 import Environment, FileSystemLoader, Template

from sandbox.hosting.templates import compact

register = template.Library()


class _Loader(FileSystemLoader):
    def get_source(self, environment: Environment, template: str) -> Any:
        source, *origin = super().get_source(environment, template)
        return compact(source), *origin


@cache
def _environment() -> Environment:
    django = template.Engine.get_default()
    environment = Environment(loader=_Loader(django.dirs), autoescape=True, auto_reload=False)
    ours = {name: each for library in django.template_builtins for name, each in library.filters.items()}
    environment.filters = ours | environment.filters
    environment.globals = {"show": None}
    return environment


@cache
def _template(name: str) -> Template:
    found = _environment().get_template(f"{name}.jinja")
    found.globals = dict(found.globals)  # a chain of maps is slow to copy, as each drawing does
    return found


def draw(name: str, context: Mapping[str, Any]) -> SafeString:
    return SafeString(_template(name).render(context))


@register.simple_tag(takes_context=True, name="jinja")
def include(context: template.Context, name: str, /, **more: Any) -> SafeString:
    return draw(name, {**context.flatten(), **more})  # type: ignore[dict-item]
