from datetime import timedelta
from uuid import uuid4

from django.test import Client

from engine import Advance
from sandbox.cases.reading import read_case
from sandbox.classes.models import Classroom
from sandbox.trading import scores, store
from sandbox.trading.models import TradingSession
from tests.classes.markets.floor import Person
from tests.people import sign_up

_SHORT = """
version: 1
title: A short case
brief: Do as your role says.
notes: Only for instructors.
length: 40s
market: {venues: {A: {latency: 1s}}}
rules: {mark_short: false}
"""
TEXTS = {
    "buy": """
rounds: 2
roles:
  - {name: Buyer, brief: Buy cheaply., limit: 3000, target: 3000}
  - {name: Seller, brief: Sell dearly., limit: 2000, holding: 1000, target: 0}
news: [{at: 10s, text: A rival stumbles., move: 0.05, halt: 5s}]
scoring: {kind: execution, off_target: 0.10}
""",
    "paced": """
roles: [{limit: 3000, target: 3000, pace: 500}]
scoring: {kind: execution, off_target: 0.10, too_fast: 0.05}
""",
    "blocks": """
roles: [{limit: 1500, target: 0}]
blocks: {first: 5s, every: 15s, count: 2, open_for: 10s, size: 1000, edge: 0.07}
scoring: {kind: blocks, off_target: 0.10}
""",
    "worth": """
roles: [{limit: 1000}]
estimates: {spread: 0.30, clues: [{at: 0s, within: 0.25}, {at: 30s, within: 0.10}]}
scoring: {kind: discovery}
""",
}
SHORT_CASES = {slug: read_case(_SHORT + text) for slug, text in TEXTS.items()}


class Hall:
    """An instructor's class of three."""

    def __init__(self):
        self.staff = sign_up(Client(), f"teacher{uuid4().hex}")
        self.room = self.staff.post("/classes/new/", {"name": "Markets"}).url
        self.classroom = Classroom.objects.get(pk=self.room.split("/")[2])
        self.students = self.ann, self.bo, self.cy = [self.enrol(name) for name in ("Ann", "Bo", "Cy")]

    def enrol(self, name):
        student = Person(Client(), "")
        student.client.post("/classes/", {"code": self.classroom.code, "name": name})
        return student

    def run(self, case, start=True, **form):
        self._enter(
            self.staff.post(self.room + "rounds/new/", {"case": case, "seed": 7, "counts": "on"} | form).url
        )
        if start:
            self.start()
        return self

    def _enter(self, url):
        self.teacher, self.pk = Person(self.staff, url), url.split("/")[2]
        self.results = f"{self.room}rounds/{self.pk}/"
        for student in self.students:
            self.come(student)

    def come(self, student):
        student.url = f"/markets/{self.pk}/"
        assert student.get().status_code == 200
        return student

    def start(self):
        assert self.teacher.post("run/", state="open").status_code == 302

    def next_round(self):
        self._enter(self.staff.post(self.results + "next/").url)

    def wait(self, seconds=60):
        store.submit(self.session.pk, Advance(timedelta(seconds=seconds)))

    @property
    def session(self):
        return TradingSession.objects.get(pk=self.pk)

    def score(self, name):
        return scores.score_of(self.session.traders.get(name=name))

    def mark(self, name):
        return scores.Marker(self.session).mark(self.session.traders.get(name=name))

    def gradebook(self):
        work = self.classroom.assignments.get().submissions
        return dict(work.values_list("enrolment__name", "score"))


def buy(student, qty, side="buy"):
    return student.post("place/", side=side, qty=qty, type="market").text
