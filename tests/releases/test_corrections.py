"""What release 1.0.0 played stays as it was, though the rules have been corrected since."""

import json
import re
import sqlite3
from contextlib import closing

import pytest

from sandbox.scenarios.reading import read_scenario
from tests.people import PASSWORD
from tests.releases.corrections.make import HERE, TABLES
from tests.releases.keeper import TEACHER
from tests.releases.test_releases import holds
from tests.remote import Browser
from tests.server import Server, unpack

SHOWN = json.loads((HERE / "shown.json").read_text())


@pytest.fixture(scope="module")
def teacher(tmp_path_factory):
    folder = tmp_path_factory.mktemp("corrections")
    unpack(HERE / "brut.sqlite3.gz", folder)
    with Server(folder) as server:
        teacher = Browser(server)
        teacher.post("/accounts/login/", username=TEACHER, password=PASSWORD)
        yield teacher


def changed(teacher, page, shown, names=TABLES):
    return [name for name in names if not holds(name, shown[name], teacher.get(page + name).text)]


@pytest.mark.parametrize("case", SHOWN["cases"])
def test_a_case_shows_the_orders_and_trades_that_it_did(teacher, case):
    shown = SHOWN["cases"][case]
    assert changed(teacher, shown["page"], shown) == []
    assert "edition 1 of the rules" in teacher.get(shown["page"]).text


@pytest.mark.parametrize("case", [case for case in SHOWN["cases"] if case != "halt"])
def test_a_case_parts_from_itself_under_the_corrected_rules(teacher, case):
    assert "They first differ" in teacher.get(SHOWN["cases"][case]["page"] + "compare/corrected/").text


@pytest.mark.parametrize("case", SHOWN["cases"])
def test_an_export_imports_as_edition_1_and_then_says_so(teacher, case):
    shown = SHOWN["cases"][case]
    assert shown["scenario.yaml"].startswith("version: 1\n")
    page = teacher.upload("/sessions/import/", "file", "old.yaml", shown["scenario.yaml"]).path
    assert changed(teacher, page, shown) == []
    exported = teacher.get(page + "scenario.yaml").text
    assert "\n  edition: 1\n" in exported
    assert read_scenario(exported).settings == read_scenario(shown["scenario.yaml"]).settings


def test_a_closed_class_market_keeps_its_trades_and_gains_stored_standings(teacher):
    shown = SHOWN["class market"]
    assert changed(teacher, shown["page"], shown, (*TABLES, "leaderboard.csv")) == []
    assert "They first differ" in teacher.get(shown["page"] + "compare/corrected/").text
    with closing(sqlite3.connect(teacher.server.data_dir / "brut.sqlite3")) as database:
        ((body,),) = database.execute("SELECT body FROM trading_result")
    assert {row["name"]: row["profit"] for row in json.loads(body)} == {
        "Ann": -2136000,
        "Bo": 0,
        "Cy": 160000,
    }


def test_a_closed_class_market_gains_debriefs_that_agree_with_its_standings(teacher):
    page = teacher.get(SHOWN["class market"]["page"]).text
    slides = re.search(r'href="(/classes/[^"]+/debriefs/[^"]+)"', page)[1]
    assert "Price, in dollars" in teacher.get(slides).text
    profits = re.findall(r"<b>(\S?\$[\d.]+)</b>", teacher.get(slides + "students/").text)
    assert profits == ["\N{MINUS SIGN}$213.60", "$0.00", "$16.00"]


def test_simulated_traders_go_on_as_they_would_have(teacher):
    shown = SHOWN["a minute after the backup"]
    teacher.post(shown["page"] + "do/jump/", to="1m")
    assert changed(teacher, shown["page"], shown) == []
