"""Practice problems: made from a seed, answered by the engine, and stored as JSON. Needs no Django."""

from sandbox.problems.cases import LEVELS, Skill
from sandbox.problems.generating import generate
from sandbox.problems.marking import Marked, mark
from sandbox.problems.problem import Choice, Future, Misconception, Outcome, Problem, decode, encode
from sandbox.problems.skills import SKILLS

__all__ = [
    "LEVELS",
    "SKILLS",
    "Choice",
    "Future",
    "Marked",
    "Misconception",
    "Outcome",
    "Problem",
    "Skill",
    "decode",
    "encode",
    "generate",
    "mark",
]
