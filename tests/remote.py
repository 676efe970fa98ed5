"""A person and a program that use a running server."""

import json
import re
import time
from http.cookiejar import CookieJar
from typing import NamedTuple
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from tests.people import PASSWORD

WAIT = 30  # for what must happen; no speed target


class Answer(NamedTuple):
    status: int
    path: str
    text: str

    def json(self):
        return json.loads(self.text)


def fetch(url, body=None, headers=None, *handlers):
    try:
        response = build_opener(ProxyHandler({}), *handlers).open(
            Request(url, body, headers or {}), timeout=120
        )
    except HTTPError as error:
        response = error
    with response:
        return Answer(response.status, urlsplit(response.url).path, response.read().decode())


def _socket(server, path, **options):
    return connect(server.url.replace("http", "ws") + path, proxy=None, max_queue=None, **options)


class Browser:
    """Cookies ignore ports, so one browser can use several processes."""

    def __init__(self, server):
        self.server, self.jar = server, CookieJar()
        self.get("/")

    def get(self, path, server=None):
        return fetch((server or self.server).url + path, None, None, HTTPCookieProcessor(self.jar))

    def post(self, path, server=None, **data):
        return self._send(
            (server or self.server).url + path,
            urlencode(data, doseq=True),
            "application/x-www-form-urlencoded",
        )

    def upload(self, path, field, name, text):
        part = f'Content-Disposition: form-data; name="{field}"; filename="{name}"\r\n\r\n{text}'
        return self._send(
            self.server.url + path, f"--b\r\n{part}\r\n--b--\r\n", "multipart/form-data; boundary=b"
        )

    def _send(self, url, body, kind):
        token = next(cookie.value for cookie in self.jar if cookie.name == "csrftoken")
        return fetch(
            url, body.encode(), {"X-CSRFToken": token, "Content-Type": kind}, HTTPCookieProcessor(self.jar)
        )

    def socket(self, page, server=None, origin=None):
        server = server or self.server
        cookies = "; ".join(f"{cookie.name}={cookie.value}" for cookie in self.jar)
        return _socket(
            server, page + "socket/", origin=origin or server.url, additional_headers={"Cookie": cookies}
        )

    def sign_up(self, name):
        assert (
            self.post("/accounts/sign-up/", username=name, password1=PASSWORD, password2=PASSWORD).path
            == "/teach/"
        )
        return self

    def bot(self, page):
        return Bot(
            self.server, page.split("/")[2], re.search(r"brut_[\w-]+", self.post(page + "token/").text)[0]
        )


class Bot:
    def __init__(self, server, pk=None, token=None, **body):
        if pk is None:
            made = fetch(server.url + "/api/v1/sessions", json.dumps(body).encode()).json()
            pk, token = made["id"], made["token"]
        self.server, self.pk, self.token = server, pk, token
        self.path, self.headers = f"/api/v1/sessions/{pk}", {"Authorization": f"Bearer {token}"}

    def get(self, path="", server=None):
        return fetch((server or self.server).url + self.path + path, None, self.headers).json()

    def post(self, body, server=None, path="/commands", key=None):
        headers = self.headers | ({"Idempotency-Key": key} if key else {})
        return fetch((server or self.server).url + self.path + path, json.dumps(body).encode(), headers)

    def stream(self, query="", server=None, header=True):
        headers = self.headers if header else {}
        return _socket(server or self.server, f"{self.path}/stream{query}", additional_headers=headers)


class Course:
    """An instructor, a class, and its market with an empty book."""

    def __init__(self, server, name):
        self.server, self.teacher = server, Browser(server).sign_up(name)
        room = self.teacher.post("/classes/new/", name="Markets")
        self.room, self.code = room.path, re.search(r'id="code">(\w+)', room.text)[1]
        self.desk = self.teacher.post(self.room + "markets/new/", empty="on", collar=2).path
        self.market = self.desk.replace("sessions", "markets")

    def join(self, name):
        student = Browser(self.server)
        student.post("/classes/", code=self.code, name=name)
        assert student.get(self.market).status == 200
        return student


def read_until(socket, text):
    """Heartbeats do not put off the deadline."""
    deadline = time.monotonic() + WAIT
    while text not in (message := socket.recv(deadline - time.monotonic())):
        pass
    return message


def close_code(socket):
    with pytest.raises(ConnectionClosed) as closed:
        read_until(socket, "\0")
    return closed.value.rcvd.code
