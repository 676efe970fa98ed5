"""Lessons of the tests' own, and a student who takes them by plain form posts."""

from html import unescape
from pathlib import Path

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from sandbox.lessons.models import Attempt
from sandbox.trading import store

FOLDER = Path(__file__).parent / "course"
OLD_FORM, NEW_FORM = (path.read_text(encoding="utf-8") for path in sorted(FOLDER.iterdir()))
PEG = {"side": "buy", "qty": 100, "peg": "regular"}
RIGHT = {
    "following": {1: "0.24", 2: ["#3", "#1", "#2"], 3: "NMC", 4: "price", 5: PEG},
    "taker-pays": {1: "3", 2: {"side": "sell", "qty": 1000, "price": "10.01"}},
}


def upload(client, source):
    return client.post("/teach/new/", {"file": SimpleUploadedFile("lesson.yaml", source.encode())}).url


class Student:
    def __init__(self, slug, client=None, url=None):
        self.slug, self.client = slug, client or Client()
        self.url = url or self.client.post(f"/lessons/{slug}/start/").url
        self.pk = self.url.split("/")[3]
        self.screen = f"/sessions/{self.pk}/"

    @property
    def attempt(self):
        return Attempt.objects.get(pk=self.pk)

    @property
    def history(self):
        with store.reading(self.attempt.pk) as history:
            return history

    def look(self, url=None):
        return unescape(self.client.get(url or self.url, follow=True).text)

    def do(self, **data):
        return unescape(self.client.post(self.url, {"on": self.attempt.page, **data}, follow=True).text)

    def order(self, **terms):
        return self.client.post(self.screen + "place/", terms).text

    def reach(self, index):
        """Answer rightly as far as a page."""
        for page in range(self.attempt.page, index):
            right = RIGHT[self.slug].get(page)
            if isinstance(right, dict):
                self.order(**right)
                self.do()
            elif right:
                self.do(answer=right)
            shown = self.do(page=page + 1)
        return shown

    def finish(self):
        return self.reach(self.attempt.steps)
