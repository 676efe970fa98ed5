"""A registered stand-in, and browsers that launch from it."""

import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

from django.test import Client
from django.utils import timezone

from sandbox.classes import marks
from sandbox.lti import courier, keys
from sandbox.lti.models import Course, Member, Platform, Score
from tests.lessons.students import Student
from tests.lti.platforms import DEEP


def field(page, name):
    return unescape(re.search(rf'name="{name}"\s+value="([^"]*)"', page.text)[1])


def words(page):
    return " ".join(unescape(page.text).split())


def run_courier():
    """Until nothing is due."""
    for _ in range(5):
        for pk in courier.courses_due():
            courier.serve(pk)
    assert courier.courses_due() == []


def wait_out_backoff():
    Score.objects.exclude(due=None).update(due=timezone.now())
    Course.objects.exclude(sync_due=None).update(sync_due=timezone.now())
    run_courier()


class Campus:
    def __init__(self, lms):
        self.lms, self.platform = lms, Platform.objects.create(**lms.registration)
        keys.current()
        lms.tool_keys = Client().get("/lti/keys/").json()
        for subject, role in (("tess", "instructor"), ("ann", "student"), ("bob", "student")):
            lms.add(subject, role)

    def begin(self, browser, **more):
        """What the platform is asked for."""
        asked = {"iss": self.lms.issuer, "client_id": self.lms.client_id, "login_hint": "hint"} | more
        onward = browser.post("/lti/login/", asked, headers={"Sec-Fetch-Dest": "document"}).url
        assert onward.startswith(f"{self.lms.url}/auth?")
        return dict(parse_qsl(urlsplit(onward).query))

    def form(self, browser, subject, altered=None, key=None, **place):
        asked = self.begin(browser)
        claims = self.lms.claims(subject, **place) | {"nonce": asked["nonce"]} | (altered or {})
        token = self.lms.sign({name: each for name, each in claims.items() if each is not None}, key)
        return {"state": asked["state"], "id_token": token}

    def post(self, form):
        """From another site, so with no cookies."""
        return Client(enforce_csrf_checks=True).post("/lti/launch/", form)

    def launch(self, subject, browser=None, **options):
        """The page at which it ends. Its `client` is the browser."""
        browser = browser or Client()
        answer = self.post(self.form(browser, subject, **options))
        return browser.get(answer.url, follow=True) if answer.status_code == 302 else answer

    def picker(self, subject="tess", course="c1", several=True):
        settings = {"deep_link_return_url": f"{self.lms.url}/return", "accept_types": ["ltiResourceLink"]}
        settings |= {"accept_presentation_document_targets": ["window"], "accept_multiple": several}
        settings |= {"data": "opaque"}
        return self.post(self.form(Client(), subject, course=course, picking=settings))

    def choose(self, picker, **choice):
        form = {"ticket": field(picker, "ticket"), "add": "", **choice}
        return Client(enforce_csrf_checks=True).post("/lti/pick/", form)

    def pick(self, subject="tess", course="c1", **choice):
        """The links that the platform makes, each with its column."""
        page = self.choose(self.picker(subject, course), **choice)
        items = self.lms.read(field(page, "JWT"), self.lms.issuer)[DEEP + "content_items"]
        return [each | {"column": self.lms.add_column(each["lineItem"], course)} for each in items]

    def lesson(self, **choice):
        return self.pick(ticked="taker-pays", **choice)[0]

    def copy(self, link, course):
        return link | {"column": self.lms.add_column(link["lineItem"], course)}

    def sit(self, subject, link, **options):
        page = self.launch(subject, link=link, **options)
        student = Student("taker-pays", page.client, page.request["PATH_INFO"].removesuffix("recap/"))
        if student.attempt.sealed:
            student.screen = student.url + "market/"
        return student

    def classroom(self, course="c1"):
        return Course.objects.get(context=course).classroom

    def seat(self, subject):
        return Member.objects.get(subject=subject, course__context="c1").seat

    def mark(self, subject, score, **progress):
        assignment = self.classroom().assignments.first()
        marks.record(assignment, self.seat(subject), **{"score": score, "finished": True} | progress)

    def tab(self, subject="tess", **action):
        browser, url = self.launch(subject).client, self.classroom().course.get_absolute_url()
        return words(browser.post(url, action, follow=True) if action else browser.get(url))
