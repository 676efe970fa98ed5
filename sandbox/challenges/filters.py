"""What a challenge adds to the trading screen."""

from django import template

from sandbox.challenges.catalogue import CHALLENGES

register = template.Library()
register.filter("challenge", lambda session: CHALLENGES.get(session.challenge))
