"""What the player, the authoring forms and `check` ask of a lesson. Needs no Django."""

from sandbox.lessons.answers import Marked, answer_of, mark
from sandbox.lessons.playing import Compared, compare, facts_between
from sandbox.lessons.proving import notes, prove
from sandbox.lessons.tasks import Verdict, judge

__all__ = [
    "Compared",
    "Marked",
    "Verdict",
    "answer_of",
    "compare",
    "facts_between",
    "judge",
    "mark",
    "notes",
    "prove",
]
