from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from sandbox.authoring.cases.editing import TRIALS
from sandbox.authoring.models import OwnCase
from tests.cases.samples import SMALL
from tests.people import sign_up


class Writer:
    """An instructor with one case open."""

    def __init__(self, client, copy=None, source=SMALL):
        given = {"copy": copy} if copy else {"file": SimpleUploadedFile("case.yaml", source.encode())}
        self.client, self.url = client, client.post("/teach/cases/new/", given).url

    @property
    def own(self):
        return OwnCase.objects.get(pk=self.url.split("/")[-2])

    def form(self):
        """What a browser would post from a page that was not touched."""
        context = self.client.get(self.url).context
        return context["sheet"].data | {"revision": context["revision"]}

    def post(self, changes, path=""):
        return self.client.post(self.url + path, self.form() | changes, follow=True)

    def read(self, changes, path=""):
        return " ".join(unescape(self.post(changes, path).text).split())


@pytest.fixture
def write(db):
    TRIALS.buckets.clear()
    return lambda client=None, **options: Writer(client or sign_up(Client(), "writer"), **options)
