"""A registered platform, its course, and a mark that is still waiting to be sent."""

import sqlite3
from contextlib import closing, contextmanager
from urllib.parse import parse_qsl, urlencode, urlsplit

from tests.lti.platforms import DEEP, Moodle
from tests.releases.keeper import found, send, words
from tests.remote import Browser
from tests.services import until


class Platform(Moodle):
    """Its issuer outlasts its port, and its sign-in page shows what it was asked."""

    def __init__(self):
        super().__init__()
        self.issuer = "https://moodle.example.edu"
        self.add("tess", "instructor")
        self.add("ty", "assistant")
        self.add("cy")

    def answer(self, method, address, headers, body):
        if address.startswith("/auth"):
            return 200, dict(parse_qsl(urlsplit(address).query))
        return super().answer(method, address, headers, body)

    def launch(self, server, subject, **place):
        browser, login = Browser(server), {"iss": self.issuer, "login_hint": subject, "window": "own"}
        asked = browser.get("/lti/login/?" + urlencode(login)).json()
        token = self.sign(self.claims(subject, **place) | {"nonce": asked["nonce"]})
        return browser, send(browser, "/lti/launch/", state=asked["state"], id_token=token)

    close = Moodle.stop


def link_course(keeper):
    server = keeper.server
    with closing(Platform()) as lms:
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in lms.registration.items()]
        server.manage("lti", "register", *flags).check_returncode()
        lms.tool_keys = Browser(server).get("/lti/keys/").json()
        lms.trouble = lambda address: "/scores" in address and (503, b"")
        picking = {"deep_link_return_url": lms.url, "accept_types": ["ltiResourceLink"]}
        picking["accept_presentation_document_targets"] = ["window"]
        tess, picker = lms.launch(server, "tess", picking=picking)
        ticket = found(r'name="ticket"\s+value="([^"]+)', picker)
        picked = send(tess, "/lti/pick/", ticket=ticket, ticked="reading-a-book", add="")
        (link,) = lms.read(found(r'name="JWT"\s+value="([^"]+)', picked), lms.issuer)[DEEP + "content_items"]
        column = {"column": lms.add_column(link["lineItem"])}
        attempt = lms.launch(server, "cy", link=link | column)[1].path
        lms.launch(server, "ty")
        tess, room = lms.launch(server, "tess")
        send(tess, tab := "/lti" + room.path)  # which reads the roster now
        send(tess, room.path + found(r"students/\d+/marks/\d+/", room), mark="4.5")
        until(lambda: lms.asked("/c1/items/0/scores") and "Last read" in words(tess.get(tab)))
    keeper.facts["platform"] = {
        "url": lms.url,
        "our keys": lms.tool_keys,
        "link": link,
        "attempt": attempt,
        "class": room.path,
        "waiting": 4.5 / 6,
    }


@contextmanager
def platform_of(facts, database):
    """A new stand-in, at which a release's database is pointed. Its waits are ended, whatever the date."""
    if not (kept := facts.get("platform")):
        yield None
        return
    with closing(Platform()) as lms:
        lms.tool_keys = kept["our keys"]
        lms.add_column(kept["link"]["lineItem"])
        with closing(sqlite3.connect(database)) as rows, rows:
            for table, column in rows.execute(
                "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c "
                "WHERE t.name LIKE 'lti%' AND c.name LIKE '%url'"
            ).fetchall():
                rows.execute(f"UPDATE {table} SET {column} = replace({column}, ?, ?)", [kept["url"], lms.url])
            rows.execute("UPDATE lti_course SET leased = '2000-01-01 00:00:00'")
            rows.execute("UPDATE lti_score SET due = '2000-01-01 00:00:00' WHERE due IS NOT NULL")
        yield lms


def assert_still_linked(kept, lms, server):
    assert until(lambda: lms.marks) == {(0, "cy"): kept["waiting"]}
    assert lms.launch(server, "tess")[1].path == kept["class"]
    link = kept["link"] | {"column": lms.columns[0]["id"]}
    assert lms.launch(server, "cy", link=link)[1].path == kept["attempt"]
