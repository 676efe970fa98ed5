"""Made-up marks, written straight to the tables that the gradebook reads."""

import csv
import io
import re
from datetime import timedelta
from html import unescape

from django.utils import timezone

from sandbox.classes import marks
from sandbox.classes.consumers import ClassConsumer
from sandbox.classes.models import Assignment, changed
from sandbox.visitors.models import Visitor


def days(count):
    return timezone.now() + timedelta(days=count)


def enrol(classroom, name, **fields):
    student = classroom.enrolments.create(visitor=Visitor.objects.create(), name=name, **fields)
    changed(classroom.pk)
    return student


def assign(classroom, title, out_of=4, **fields):
    slug = f"work-{Assignment.objects.count()}"
    assignment = classroom.assignments.create(slug=slug, title=title, out_of=out_of, **fields)
    changed(classroom.pk)
    return assignment


def finish(assignment, student, score, answers=()):
    return marks.record(assignment, student, answers, score=score, finished=True)


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def pieces(html):
    """What each cell of the table says, by its id."""
    found = re.findall(r'<(a|div) id="((?:mark-|total-|average)[^"]*)"[^>]*>(.*?)</\1>', html)
    return {key: words(said) for _, key, said in found}


def names(html):
    return [words(name) for name in re.findall(r'<a href="[^"]*/students/\d+/">(.*?)</a>', html)]


def rows_of(response):
    return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"), newline="")))


def socket_of(client, classroom, query=""):
    """The consumer that this client's page would open."""
    page = client.get(f"{classroom.get_absolute_url()}?{query}").text
    socket = ClassConsumer()
    socket.scope = {
        "cookies": {name: cookie.value for name, cookie in client.cookies.items()},
        "url_route": {"kwargs": {"pk": classroom.pk}},
        "query_string": unescape(re.search(r'ws-connect="[^"?]*\?([^"]*)"', page)[1]).encode(),
    }
    return socket


def pushed(socket):
    with socket.scene(socket.scope["url_route"]["kwargs"]["pk"]) as scene:
        return "".join(socket.draw(scene))
