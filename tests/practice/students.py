from functools import cache

from django.test import Client

from sandbox.practice.models import Turn
from sandbox.problems import LEVELS, SKILLS, encode, generate
from tests.practice.answers import fields


@cache
def example(kind):
    """A problem of this kind in which the market does something, and whose orders to rank are in the book."""
    problems = (generate(skill, level, seed) for seed in range(5) for skill in SKILLS for level in LEVELS)
    drawn = (p for p in problems if p.kind != "order" or all(choice.side for choice in p.choices))
    return next(problem for problem in drawn if problem.kind == kind and problem.asked)


def each_kind(skill, level):
    """One problem of every kind that this level sets."""
    return list({p.kind: p for p in (generate(skill, level, seed) for seed in range(8))}.values())


class Student:
    def __init__(self):
        self.client = Client()

    def _turn(self, url):
        return Turn.objects.get(pk=self.client.post(url).url.split("/")[-2])

    def start(self, skill="priority"):
        return self._turn(f"/practice/skills/{skill}/")

    def review(self):
        return self._turn("/practice/review/")

    def meet(self, problem):
        """An open turn that holds this problem."""
        turn = self.start(problem.skill)
        Turn.objects.filter(pk=turn.pk).update(stored=encode(problem))
        return Turn.objects.get(pk=turn.pk)

    def send(self, turn, data):
        return self.client.post(turn.get_absolute_url() + "place/" * (turn.problem.kind == "task"), data)

    def answer(self, turn, right=True):
        self.send(turn, fields(turn.problem, None if right else turn.problem.misconceptions[0]))
        turn.refresh_from_db()
        assert turn.answered
        assert turn.right == right
        return turn

    def practise(self, rights, skill="priority"):
        return [self.answer(self.start(skill), bool(right)) for right in rights]

    def master(self, skill="priority"):
        return self.practise([True] * 7, skill)[-1]

    def read(self, turn, query=""):
        response = self.client.get(turn.get_absolute_url() + query)
        assert response.status_code == 200
        return response.text

    def skills(self):
        return self.client.get("/practice/").text
