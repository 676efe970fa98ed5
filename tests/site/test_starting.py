"""What `serve` checks as it starts, and how it stops."""

import os
import resource
import shutil
import socket
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import pytest

from tests.remote import WAIT, Bot, Browser, fetch
from tests.server import CHECKOUT, Server
from tests.services import until

# Permissions do not bind root until it gives up the right to pass them by.
UNPRIVILEGED = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []


def refusal(server):
    server.launch(stderr=subprocess.PIPE)
    try:
        assert server.process.stdout.readline() == ""
        assert server.process.wait() == 1
        said = server.process.stderr.read()
    finally:
        server.stop()
    assert said.startswith("brut-sandbox: ")
    return said


@pytest.fixture(params=["sqlite", "postgresql"])
def used(request, single, tmp_path):
    """A stopped site, and a browser with a page of its own there."""
    if request.param == "sqlite":
        browser = Browser(single)
        page = browser.post("/sessions/new/").path
        assert single.manage("backup", tmp_path / "copy").returncode == 0
        return Server(tmp_path / "copy"), browser, page
    with Server(tmp_path, DATABASE_URL=request.getfixturevalue("postgres").new_database()) as server:
        browser = Browser(server)
        return server, browser, browser.post("/sessions/new/").path


def test_a_lost_or_empty_key_is_refused_and_both_ways_out_work(used):
    server, browser, page = used
    path = server.data_dir / "secret-key"
    key = path.read_text()
    path.unlink()
    assert server.manage("clearsessions").returncode == 0  # which must not settle the matter
    assert f"{path} is missing or empty" in refusal(server)
    path.write_text("")
    assert "rename secret-key.new" in refusal(server)

    path.write_text(key)
    with server:
        assert browser.get(page, server).status == 200
    (server.data_dir / "secret-key.new").replace(path)
    with server:
        assert browser.get(page, server).status == 404


def test_an_empty_key_beside_no_database_is_replaced(tmp_path):
    (tmp_path / "secret-key").touch()
    assert Server(tmp_path).manage("check").returncode == 0
    assert len((tmp_path / "secret-key").read_text()) >= 50


@pytest.mark.parametrize("what", ["empty folder", "folder", "database"])
def test_what_is_read_only_is_refused(single, tmp_path, what):
    folder = tmp_path / "data"
    if what == "empty folder":
        folder.mkdir()
    else:
        shutil.copytree(single.data_dir, folder)
    locked = folder / "brut.sqlite3" if what == "database" else folder
    locked.chmod(0o500)
    said = refusal(Server(folder, through=UNPRIVILEGED))
    assert f"{locked} cannot be written" in said
    assert "--data-dir" in said


def test_manage_names_a_database_that_cannot_be_used(tmp_path, postgres):
    (tmp_path / "brut.sqlite3").mkdir()
    missing = postgres.new_database() + "_not"
    for variables, cause in (({}, "unable to open"), ({"DATABASE_URL": missing}, "does not exist")):
        failed = Server(tmp_path, **variables).manage("clearsessions")
        assert (failed.returncode, cause in failed.stderr, "Traceback" in failed.stderr) == (1, True, False)


def test_manage_takes_the_data_folder_before_or_after_its_command(single, tmp_path):
    elsewhere, flag = Server(tmp_path / "unused"), ("--data-dir", single.data_dir)
    assert elsewhere.manage(*flag, "backup", tmp_path / "one").returncode == 0
    assert elsewhere.manage("backup", tmp_path / "two", *flag, "-v", "0").returncode == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["one", "two"]


def test_a_second_serve_on_one_sqlite_folder_is_refused_but_manage_is_not(single):
    assert "is already serving" in refusal(Server(single.data_dir))
    assert single.manage("migrate").returncode == 0
    assert Browser(single).post("/sessions/new/").status == 200


def test_sqlite_needs_no_psycopg_and_postgresql_says_that_it_does(tmp_path):
    def run(**variables):
        code = "import sys; sys.modules['psycopg'] = None; import sandbox.__main__"
        command, server = [sys.executable, "-c", code, "manage", "check"], Server(tmp_path, **variables)
        return subprocess.run(command, cwd=CHECKOUT, env=server.environment, capture_output=True, text=True)

    assert run().returncode == 0
    failed = run(DATABASE_URL="postgresql://127.0.0.1/brut")
    assert (failed.returncode, "libpq" in failed.stderr, "Traceback" in failed.stderr) == (1, True, False)


def test_open_files_are_raised_as_far_as_may_be_and_refusals_are_logged(tmp_path):
    server, log = Server(tmp_path / "data", through=["prlimit", "--nofile=64:200"]), tmp_path / "log"
    with log.open("w") as errors, ExitStack() as stack:
        server.launch(stderr=errors)
        stack.callback(server.stop)
        server.wait()
        assert resource.prlimit(server.process.pid, resource.RLIMIT_NOFILE) == (200, 200)
        assert "may open only 200 files" in log.read_text()
        with ExitStack() as crowd:
            for _ in range(230):
                crowd.enter_context(socket.create_connection(("127.0.0.1", server.port)))
            until(lambda: "Connections are being refused" in log.read_text())
        until(lambda: len(os.listdir(f"/proc/{server.process.pid}/fd")) < 50)
        assert fetch(server.url + "/healthz").status == 200
    assert log.read_text().count("Connections are being refused") == 1


def test_sigterm_ends_long_work_and_leaves_all_that_was_stored_in_the_one_file(tmp_path):
    steps = "".join(f"  - buy: {{qty: 1, price: 10.{number % 90 + 10}}}\n" for number in range(100_000))
    with Server(tmp_path / "data") as server, ThreadPoolExecutor(1) as pool:
        bot, browser = Bot(server), Browser(server)
        assert bot.post({"order": {"side": "buy", "qty": 31337, "price": "10"}}).status == 200
        with bot.stream():
            upload = pool.submit(browser.upload, "/sessions/import/", "file", "long.yaml", f"steps:\n{steps}")
            with pytest.raises(TimeoutError):
                upload.result(2)
            server.process.terminate()
            assert server.process.wait(WAIT) == 0
        assert upload.exception()
    shutil.copy(server.data_dir / "brut.sqlite3", tmp_path)
    with closing(sqlite3.connect(tmp_path / "brut.sqlite3")) as database:
        assert ["31337" in body for (body,) in database.execute("SELECT body FROM trading_entry")] == [True]
