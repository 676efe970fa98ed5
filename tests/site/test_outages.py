"""Sockets on the real server: when nothing happens, when there are too many, and when the database fails."""

import json
from contextlib import ExitStack
from uuid import uuid4

import pytest

from sandbox.api.stream import MALFORMED
from sandbox.hosting.rooms import FAILED, FULL, HEARTBEAT, MAX_OWN_SOCKETS
from tests.remote import WAIT, Bot, Browser, Course, close_code, read_until
from tests.server import Server
from tests.services import Postgres, postgres_program, until


def test_an_idle_page_gets_a_heartbeat_and_a_program_gets_only_updates(single):
    course = Course(single, uuid4().hex)
    teacher, bot = course.teacher, course.teacher.bot(course.desk)
    with ExitStack() as opened:
        stream = opened.enter_context(bot.stream())
        assert json.loads(stream.recv(WAIT))["seq"] == 0
        pages = (course.room, course.desk, course.desk + "projector/")
        for socket in [opened.enter_context(teacher.socket(page)) for page in pages]:
            assert socket.recv(WAIT) != HEARTBEAT
            assert read_until(socket, HEARTBEAT) == HEARTBEAT
        bot.post({"advance": "1s"})
        assert json.loads(stream.recv(WAIT))["seq"] == 1


def test_a_program_that_asks_for_a_heartbeat_gets_empty_updates(single):
    bot = Bot(single)
    with bot.stream("?heartbeat=true") as stream:
        first, second = (json.loads(stream.recv(WAIT)) for _ in range(2))
    assert (second, second["events"]) == (first, [])
    with bot.stream("?heartbeat=often") as stream:
        assert close_code(stream) == MALFORMED


def test_one_student_gets_only_their_share_of_a_markets_sockets(single):
    course = Course(single, uuid4().hex)
    ann, bo = course.join("Ann"), course.join("Bo")
    with ExitStack() as opened:
        for _ in range(MAX_OWN_SOCKETS):
            assert opened.enter_context(ann.socket(course.market)).recv(WAIT)
        assert close_code(opened.enter_context(ann.socket(course.market))) == FULL
        assert opened.enter_context(bo.socket(course.market)).recv(WAIT)
        assert opened.enter_context(ann.bot(course.market).stream()).recv(WAIT)


def test_every_socket_is_closed_while_the_database_is_down_and_works_again_afterwards(tmp_path):
    if not postgres_program("initdb"):
        pytest.skip("this test starts a PostgreSQL of its own: install its server programs")
    with Postgres() as postgres, Server(tmp_path, DATABASE_URL=postgres.new_database()) as server:
        course = Course(server, "teacher")
        teacher, ann = course.teacher, course.join("Ann")
        bot = ann.bot(course.market)

        def connect(opened):
            pages = (course.room, course.desk, course.desk + "projector/")
            sockets = [*map(teacher.socket, pages), ann.socket(course.market), bot.stream()]
            return [opened.enter_context(socket) for socket in sockets]

        with ExitStack() as opened:
            before = connect(opened)
            assert all(socket.recv(WAIT) for socket in before)
            postgres.stop()
            try:
                assert [close_code(socket) for socket in before + connect(opened)] == [FAILED] * 10
            finally:
                postgres.start()
            until(lambda: Browser(server).get("/healthz").status == 200, 120)
            after = connect(opened)
            assert all(socket.recv(WAIT) for socket in after)
            ann.post(course.market + "place/", side="buy", qty=100, price="19.87")
            assert all(read_until(socket, "19.87") for socket in after[1:])
