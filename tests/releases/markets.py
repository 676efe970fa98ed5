"""A class's markets: an instructor's own case, in the lecture and as homework, and an open market."""

import csv
import re

from tests.releases.keeper import MONEY, TEACHER, send, words
from tests.releases.term import BO, ZOE
from tests.services import until

CASE = """\
version: 1
title: A client calls
brief: Take the block if it pays, and end with no shares.
length: 40s
rounds: 2
rules: {mark_short: false}
roles: [{limit: 1500, target: 0}]
news: [{at: 25s, text: A rival stumbles., move: 0.05, halt: 5s}]
blocks: {first: 5s, every: 15s, count: 2, open_for: 10s, size: 1000, edge: 0.07}
scoring: {kind: blocks, off_target: 0.10}
"""


def write_case(term):
    """Its slug."""
    page = term.teacher.upload("/teach/cases/new/", "file", "case.yaml", CASE).path
    term.keeper.exactly(page + "download/")
    term.keeper.files["case.yaml"] = term.teacher.get(page + "download/").text
    term.keeper.shows(TEACHER, page, "A client calls")
    return page.split("/")[3].replace("-", "")


def _work_block(student, market):
    """Accept the client's first block and trade out of it, which earns a mark."""
    send(student, market + "offer/", accept=1)
    short, qty = re.search(r"Position (\N{MINUS SIGN}?)([\d,]+)", words(student.get(market))).groups()
    send(student, market + "place/", side="buy" if short else "sell", qty=qty, type="market")


def _play_round(term, desk):
    market = desk.replace("sessions", "markets")
    for student in (term.zoe, term.bo):
        student.get(market)
    send(term.teacher, desk + "run/", state="open")
    send(term.teacher, desk + "play/", speed=0)
    send(term.teacher, desk + "do/jump/", to="6s")
    _work_block(term.zoe, market)
    send(term.bo, market + "place/", side="buy", qty=300, type="market")
    send(term.teacher, desk + "do/jump/", to="1m")


def run_case(term, case):
    keeper, teacher = term.keeper, term.teacher
    desk = send(teacher, term.room + "rounds/new/", case=case, seed=7, counts="on").path
    for number in (1, 2):
        pk = desk.split("/")[2]
        results = f"{term.room}rounds/{pk}/"
        _play_round(term, desk)
        until(lambda results=results: _is_marked(teacher, results), 120)
        keeper.exactly(desk + "orders.csv", desk + "trades.csv")
        keeper.shows(ZOE, results, MONEY)
        keeper.shows(TEACHER, f"{term.room}debriefs/{pk}/students/", MONEY)
        if number == 1:
            desk = send(teacher, results + "next/").path
    keeper.exactly(results + "scores.csv")


def _is_marked(teacher, results):
    teacher.get(results)
    rows = list(csv.DictReader(teacher.get(results + "scores.csv").text.splitlines()))
    return rows and all(row["mark"] for row in rows)


def set_homework(term, case):
    """One student has finished it, and the other is in the middle of a round."""
    homework = f"{term.room}cases/{term.assign('cases/new/', case=case, market='own', rounds=1)}/"
    for name, student in ((ZOE, term.zoe), (BO, term.bo)):
        market = send(student, homework).path
        send(student, market + "do/jump/", to="6s")
        _work_block(student, market)
        ending = f"/challenges/{market.split('/')[2]}/debrief/"
        if name == ZOE:
            term.keeper.shows(ZOE, send(student, ending).path, MONEY)
        else:
            term.keeper.later(BO, ending)


def open_market(term):
    """It is left open, so that its rules can be seen to bind."""
    keeper = term.keeper
    rules = {"position_limit": 700, "collar": "1.5", "switches": "on", "no_self_trades": "on"}
    desk = send(term.teacher, term.room + "markets/new/", traders="calm", seed=3, **rules).path
    market = desk.replace("sessions", "markets")
    term.zoe.get(market)
    send(term.zoe, market + "place/", side="buy", qty=500, type="market")
    send(term.teacher, desk + "do/jump/", to="10s")
    tables = [desk + name for name in ("orders.csv", "trades.csv", "leaderboard.csv")]
    keeper.exactly(*tables)
    keeper.later(ZOE, market + "place/", "700", side="buy", qty=300, type="market")
    keeper.later(ZOE, market + "place/", f"{MONEY} to {MONEY}", side="sell", qty=100, price="15.00")
    keeper.later(TEACHER, desk + "run/", state="closed")
    keeper.finally_exact += tables
