from contextlib import closing
from http.client import HTTPConnection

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
