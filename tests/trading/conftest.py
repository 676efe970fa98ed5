import pytest
from django.test import Client

from sandbox.trading import store
from sandbox.trading.models import TradingSession


class Desk:
    """A visitor with one session, which opened with the usual book."""

    def __init__(self, **market):
        self.client = Client()
        self.url = self.client.post("/sessions/new/", market).url
        self.pk = TradingSession.objects.latest("created").pk

    def get(self, path="", **query):
        return self.client.get(self.url + path, query)

    def post(self, path, **data):
        return self.client.post(self.url + path, data)

    @property
    def session(self):
        return TradingSession.objects.get(pk=self.pk)

    @property
    def history(self):
        with store.reading(self.pk) as history:
            return history

    @property
    def market(self):
        return self.history.market


@pytest.fixture
def open_desk(db):
    return Desk


@pytest.fixture
def desk(open_desk):
    return open_desk()
