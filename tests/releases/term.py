"""A class with a roster and staff, its coursework, and the marks that it exports."""

import csv
import re
import sqlite3
from contextlib import closing
from urllib.parse import urlsplit

from sandbox.problems import decode
from tests.practice.answers import fields
from tests.releases.keeper import MONEY, TEACHER, found, send
from tests.remote import Browser

ROSTER = """\
Name,Student ID,Email,Section
Zoë Ng,007,zoe@example.edu,Morning
Bo Ek,008,bo@example.edu,Evening
Never Came,009,never@example.edu,Evening
"""
ZOE, BO, ASSISTANT = "Zoë Ng", "Bo Ek", "assistant"
SKILL = "reading-a-book"
EXPLANATION = "No seller will take"  # of the lesson's first question
NOTE = "Finished on paper"


class Term:
    def __init__(self, keeper):
        self.keeper, self.teacher = keeper, keeper.browsers[TEACHER]
        self.room = send(self.teacher, "/classes/new/", name="Term", time_zone="America/Chicago").path
        self.zoe, self.bo = self._import_roster()
        self._invite_assistant()

    def _import_roster(self):
        preview = self.teacher.upload(self.room + "roster/", "file", "roster.csv", ROSTER)
        packed, seen = (found(rf'name="{name}"\s+value="([^"]+)', preview) for name in ("packed", "apply"))
        chosen = re.findall(
            r'(?s)<select name="(\w+)"(?:(?!</select).)*?value="(\w*)" selected', preview.text
        )
        send(self.teacher, self.room + "roster/", packed=packed, apply=seen, **dict(chosen))
        rows = csv.DictReader(self.teacher.get(self.room + "students/links.csv").text[1:].splitlines())
        links = {row["name"]: urlsplit(row["link"]).path for row in rows}
        for name in (ZOE, BO):
            student = Browser(self.keeper.server)
            send(student, links[name])
            own = found(r"/classes/carry-on/[\w-]+/", student.get(self.room + "work/"))
            yield self.keeper.admit(name, student, own)
        self.keeper.shows(TEACHER, self.room + "students/", r"\b00\d\b", "Morning", "Evening", "Never Came")

    def _invite_assistant(self):
        invited = send(self.teacher, self.room + "staff/", name="Asa Helper", role="assistant")
        assistant = self.keeper.admit(ASSISTANT, Browser(self.keeper.server).sign_up(ASSISTANT))
        send(assistant, found(r"/classes/invitation/[\w-]+/", invited))
        self.keeper.shows(TEACHER, self.room + "staff/", "Asa Helper")
        self.keeper.shows(ASSISTANT, self.room, ZOE)

    def assign(self, page, **form):
        """Its number."""
        send(self.teacher, self.room + page, **form)
        listed = self.teacher.get(self.room + "assignments/").text
        return max(map(int, re.findall(r"/assignments/(\d+)/", listed)))

    def start(self, student, assignment):
        return send(student, self.room + "work/", start=assignment).path

    def seat(self, name):
        return found(
            rf'/students/(\d+)/"[^>]*>\s*(?:<\w+>)?{name}', self.teacher.get(self.room + "students/")
        )


def _solution(server, path, right=True):
    """Where to post, and what. Problems are drawn at random, so the answer is read from the database."""
    with closing(sqlite3.connect(server.data_dir / "brut.sqlite3")) as database:
        key = path.split("/")[3].replace("-", "")
        ((stored,),) = database.execute("SELECT stored FROM practice_turn WHERE id = ?", [key])
    problem = decode(stored)
    answer = fields(problem, None if right else problem.misconceptions[0])
    return path + "place/" * (problem.kind == "task"), answer


def _solve(student, path, right=True):
    where, answer = _solution(student.server, path, right)
    send(student, where, **answer)


