import csv
import io

from django.apps import apps
from django.test import Client

from sandbox.problems import SKILLS
from sandbox.visitors.models import Visitor


def join(client, classroom, name, **more):
    return client.post("/classes/", {"code": classroom.code, "name": name, **more})


def roster(classroom, name, **fields):
    visitor = Visitor.objects.create()
    return classroom.enrolments.create(visitor=visitor, name=name, rostered=True, arrived=False, **fields)


def graded_work(classroom):
    terms = {"skills": [SKILLS[0].slug], "level": 1, "count": 4}
    return classroom.assignments.create(kind="problems", slug="problems", terms=terms, graded=True, out_of=4)


def issued_links(client, room):
    text = client.get(room + "students/links.csv").text.lstrip("\ufeff")
    return {row["name"]: row["link"] for row in csv.DictReader(io.StringIO(text))}


def own_link(enrolment):
    enrolment.refresh_from_db()
    return f"/classes/carry-on/{enrolment.key}/"


def by_link(link):
    client = Client()
    assert client.post(link).status_code == 302
    return client


def seated_as(client, room):
    page = client.get(room + "work/")
    return page.context["enrolment"].name if page.status_code == 200 else None


def manage(enrolment):
    return f"/classes/{enrolment.classroom_id}/students/{enrolment.pk}/manage/"


def whole_database():
    values = (value for model in apps.get_models() for row in model.objects.values_list() for value in row)
    return "\n".join(
        bytes(value).decode() if isinstance(value, bytes | memoryview) else str(value) for value in values
    ).casefold()
