"""`python -m tests.releases.make VERSION` keeps what this release stores, for every later one to open.

Run it once for each release that changes a format. Never change or remove what it has made.
"""

import gzip
import json
import sys
import tempfile
from pathlib import Path

from tests.releases import campus, markets, term
from tests.releases.keeper import Keeper
from tests.releases.sessions import use_sessions
from tests.server import Server

HERE = Path(__file__).parent


def use_everything(keeper):
    use_sessions(keeper)
    term.write_lesson(keeper)
    course = term.Term(keeper)
    term.set_graded_lesson(course)
    term.set_problems(course)
    term.practise(course)
    case = markets.write_case(course)
    markets.run_case(course, case)
    markets.set_homework(course, case)
    markets.open_market(course)
    term.export_marks(course)
    campus.link_course(keeper)


def main(version):
    if (folder := HERE / version).exists():
        sys.exit(f"{folder} is there already, and must not change.")
    with tempfile.TemporaryDirectory() as scratch, Server(Path(scratch, "live")) as server:
        use_everything(keeper := Keeper(server))
        server.manage("backup", copy := Path(scratch, "copy")).check_returncode()
        database = (copy / "brut.sqlite3").read_bytes()
        keeper.carry_on()
    folder.mkdir()
    (folder / "brut.sqlite3.gz").write_bytes(gzip.compress(database))
    for name, text in (keeper.files | {"facts.json": json.dumps(keeper.facts, indent=1) + "\n"}).items():
        (folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
