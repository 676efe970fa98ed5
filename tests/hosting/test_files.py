import re
from contextlib import closing
from http.client import HTTPConnection

from sandbox.hosting import files
from tests.server import CHECKOUT, Server


def test_a_static_file_is_answered_the_same_the_second_time(tmp_path):
    def get(name, **headers):
        browser.request(
            "GET", f"/static/{name}", headers={k.replace("_", "-"): v for k, v in headers.items()}
        )
        answer = browser.getresponse()
        return answer.status, answer.read(), answer.headers

    stored = (CHECKOUT / "static/site.css").read_bytes()
    with Server(tmp_path) as server, closing(HTTPConnection("127.0.0.1", server.port)) as browser:
        for _ in range(2):
            status, body, headers = get("site.css")
            assert (status, body, headers["X-Content-Type-Options"]) == (200, stored, "nosniff")
            assert get("site.css", If_None_Match=headers["ETag"])[:2] == (304, b"")
            assert get("site.css", If_None_Match='"another"')[:2] == (200, stored)
            assert get("site.css", Range="bytes=0-1")[:2] == (206, stored[:2])
            assert get("none.css")[0] == 404


def test_a_browser_keeps_a_file_for_good_only_under_todays_stamp(db, client):
    folder = re.search(r'href="(/static/\w+/)site.css"', client.get("/").text)[1]
    stored = (CHECKOUT / "static/keys.js").read_bytes()
    for start, for_good in ((folder, True), ("/static/", False), (f"/static/{'0' * 12}/", False)):
        answer = client.get(start + "keys.js")
        assert (answer.getvalue(), "immutable" in answer["Cache-Control"]) == (stored, for_good)
    missing = client.get(folder + "none.js")
    assert (missing.status_code, missing["Cache-Control"]) == (404, "private, no-cache")


def test_the_stamp_follows_the_files_words(settings, tmp_path):
    settings.STATICFILES_DIRS, stamps = [tmp_path], []
    for words in ("one", "two", "one"):
        (tmp_path / "a.js").write_text(words, encoding="utf-8")
        stamps.append(files._stamp.__wrapped__())
    assert stamps[0] == stamps[2] != stamps[1]
