"""What a challenge adds to the trading screen, and its debrief's averages."""

from django import template

from sandbox.challenges.catalogue import CHALLENGES

register = template.Library()
register.filter("challenge", lambda session: CHALLENGES.get(session.challenge))
register.filter("to_the_cent", lambda units: units and round(units, -2))
