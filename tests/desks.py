from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from sandbox.trading import store
from sandbox.trading.models import TradingSession
from tests.flows.messages import NAME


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


class Program:
    """A user of the API. With no token it opens a session of its own."""

    def __init__(self, pk=None, token=None, **body):
        self.client = Client(enforce_csrf_checks=True)
        if token is None:
            made = self.client.post("/api/v1/sessions", body, "application/json").json()
            pk, token = made["id"], made["token"]
        self.pk, self.url, self.headers = pk, f"/api/v1/sessions/{pk}", {"Authorization": f"Bearer {token}"}

    def get(self, path="", **query):
        return self.client.get(self.url + path, query, headers=self.headers)

    def post(self, body, path="/commands", key=None):
        headers = self.headers | ({"Idempotency-Key": key} if key else {})
        return self.client.post(self.url + path, body, "application/json", headers=headers)

    def order(self, side, qty, price=None, **terms):
        return self.post({"order": {"side": side, "qty": qty, "price": price, **terms}})


def upload(desk, data, name=NAME, **window):
    """Import order flow, and move the desk to its session. Gives the pieces of the page."""
    response = desk.client.post(
        "/sessions/import/lobster/", {"messages": SimpleUploadedFile(name, data), **window}
    )
    pieces = [piece.decode() for piece in response.streaming_content]
    session = TradingSession.objects.latest("created")
    desk.pk, desk.url = session.pk, session.get_absolute_url()
    return pieces
