from types import SimpleNamespace

from django.test import Client

from sandbox.authoring.models import Draft
from sandbox.classes.models import Classroom
from sandbox.lessons.models import Attempt
from tests.lessons.students import OLD_FORM, upload
from tests.people import sign_up


def assemble():
    """An owner with a lesson and a class; a student at work in it, a classmate, and two outsiders."""
    owner, student, classmate = sign_up(Client(), "owner"), Client(), Client()
    lesson = upload(owner, OLD_FORM)
    owner.post(lesson + "publish/")
    room = owner.post("/classes/new/", {"name": "Markets"}).url
    draft, classroom = Draft.objects.get(), Classroom.objects.get()
    owner.post(room, {"lesson": draft.slug, "due": "2030-01-31"})
    student.post("/classes/", {"code": classroom.code.lower(), "name": "=First"})
    classmate.post("/classes/", {"code": classroom.code, "name": "Second"})
    attempt = student.post(room + "work/", {"start": classroom.assignments.get().pk}).url
    return SimpleNamespace(
        owner=owner,
        student=student,
        classmate=classmate,
        instructor=sign_up(Client(), "other"),
        stranger=Client(),
        lesson=lesson,
        room=room,
        attempt=attempt,
        session=Attempt.objects.get().pk,
        enrolment=classroom.enrolments.get(name="=First"),
    )
