"""Times as a class's clocks show them."""

from django import template

from sandbox.classes.deadlines import in_words

register = template.Library()
register.filter("when", in_words)