def write_lesson(keeper):
    """In the editor, which writes version 2 of the format."""
    teacher = keeper.browsers[TEACHER]
    draft = send(teacher, "/teach/new/", start="book", title="A sweep").path
    for path, step in (
        ("steps/8/order/", {"side": "buy", "qty": 1000, "price": "20.04"}),
        ("steps/8/predict/", {"title": "How much?", "text": "How many trade?", "about": "orders.#9.filled"}),
    ):
        revision = found(r'name="revision"\s+value="(\d+)', teacher.get(draft + path))
        send(teacher, draft + path, revision=revision, **step)
    send(teacher, draft + "publish/")
    keeper.exactly(draft + "download/")
    keeper.files["lesson.yaml"] = text = teacher.get(draft + "download/").text
    assert "How many trade?" in text, text


def set_graded_lesson(term):
    """The instructor's own, with each student's own figures. It has no deadline, so it stays sealed."""
    keeper, teacher = term.keeper, term.teacher
    draft = send(teacher, "/teach/new/", copy="reading-a-book").path
    send(teacher, draft + "publish/")
    slug = draft.split("/")[2].replace("-", "")
    lesson = term.assign("assignments/lessons/", ticked=slug, mode="graded", tries=1, weight=2)
    attempt = term.start(term.zoe, lesson).removesuffix("recap/")
    for page in range(1, 5):
        send(term.zoe, attempt, page=page)
    send(term.zoe, attempt, on=4, answer="0.03")
    keeper.shows(ZOE, attempt, "Step 5 of 12", MONEY)
    assert EXPLANATION in teacher.get(draft + "download/").text
    keeper.hides(ZOE, attempt, EXPLANATION)
    keeper.later(ZOE, attempt, "Step 6 of 12", page=5)


def set_problems(term):
    """One that is long overdue, with an extension and a mark by hand, and a graded one that is half done."""
    keeper, terms = term.keeper, {"ticked": SKILL, "count": 2, "level": 1}
    overdue = term.assign("assignments/problems/", title="Set 1", due_day="2020-01-31", **terms)
    extensions = f"{term.room}assignments/{overdue}/extensions/"
    send(term.teacher, extensions, student=term.seat(ZOE), until_day="2020-02-07")
    keeper.shows(TEACHER, extensions, "7 Feb 2020")
    mark = f"{term.room}students/{term.seat(BO)}/marks/{overdue}/"
    send(term.teacher, mark, mark="1.5", note=NOTE)
    keeper.shows(BO, term.room + "work/", NOTE)

    graded = term.assign("assignments/problems/", title="Set 2", mode="graded", tries=1, **terms)
    for assignment in (overdue, graded):
        listed = term.zoe.get(term.start(term.zoe, assignment)).text
        first, second = dict.fromkeys(re.findall(r"/practice/problems/[\w-]+/", listed))
        _solve(term.zoe, first, right=assignment == graded)
    where, answer = _solution(keeper.server, second)
    keeper.later(ZOE, where, **answer)


def practise(term):
    term.assign("assignments/skills/", ticked=SKILL, level=3)
    for student, rights in ((term.zoe, [True] * 7), (term.bo, [True, True, False])):
        for right in rights:
            _solve(student, turn := send(student, f"/practice/skills/{SKILL}/").path, right)
    term.keeper.shows(BO, turn, r"\d+\.\d\d")
    term.keeper.shows(BO, "/practice/", "Level 2")
    term.keeper.later(ZOE, f"/practice/skills/{SKILL}/", "level 3")
    sheet = send(
        term.teacher, "/practice/sheets/", title="Paper", count=2, versions=2, levels=1, skills=SKILL
    )
    term.keeper.shows(TEACHER, sheet.path + "key/", "Paper", r"\d[\d,.]*\d")


def export_marks(term):
    names = ("canvas.csv", "canvas.csv?marks=total&zeros=always", "moodle.csv", "gradebook.csv")
    term.keeper.finally_exact += [term.room + name for name in names]
    term.keeper.exactly(*(term.room + name for name in names))
