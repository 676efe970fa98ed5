"""Stand-ins for Canvas and Moodle on loopback, with the habits that their sources and bug trackers show."""

import json
import threading
import time
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/"
AGS = "https://purl.imsglobal.org/spec/lti-ags/"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/"
MEMBER = "http://purl.imsglobal.org/vocab/lis/v2/membership"
ROLES = {
    "instructor": [f"{MEMBER}#Instructor"],
    "assistant": [f"{MEMBER}#Instructor", f"{MEMBER}/Instructor#TeachingAssistant"],
    "student": [f"{MEMBER}#Learner", "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"],
    "observer": [f"{MEMBER}#Mentor"],
}


_keys = {}


def private_key(name):
    """`functools.cache` could give two threads different ones."""
    return _keys.get(name) or _keys.setdefault(name, rsa.generate_private_key(65537, 2048))


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        status, answer, *headers = self.server.platform.answer(self.command, self.path, self.headers, body)
        self.send_response(status)
        for header in headers:
            self.send_header(*header)
        self.end_headers()
        self.wfile.write(answer if isinstance(answer, bytes) else json.dumps(answer).encode())

    do_POST = do_GET

    def log_message(self, *_):
        pass


class StandIn:
    """`trouble`, if set, may answer a path in its place. `tool_keys` is the key set that it was given."""

    name, query, client_id, deployment = "", "", "10001", "7:abc"

    def __init__(self):
        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.server.platform, self.server.handle_error = self, lambda *_: None
        self.url = self.issuer = f"http://127.0.0.1:{self.server.server_port}"
        self.kid, self.tool_keys, self.trouble = "first", None, None
        self.requests, self.tokens, self.people, self.columns, self.cells, self.posted = (
            [],
            {},
            {},
            [],
            {},
            [],
        )
        threading.Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        self.server.shutdown()
        self.server.server_close()

    @property
    def registration(self):
        urls = {f"{name}_url": f"{self.url}/{name}" for name in ("auth", "token", "keys")}
        ids = {"issuer": self.issuer, "client_id": self.client_id, "deployments": self.deployment}
        return {"name": self.name, **ids, **urls}

    def asked(self, start):
        return sum(path.startswith(start) for path in self.requests)

    def add(self, subject, role="student", course="c1", **details):
        self.people[course, subject] = {"roles": ROLES[role], "name": subject.title(), **details}

    def add_column(self, item, course="c1"):
        url = f"{self.url}/{course}/items/{len(self.columns)}{self.query}"
        self.columns.append(item | {"id": url, "course": course})
        return url

    def claims(self, subject, course="c1", link=None, picking=None):
        now, link = int(time.time()), link or {}
        grades = {"scope": [AGS + "scope/lineitem", AGS + "scope/score"]}
        grades["lineitems"] = f"{self.url}/{course}/items{self.query}"
        return {
            "iss": self.issuer,
            "aud": self.client_id,
            "sub": subject,
            "iat": now,
            "exp": now + 300,
            LTI + "roles": self.people[course, subject]["roles"],
            **{name: each for name, each in self.people[course, subject].items() if name != "roles"},
            LTI + "version": "1.3.0",
            LTI + "message_type": "LtiDeepLinkingRequest" if picking else "LtiResourceLinkRequest",
            LTI + "deployment_id": self.deployment,
            LTI + "context": {"id": course, "title": f"Markets {course}"},
            LTI + "custom": link.get("custom", []),
            AGS + "claim/endpoint": grades | ({"lineitem": link["column"]} if "column" in link else {}),
            NRPS + "claim/namesroleservice": {"context_memberships_url": f"{self.url}/{course}/people"},
            **({DEEP + "deep_linking_settings": picking} if picking else {}),
            **({} if picking else {LTI + "resource_link": {"id": link.get("column", "menu")}}),
        }

    def sign(self, claims, key=None):
        return jwt.encode(claims, private_key(key or self.kid), "RS256", {"kid": self.kid})

    def read(self, token, audience):
        """As Canvas does, it takes only a key that says what it is for."""
        kid = jwt.get_unverified_header(token)["kid"]
        (key,) = (each for each in self.tool_keys["keys"] if each["kid"] == kid)
        assert (key["alg"], key["use"]) == ("RS256", "sig")
        return jwt.decode(token, jwt.PyJWK(key), ["RS256"], audience=audience, issuer=self.client_id)

    def answer(self, method, address, headers, body):
        self.requests.append(address)
        if self.trouble and (instead := self.trouble(address)):
            return instead
        path, query = urlsplit(address).path, dict(parse_qsl(urlsplit(address).query))
        if path == "/keys":
            public = RSAAlgorithm.to_jwk(private_key(self.kid).public_key(), as_dict=True)
            return 200, {"keys": [{"kty": "unheard-of"}, public | {"kid": self.kid}]}
        if path == "/token":
            return self._grant(dict(parse_qsl(body.decode())))
        course, service, *rest = path.strip("/").split("/")
        needs = "scope/contextmembership.readonly" if service == "people" else "scope/lineitem"
        scope = self.tokens.get(headers.get("Authorization", "").removeprefix("Bearer "), "")
        if not scope.endswith("scope/score" if rest else needs):
            return 401, {"error": "invalid token"}
        if service == "people":
            people = [{"user_id": who, **each} for (at, who), each in self.people.items() if at == course]
            return self._page(path, query, people, lambda some: {"members": some})
        if not f"?{urlsplit(address).query}".startswith(self.query):
            return 403, b""
        if rest:
            return self._score(course, int(rest[0]), rest[1:], headers, json.loads(body))
        if method == "POST":
            return 201, {"id": self.add_column(json.loads(body), course)}
        return self._page(
            path, query, [each for each in self.columns if each and each["course"] == course], list
        )

    def _grant(self, form):
        if self.asked("/token") > 8:
            return 429, {"error": "too many tokens"}
        assert self.read(form["client_assertion"], f"{self.url}/token")["sub"] == self.client_id
        self.tokens[token := f"token-{len(self.requests)}"] = form["scope"]
        return 200, {"access_token": token, "token_type": "Bearer", "expires_in": 3600}

    def _page(self, path, query, everything, wrap):
        """Two to a page, whose address must keep its case."""
        page = query.get("Page", "BookMark0")
        if "page" in query or not page.startswith("BookMark"):
            return 400, {"error": "invalid page"}
        at, here = int(page.removeprefix("BookMark")), self.url + path
        after = urlencode(query | {"Page": f"BookMark{at + 2}"})
        onward = f',<{here}?{after}>; rel="next"' * (at + 2 < len(everything))
        return 200, wrap(everything[at : at + 2]), ("Link", f'<{here}>; rel="first"{onward}')

    def _score(self, course, number, rest, headers, score):
        if rest != ["scores"] or not self.columns[number]:
            return 404, b"<html>Not found</html>"
        assert headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json"
        cell, stamp = (number, score["userId"]), datetime.fromisoformat(score["timestamp"])
        student = self.people.get((course, score["userId"]), {}).get("roles") == ROLES["student"]
        if refusal := self.refusal(student, stamp, self.cells.get(cell, {}).get("stamp")):
            return refusal
        counts = score["gradingProgress"] == "FullyGraded"
        given = score.get("submission", {}).get("submittedAt")
        self.cells[cell] = {
            "stamp": stamp,
            "part": score["scoreGiven"] / score["scoreMaximum"] if counts else None,
            "submitted": datetime.fromisoformat(given) if given else datetime.now(UTC),
        }
        self.posted.append(cell)
        return 200, b""

    @property
    def marks(self):
        return {cell: held["part"] for cell, held in self.cells.items()}


class Canvas(StandIn):
    name = "Canvas"

    def refusal(self, student, stamp, last):
        if not student:
            return 422, {"errors": {"message": "User not found in course or is not a student"}}
        return last and stamp < last and (400, {"errors": {"message": "Timestamp before last updated"}})


class Moodle(StandIn):
    name, query = "Moodle", "?type_id=3"

    def refusal(self, student, stamp, last):
        if not student:
            return 400, b""
        return last and int(stamp.timestamp()) <= int(last.timestamp()) and (409, b"")
