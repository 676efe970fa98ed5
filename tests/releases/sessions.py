"""Sessions of every kind, and a class as release 1.0.0 had them."""

import re

from tests.flows.messages import NAME, TEXT
from tests.releases.keeper import MONEY, TEACHER
from tests.remote import Course


def use_sessions(keeper):
    course = Course(keeper.server, TEACHER)
    keeper.admit(TEACHER, course.teacher)
    teacher, student = course.teacher, course.join("Ann")
    draft = teacher.post("/teach/new/", copy="fees").path
    teacher.post(draft + "publish/")
    teacher.post(course.room, lesson=draft.split("/")[2].replace("-", ""), due="2030-01-31")
    work = student.get(course.room + "work/").text
    attempt = student.post(course.room + "work/", start=re.search(r'name="start" value="(\d+)', work)[1]).path
    for answer in ({"page": 1}, {"on": 1, "answer": "2"}, {"on": 1, "answer": "3"}):
        student.post(attempt, **answer)

    teacher.post(course.desk + "place/", side="sell", qty=900, price="20.05", display=100)
    teacher.post(course.desk + "run/", news="Profits are up")
    bot, step = student.bot(course.market), {"order": {"side": "buy", "qty": 300, "price": "20.05"}}
    receipt = bot.post(step, key="first").json()

    private = teacher.post("/sessions/new/", traders="volatile", seed=1, rulebook="brut-2006").path
    for path, fields in (
        ("place/", {"side": "buy", "qty": 3000, "price": "20.10", "type": "cross"}),
        ("place/", {"side": "buy", "qty": 500, "price": "19.50", "tif": "gtco", "until": "2005-02-04"}),
        ("do/jump/", {"to": "40s"}),
        ("do/quote/", {"venue": "C", "bid": "19.90", "bid_hidden": 200}),
        ("do/last_sale/", {"price": "20.01"}),
        ("do/dividend/", {"amount": "0.25"}),
        ("do/break_trade/", {"number": 1}),
        ("do/access/", {"participant": "NOISE", "access": "suspend"}),
        ("do/access/", {"participant": "NOISE", "access": "reinstate"}),
        ("place/", {"side": "sell", "qty": 100, "type": "market"}),
        ("rewind/", {"to": "undo"}),
    ):
        assert 'class="error"' not in teacher.post(private + path, **fields).text
    link = re.search(r"/shared/[\w-]+/", teacher.post(private + "share/").text)[0]
    challenge = teacher.post("/challenges/across-venues/", seed=1).path
    teacher.post(challenge + "place/", side="sell", qty=5000, type="market")
    debrief = teacher.post(f"/challenges/{challenge.split('/')[2]}/debrief/").path
    page = teacher.upload("/sessions/import/lobster/", "messages", NAME, TEXT).text
    recorded = re.search(r"/sessions/[0-9a-f-]{36}/", page)[0]

    records = [
        page + name
        for page in (private, link, recorded, course.desk)
        for name in ("orders.csv", "trades.csv")
    ]
    tables = [*records, course.room + "gradebook.csv", course.desk + "leaderboard.csv", draft + "download/"]
    keeper.facts |= {
        "exactly": {path: teacher.get(path).text for path in tables},
        "teacher sees": {private: "brut-2006", course.room: "Ann"},
        "personal link": re.search(r"/classes/carry-on/[\w-]+/", work)[0],
        "student sees": {attempt: "Step 2 of", course.market: "Profits are up"},
        "api": {"pk": bot.pk, "token": bot.token, "step": step, "answer": receipt},
        "recorded": recorded,
        "exported": private,
    }
    keeper.files["session.yaml"] = teacher.get(private + "scenario.yaml").text
    keeper.shows(TEACHER, recorded + "recording/", r"\d+ of \d+", r"\d\d:\d\d:\d\d")
    keeper.shows(TEACHER, debrief, MONEY)
