"""A class in which work is set without its forms, and students who open it from their class page."""

from datetime import timedelta

from django.test import Client
from django.utils import timezone

from sandbox.classes import marks
from sandbox.classes.assignments import pinning, setting
from sandbox.classes.models import Assignment, Classroom, Enrolment
from sandbox.practice.models import Turn
from tests.lessons.students import Student
from tests.people import sign_up
from tests.practice import students as practice


def hours(count):
    return timezone.now() + timedelta(hours=count)


class Term:
    def __init__(self, teacher=None):
        self.teacher = teacher or sign_up(Client(), "teacher")
        self.room = self.teacher.post("/classes/new/", {"name": "Markets"}).url
        self.classroom = Classroom.objects.get(pk=self.room.split("/")[2])

    def join(self, name="Ann", client=None):
        client = client or Client()
        client.post("/classes/", {"code": self.classroom.code, "name": name})
        return client

    def _new(self, **fields):
        return Assignment(classroom=self.classroom, **{"deadline": hours(1), "late": "refused"} | fields)

    def lesson(self, slug="following", **fields):
        return setting.save(pinning.pin(self._new(slug=slug, **fields)))

    def skill(self, level, **fields):
        return setting.save(self._new(kind="skill", slug="priority", terms={"level": level}, **fields))

    def problems(self, count=2, **fields):
        terms = {"skills": ["priority"], "level": 1, "count": count}
        return setting.save(self._new(kind="problems", slug="problems", title="Set 1", terms=terms, **fields))

    def seat(self, client):
        return Enrolment.objects.get(classroom=self.classroom, visitor=client.session["visitor"])

    def start(self, client, assignment):
        return client.post(self.room + "work/", {"start": assignment.pk})

    def sit(self, client, assignment):
        """A student at the lesson that the class page opens."""
        student = Student(assignment.slug, client, self.start(client, assignment).url.removesuffix("recap/"))
        if assignment.graded:
            student.screen = student.url + "market/"
        return student

    def solver(self, client):
        student = practice.Student()
        student.client = client
        return student

    def open_problems(self, client, assignment):
        self.start(client, assignment)
        theirs = Turn.objects.filter(assignment=assignment, visitor=client.session["visitor"])
        return list(theirs.filter(answered=None).order_by("place"))

    def submission(self, client, assignment):
        return marks.submission_of(Assignment.objects.get(pk=assignment.pk), self.seat(client))


def change(assignment, **fields):
    """Move a time as the clock would, without the instructor's doing anything."""
    Assignment.objects.filter(pk=assignment.pk).update(**fields)
    assignment.refresh_from_db()


def answers(submission):
    return list(submission.answers.order_by("pk").values_list("number", "given", "right"))
