"""`python -m tests.releases.corrections.make FOLDER`, where the folder holds the code of release 1.0.0.

That release plays the cases that edition 2 corrects, and a class market. Never change what this has made.
"""

import gzip
import json
import sys
import tempfile
from pathlib import Path

import yaml

from tests.releases.keeper import TEACHER
from tests.remote import Course
from tests.server import CHECKOUT, Server

HERE = Path(__file__).parent
CASES = CHECKOUT / "tests/scenarios/cases/corrections"
TABLES = ("orders.csv", "trades.csv")


def downloads(teacher, page, *more):
    return {"page": page} | {name: teacher.get(page + name).text for name in (*TABLES, *more)}


def play(teacher, case):
    """Without its halts, which 1.0.0 does not have, or its expectations, which are those of edition 2."""
    file = yaml.load(case.read_text(), yaml.BaseLoader)
    file["steps"] = [step for step in file["steps"] if not {"halt", "expect"} & step.keys()]
    page = teacher.upload("/sessions/import/", "file", case.name, json.dumps(file)).path
    assert page != "/sessions/import/", f"{case.name} was refused"
    return downloads(teacher, page, "scenario.yaml")


def hold_a_class(course):
    """Under Nasdaq's rules, which were corrected most. Its last trade is broken after the close."""
    teacher = course.teacher
    desk = teacher.post(course.room + "markets/new/", traders="volatile", seed=3, rulebook="nmc-2005").path
    market = desk.replace("sessions", "markets")
    ann, bo, cy = map(course.join, ("Ann", "Bo", "Cy"))
    for student, order in (
        (ann, {"side": "buy", "qty": 2000, "type": "market"}),
        (bo, {"side": "sell", "qty": 1500, "price": "20.06", "discretion": "20.00", "discretion_qty": 500}),
        (cy, {"side": "buy", "qty": 3000, "price": "20.05", "display": 200}),
        (ann, {"side": "sell", "qty": 1200, "type": "market"}),
    ):
        student.get(market)
        assert 'class="error"' not in student.post(market + "place/", **order).text
        teacher.post(desk + "do/jump/", to="45s")
    bo.post(market + "place/", side="buy", qty=100, price="21")
    teacher.post(desk + "run/", state="closed")
    last = len(teacher.get(desk + "trades.csv").text.splitlines()) - 1
    assert 'class="error"' not in teacher.post(desk + "do/break_trade/", number=last).text
    return downloads(teacher, desk, "leaderboard.csv")


def main(code):
    with tempfile.TemporaryDirectory() as scratch:
        with Server(Path(scratch, "live"), code, PYTHONDONTWRITEBYTECODE="1") as server:
            course = Course(server, TEACHER)
            teacher = course.teacher
            facts = {
                "cases": {case.stem: play(teacher, case) for case in sorted(CASES.glob("*.yaml"))},
                "class market": hold_a_class(course),
            }
            half_day = {"traders": "calm", "seed": 1, "rulebook": "nmc-2005", "start": "2005-11-25 12:59:30"}
            unfinished = teacher.post("/sessions/new/", **half_day).path
            server.manage("backup", copy := Path(scratch, "copy"))
            teacher.post(unfinished + "do/jump/", to="1m")
            facts["a minute after the backup"] = downloads(teacher, unfinished)
        (HERE / "brut.sqlite3.gz").write_bytes(gzip.compress((copy / "brut.sqlite3").read_bytes()))
    (HERE / "shown.json").write_text(json.dumps(facts, indent=1) + "\n")


if __name__ == "__main__":
    main(sys.argv[1])
