import json
import re
from uuid import uuid4

import pytest
from websockets.exceptions import ConnectionClosed

from tests.people import PASSWORD
from tests.remote import WAIT, Bot, Browser, Course, close_code, read_until

GONE = 4404


def test_a_removed_student_loses_their_socket_and_stream_and_the_class_keeps_its_own(site):
    course = Course(site[0], uuid4().hex)
    ann, bo = course.join("Ann"), course.join("Bo")
    with (
        ann.bot(course.market).stream(server=site[1]) as stream,
        ann.socket(course.market, site[1]) as removed,
        bo.socket(course.market, site[1]) as kept,
    ):
        assert all(socket.recv(WAIT) for socket in (stream, removed, kept))
        number = re.search(r'students/(\d+)/">Ann', course.teacher.get(course.room).text)[1]
        course.teacher.post(course.room + "change/", remove=number)
        course.teacher.post(course.desk + "run/", news="Still here")
        assert close_code(removed) == close_code(stream) == GONE
        assert read_until(kept, "Still here")


def test_removed_staff_lose_their_sockets(site):
    course, assistant = Course(site[0], uuid4().hex), Browser(site[0]).sign_up(uuid4().hex)
    staff = course.teacher.post(course.room + "staff/", name="Al", role="assistant").text
    assistant.post(re.search(r"/classes/invitation/[\w-]+/", staff)[0])
    with (
        assistant.socket(course.room, site[1]) as room,
        assistant.socket(course.desk, site[1]) as desk,
        assistant.socket(course.desk + "projector/", site[1]) as projector,
    ):
        assert all(socket.recv(WAIT) for socket in (room, desk, projector))
        course.teacher.post(re.search(r'action="([^"]+/remove/)"', staff)[1])
        assert close_code(room) == close_code(desk) == close_code(projector) == GONE


def test_a_new_name_reaches_an_open_screen_in_another_process(site):
    course = Course(site[0], uuid4().hex)
    course.join("Quixote").post(course.market + "place/", side="buy", qty=100, price=19)
    with course.teacher.socket(course.desk, site[1]) as socket:
        assert read_until(socket, "Quixote")
        manage = re.search(r'href="([^"]+/manage/)"', course.teacher.get(course.room + "students/").text)[1]
        course.teacher.post(manage, name="Sancho")
        assert "Quixote" not in read_until(socket, "Sancho")
    assert "Quixote" not in course.teacher.get(course.desk).text


@pytest.mark.parametrize("how", ["revoke", "delete"])
def test_a_revoked_link_or_token_loses_its_socket(site, how):
    owner = Browser(site[0])
    page = owner.post("/sessions/new/").path
    link = re.search(r"/shared/[\w-]+/", owner.post(page + "share/").text)[0]
    with Browser(site[1]).socket(link) as watcher, owner.bot(page).stream(server=site[1]) as stream:
        assert all(socket.recv(WAIT) for socket in (watcher, stream))
        for path in ("share/", "token/") if how == "revoke" else ("delete/",):
            owner.post(page + path, revoke="")
        assert close_code(watcher) == close_code(stream) == GONE


def test_a_signed_out_browser_loses_its_socket(single):
    owner = Browser(single).sign_up(uuid4().hex)
    page = owner.post("/sessions/new/").path
    bot = owner.bot(page)
    with owner.socket(page) as socket:
        assert socket.recv(WAIT)
        owner.post("/accounts/logout/")
        bot.post({"speed": 1}, path="/clock")
        assert close_code(socket) == GONE


def test_signing_out_closes_an_idle_screen_at_once_and_leaves_another_browsers(single):
    name = uuid4().hex
    here, there = Browser(single).sign_up(name), Browser(single)
    there.post("/accounts/login/", username=name, password=PASSWORD)
    page = here.post("/sessions/new/").path
    with here.socket(page) as closing, there.socket(page) as staying:
        assert closing.recv(WAIT)
        here.post("/accounts/logout/")
        with pytest.raises(ConnectionClosed) as closed:
            [closing.recv(WAIT) for _ in range(3)]  # it would take five heartbeats to notice by itself
        assert closed.value.rcvd.code == GONE
        there.post(page + "place/", side="buy", qty=137, price="19.00")
        assert read_until(staying, "137")


def test_every_pages_socket_checks_its_origin_and_its_viewer(single):
    course = Course(single, uuid4().hex)
    teacher, student = course.teacher, course.join("Ann")
    pages = {
        course.room: teacher,
        course.desk: teacher,
        course.desk + "projector/": teacher,
        course.market: student,
    }
    for page, viewer in pages.items():
        with viewer.socket(page) as socket:
            assert "-live" in socket.recv(WAIT)
        outsider = student if viewer is teacher else Browser(single)
        for who, origin in ((viewer, "http://127.0.0.1:1"), (viewer, "null"), (outsider, None)):
            with who.socket(page, origin=origin) as socket, pytest.raises(Exception, match="4404"):
                socket.recv(WAIT)
    with teacher.socket("/nowhere/") as socket:
        assert close_code(socket) == GONE


def test_the_stream_takes_its_token_in_a_header_or_a_first_message(single):
    bot = Bot(single)
    bot.post({"advance": "1s"})
    with bot.stream() as from_now, bot.stream("?since=0", header=False) as from_start:
        from_start.send(json.dumps({"token": bot.token}))
        assert [len(json.loads(each.recv(WAIT))["events"]) for each in (from_now, from_start)] == [0, 1]
        answer = bot.post({"order": {"side": "buy", "qty": 5, "price": "10"}}).json()
        for each in (from_now, from_start):
            update = json.loads(each.recv(WAIT))
            assert (update["seq"], update["events"]) == (2, answer["events"])
            assert update["bids"] == [{"price": "10.00", "shown": 5}]
    for first, code in (('{"token": "wrong"}', GONE), ("[]", 4400)):
        with bot.stream(header=False) as socket:
            socket.send(first)
            assert close_code(socket) == code


def test_a_long_history_streams_in_messages_that_fit(single):
    bot = Bot(single, traders={"preset": "volatile", "seed": 1})
    bot.post({"advance": "20m"})
    last, seqs = bot.get()["seq"], []
    with bot.stream("?since=0") as stream:  # its own limit is daphne's, 1 MiB
        while not seqs or seqs[-1] < last:
            seqs += [event["seq"] for event in json.loads(stream.recv(WAIT))["events"]]
    assert seqs == sorted(seqs)
    assert list(dict.fromkeys(seqs)) == list(range(1, last + 1))


def test_the_projector_shows_a_new_student_and_a_new_code_with_the_clock_stopped(single):
    course = Course(single, uuid4().hex)
    with course.teacher.socket(course.desk + "projector/") as projector:
        assert course.code in projector.recv(WAIT)
        course.join("Ann")
        assert read_until(projector, "Did not trade: Ann")
        room = course.teacher.post(course.room + "change/", rotate="").text
        assert read_until(projector, re.search(r'id="code">(\w+)', room)[1])
        course.teacher.post(course.room + "students/", joining="closed")
        assert read_until(projector, "Nobody new can join")
