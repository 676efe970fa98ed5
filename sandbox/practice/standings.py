"""Where a visitor stands in each skill, and what to do next."""

from datetime import datetime
from itertools import groupby
from typing import NamedTuple

from sandbox.practice.models import Mastery, Review, Turn
from sandbox.problems import SKILLS, Skill


class Standing(NamedTuple):
    """`slip` is the latest answer that followed a wrong rule."""

    skill: Skill
    mastery: Mastery
    slip: Turn | None

    @property
    def belief(self) -> str:
        slip = self.slip
        held = [each for each in slip.problem.misconceptions if each.id == slip.misconception] if slip else []
        return held[0].belief if held else ""


class Track(NamedTuple):
    name: str
    standings: list[Standing]

    @property
    def mastered(self) -> int:
        return sum(standing.mastery.mastered for standing in self.standings)


class Standings:
    def __init__(self, visitor: int) -> None:
        held = {mastery.skill: mastery for mastery in Mastery.objects.filter(visitor_id=visitor)}
        slipped = Turn.objects.filter(visitor_id=visitor, sealed=False).exclude(misconception="")
        slips = {turn.skill: turn for turn in slipped.order_by("answered")}
        standings = [
            Standing(skill, held.get(skill.slug) or Mastery(), slips.get(skill.slug)) for skill in SKILLS
        ]
        self.whole = Track("", standings)
        self.tracks = [Track(name, list(same)) for name, same in groupby(standings, lambda s: s.skill.track)]
        self.reviewing = Review.objects.filter(visitor_id=visitor, finished=False).exists()
        self.due = sum(standing.mastery.is_due for standing in standings)

    @property
    def next(self) -> Standing | None:
        """Of the skills not mastered, the one practised last, or else the first."""
        left = [standing for standing in self.whole.standings if not standing.mastery.mastered]
        begun = {when: standing for standing in left if (when := standing.mastery.practised)}
        return begun[max(begun)] if begun else next(iter(left), None)

    @property
    def next_review(self) -> datetime | None:
        return min((due for standing in self.whole.standings if (due := standing.mastery.due)), default=None)
