"""Addresses of the rule pages."""

import re
from functools import lru_cache

from django import template
from django.urls import reverse

register = template.Library()


def slug_of(rule: str) -> str:
    """`4905(a)(1)(A)` is `4905-a-1-a`."""
    return "-".join(re.findall(r"[a-z0-9]+", rule.lower()))


@register.filter
@lru_cache(maxsize=512)
def rule_url(rule: str) -> str:
    return reverse("rules:provision", args=[slug_of(rule)])


@register.filter
def rule_name(rule: str) -> str:
    """A reading of ours has a name where a rule has a number."""
    return f"Rule {rule}" if rule[0].isdigit() else rule
