from html import unescape

from django.test import Client

from sandbox.authoring.models import Draft
from sandbox.questions.reading import read_lesson
from tests.lessons.students import upload
from tests.people import sign_up

WORDS = {"title": "New", "text": "Words."}
HINTS = {"hints": "Look again.\r\nLook harder."}


class Author:
    def __init__(self, source):
        self.client = sign_up(Client(), "author")
        self.url = upload(self.client, source)

    @property
    def source(self):
        return Draft.objects.get().source

    def look(self, path=""):
        return unescape(self.client.get(self.url + path).text)

    def post(self, path, **data):
        data = {"revision": Draft.objects.get().revision, **data}
        return unescape(self.client.post(self.url + path, data, follow=True).text)

    def form(self, path):
        """What a browser would post from a page that was not touched."""
        context = self.client.get(self.url + path).context
        return context["sheet"].data | {"whole": context["form"]["field"].key}

    def change(self, path, **data):
        return self.post(path, **self.form(path) | data)

    def pages(self):
        return {page.title: page for page in read_lesson(self.source).pages}
