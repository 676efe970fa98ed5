"""The skills, track by track."""

from sandbox.problems.cases import TRACKS
from sandbox.problems.skills import basics, costs, fees, hidden, plumbing, prices, routing, venues

_FAMILIES = (basics, hidden, routing, prices, plumbing, fees, costs, venues)

SKILLS = tuple(
    sorted((skill for family in _FAMILIES for skill in family.SKILLS), key=lambda s: TRACKS.index(s.track))
)
