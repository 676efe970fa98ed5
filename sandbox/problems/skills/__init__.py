"""The skills, in the order of the course."""

from sandbox.problems.skills import basics

SKILLS = (*basics.SKILLS,)
