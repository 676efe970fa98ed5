"""What users stored with a release opens whole in every later one."""

import csv
import json
from contextlib import contextmanager
from functools import cache
from urllib.parse import urlsplit

import pytest

from tests.people import PASSWORD
from tests.releases.campus import assert_still_linked, platform_of
from tests.releases.keeper import TEACHER, send, words
from tests.releases.make import HERE
from tests.remote import Bot, Browser
from tests.server import Server, unpack

each_release = pytest.mark.parametrize(
    "release", sorted(HERE.glob("*/facts.json")), ids=lambda path: path.parent.name
)


def holds(path, stored, now):
    """A later release may add columns."""
    if not urlsplit(path).path.endswith(".csv"):
        return stored == now
    old, new = (list(csv.DictReader(text.splitlines())) for text in (stored, now))
    return len(old) == len(new) and all(a.items() <= b.items() for a, b in zip(old, new, strict=True))


def changed(teacher, downloads):
    return [path for path, text in downloads.items() if not holds(path, text, teacher.get(path).text)]


@contextmanager
def unpacked(release, folder):
    """Its database, and the learning platform that it knows, if any."""
    database = unpack(release.parent / "brut.sqlite3.gz", folder)
    with platform_of(json.loads(release.read_text()), database) as lms:
        yield database, lms


@each_release
def test_a_releases_database_and_files_open(release, tmp_path):
    with unpacked(release, tmp_path) as (_, lms), Server(tmp_path) as server:
        assert_opens_whole(release, server, lms)


def returning(server, name, link=None):
    browser = Browser(server)
    send(browser, link) if link else send(browser, "/accounts/login/", username=name, password=PASSWORD)
    return browser


def assert_opens_whole(release, server, lms):
    facts = json.loads(release.read_text())
    teacher, student = returning(server, TEACHER), returning(server, "Ann", facts["personal link"])
    assert changed(teacher, facts["exactly"]) == []
    for who, pages in ((teacher, facts["teacher sees"]), (student, facts["student sees"])):
        assert [path for path, text in pages.items() if text not in who.get(path).text] == []

    api = facts["api"]
    assert Bot(server, api["pk"], api["token"]).post(api["step"], key="first").json() == api["answer"]
    teacher.post(facts["recorded"] + "do/jump/", to="1m")
    assert len(teacher.get(facts["recorded"] + "trades.csv").text.splitlines()) == 1 + 4

    scenario = (release.parent / "session.yaml").read_text(encoding="utf-8")
    imported = teacher.upload("/sessions/import/", "file", "session.yaml", scenario).path
    for name in ("orders.csv", "trades.csv"):
        assert holds(name, facts["exactly"][facts["exported"] + name], teacher.get(imported + name).text)

    if "people" in facts:  # since 1.1.0
        assert_term_goes_on(facts, server)
        assert_files_import(release.parent, teacher)
        assert_still_linked(facts["platform"], lms, server)


def assert_term_goes_on(facts, server):
    people = {name: returning(server, name, link) for name, link in facts["people"].items()}
    page = cache(lambda who, path: words(people[who].get(path)))
    assert [(who, path, text) for who, path, text in facts["shown"] if text not in page(who, path)] == []
    assert [(who, path, text) for who, path, text in facts["hidden"] if text in page(who, path)] == []
    for who, path, fields, text in facts["next"]:
        assert text in words(people[who].post(path, **fields)), path
    assert changed(people[TEACHER], facts["at last"]) == []


def assert_files_import(folder, teacher):
    assert teacher.server.run("check", folder / "lesson.yaml").returncode == 0
    for name, form in (("lesson.yaml", "/teach/new/"), ("case.yaml", "/teach/cases/new/")):
        text = (folder / name).read_text(encoding="utf-8")
        assert teacher.get(teacher.upload(form, "file", name, text).path + "download/").text == text
