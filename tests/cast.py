from types import SimpleNamespace

from django.test import Client

from sandbox.authoring.models import Draft
from sandbox.classes.models import Classroom
from sandbox.lessons.models import Attempt
from tests.lessons.students import OLD_FORM, upload
from tests.people import sign_up

INSTRUCTORS = ("owner", "colleague")
STAFF = (*INSTRUCTORS, "assistant")
EVERYONE = (*STAFF, "student", "classmate", "instructor", "stranger")


def appoint(classroom, name, role):
    client = sign_up(Client(), name)
    classroom.staff.create(visitor_id=client.session["visitor"], name=name.title(), role=role)
    return client


def let_in(cast, route):
    """Who may use a route such as "get {room}students/"."""
    method, url = route.format(**vars(cast)).split()
    answers = {who: getattr(getattr(cast, who), method)(url) for who in EVERYONE}
    return {
        who
        for who, answer in answers.items()
        if answer.status_code < 400 and "/accounts/login/" not in answer.get("Location", "")
    }


def assemble():
    """An owner with a lesson, a class and its staff; a student at work, a classmate, and two outsiders."""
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
        colleague=appoint(classroom, "colleague", "instructor"),
        assistant=appoint(classroom, "assistant", "assistant"),
        student=student,
        classmate=classmate,
        instructor=sign_up(Client(), "other"),
        stranger=Client(),
        lesson=lesson,
        classroom=classroom,
        room=room,
        attempt=attempt,
        session=Attempt.objects.get().pk,
        enrolment=classroom.enrolments.get(name="=First"),
    )
