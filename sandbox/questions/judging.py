"""What the player, the authoring forms and `check` ask of a lesson. Needs no Django."""

from sandbox.questions.answers import Marked, answer_of, mark
from sandbox.questions.playing import Compared, compare, facts_between
from sandbox.questions.proving import notes, prove
from sandbox.questions.tasks import Verdict, judge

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
