"""What users stored with a release opens whole in every later one."""

import csv
import json

import pytest

from tests.people import PASSWORD
from tests.releases.make import HERE, TEACHER
from tests.remote import Bot, Browser
from tests.server import Server, unpack

each_release = pytest.mark.parametrize(
    "release", sorted(HERE.glob("*/facts.json")), ids=lambda path: path.parent.name
)


def holds(path, stored, now):
    """A later release may add columns."""
    if not path.endswith(".csv"):
        return stored == now
    old, new = (list(csv.DictReader(text.splitlines())) for text in (stored, now))
    return len(old) == len(new) and all(a.items() <= b.items() for a, b in zip(old, new, strict=True))


@each_release
def test_a_releases_database_and_files_open(release, tmp_path):
    unpack(release.parent / "brut.sqlite3.gz", tmp_path)
    with Server(tmp_path) as server:
        assert_opens_whole(release, server)


def assert_opens_whole(release, server):
    facts = json.loads(release.read_text())
    teacher, student = Browser(server), Browser(server)
    teacher.post("/accounts/login/", username=TEACHER, password=PASSWORD)
    student.post(facts["personal link"])
    assert [
        path for path, text in facts["exactly"].items() if not holds(path, text, teacher.get(path).text)
    ] == []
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
