from uuid import uuid4

from django.test import Client

from sandbox.classes.models import Classroom
from sandbox.trading import store
from tests.desks import Program
from tests.people import sign_up


class Person:
    def __init__(self, client, url):
        self.client, self.url = client, url

    def get(self, path="", **query):
        return self.client.get(self.url + path, query)

    def post(self, path, **data):
        return self.client.post(self.url + path, data)

    def place(self, side, qty, price, **terms):
        return self.post("place/", side=side, qty=qty, price=price, **terms).text

    def program(self):
        return Program(self.url.split("/")[2], self.post("token/").context["token"])


class Floor:
    """An instructor's class market with an empty book, and two students who have opened it.

    The class's rules are turned off, unless it is `fair`.
    """

    def __init__(self, other="Bo", fair=False, **market):
        rules = {"collar": "2"} if fair else {"switches": "on", "collar": "", "position_limit": ""}
        market = rules | market
        client = sign_up(Client(), f"teacher{uuid4().hex}")
        self.room = client.post("/classes/new/", {"name": "Markets"}).url
        self.classroom = Classroom.objects.get(pk=self.room.split("/")[2])
        self.teacher = Person(client, client.post(self.room + "markets/new/", {"empty": "on", **market}).url)
        self.pk = self.classroom.markets.get().pk
        self.ann, self.bo = self.join("Ann"), self.join(other)

    def join(self, name):
        student = Person(Client(), f"/markets/{self.pk}/")
        student.client.post("/classes/", {"code": self.classroom.code, "name": name})
        assert student.get().status_code == 200
        return student

    def table(self):
        return self.teacher.get("leaderboard.csv").text.splitlines()[1:]

    def quote(self, bid, ask, venue="A"):
        self.teacher.post("do/quote/", venue=venue, bid=bid, ask=ask)

    def remove(self, name):
        self.teacher.client.post(
            self.room + "change/", {"remove": self.classroom.enrolments.get(name=name).pk}
        )

    @property
    def history(self):
        with store.reading(self.pk) as history:
            return history

    @property
    def market(self):
        return self.history.market
