import json
import subprocess
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from datetime import datetime
from http.client import HTTPException
from itertools import pairwise
from uuid import uuid4

import psycopg
import redis

from sandbox.hosting.announcing import CHANNEL
from tests.remote import WAIT, Bot, Browser, Course, fetch, read_until
from tests.server import Server
from tests.services import postgres_program, until


def bid(qty=1, price="10", **terms):
    return {"order": {"side": "buy", "qty": qty, "price": price, **terms}}


def accepted(bot):
    return [event for event in bot.get("/events")["events"] if event["event"] == "accepted"]


def test_sigkill_loses_no_acknowledged_command_and_applies_none_twice(site):
    server = site[0]
    bot, acknowledged, unanswered = Bot(server), {}, []

    def write(writer):
        for qty in range(1000 * writer, 1000 * writer + 900):  # the size tells the orders apart
            try:
                if (answer := bot.post(bid(qty), key=str(qty))).status == 200:
                    acknowledged[qty] = answer.text
            except (OSError, HTTPException):
                unanswered.append(qty)
                return

    with ThreadPoolExecutor(6) as pool:
        writers = pool.map(write, range(1, 7))
        until(lambda: len(acknowledged) > 80)
        server.stop()
        list(writers)
    server.start()
    assert len(unanswered) == 6
    assert {event["terms"]["qty"] for event in accepted(bot)} >= set(acknowledged)
    for qty in [*acknowledged, *unanswered]:
        again = bot.post(bid(qty), site[1], key=str(qty))
        assert again.text == acknowledged.get(qty, again.text)
    assert Counter(event["terms"]["qty"] for event in accepted(bot)) == Counter([*acknowledged, *unanswered])


def test_thirty_writers_make_one_gapless_log_and_every_socket_ends_on_it(site):
    course = Course(site[0], uuid4().hex)
    students = [course.join(f"S{number}") for number in range(30)]
    bots, owner = [student.bot(course.market) for student in students], course.teacher.bot(course.desk)

    def write(number):
        return [bots[number].post(bid(2, "20"), site[(number + n) % 2]).json()["seq"] for n in range(10)]

    with ExitStack() as sockets, ThreadPoolExecutor(30) as pool:
        screens = [
            sockets.enter_context(s.socket(course.market, site[n % 2])) for n, s in enumerate(students)
        ]
        streams = [sockets.enter_context(owner.stream("?since=0", server)) for server in site]
        assert sorted(seq for seqs in pool.map(write, range(30)) for seq in seqs) == list(range(1, 301))
        assert owner.get()["bids"] == [{"price": "20.00", "shown": 600}]
        assert owner.get() == owner.get(server=site[1])
        for stream in streams:
            heard = [json.loads(stream.recv(WAIT))]
            while heard[-1]["seq"] < 300:
                heard.append(json.loads(stream.recv(WAIT)))
            assert [event for update in heard for event in update["events"]] == owner.get("/events")["events"]
        for screen in screens:
            assert "feed-buy-200000" in read_until(screen, 'class="size"> 600 ')
            with suppress(TimeoutError):
                assert "ladder-live" not in screen.recv(0.02)


def test_processes_announce_through_redis_and_carry_on_without_it(pair, relay):
    first, second = pair
    student = Browser(first)
    page = student.post("/sessions/new/").path

    def place_and_see(qty):
        assert "Placed" in student.post(page + "place/", side="buy", qty=qty, price="19").text
        assert read_until(socket, f"buy {qty} at")

    def announced(qty):
        until(lambda: relay.subscribers() == 2)
        with redis.Redis.from_url(relay.url).pubsub(ignore_subscribe_messages=True) as channel:
            channel.subscribe(CHANNEL)
            until(lambda: relay.subscribers() == 3)
            place_and_see(qty)
            return until(channel.get_message)["data"][16:32].hex() == page.split("/")[2].replace("-", "")

    with student.socket(page, second) as socket:
        assert announced(111)
        relay.stop()
        try:
            place_and_see(222)
        finally:
            relay.start()
        assert announced(333)


def test_a_clock_is_driven_once_and_is_taken_over_when_its_process_dies(pair):
    first, second = pair
    bot = Bot(first)

    def seconds(server):
        return (
            datetime.fromisoformat(bot.get(server=server)["time"]) - datetime(2005, 1, 31, 10)
        ).total_seconds()

    def play(speed, server):
        assert bot.post({"speed": speed}, server, "/clock").status == 200

    began = time.monotonic()
    play(1, first)
    until(lambda: seconds(first) >= 1)  # the second process has not loaded it
    first.stop()
    try:
        with psycopg.connect(second.environment["DATABASE_URL"], autocommit=True) as database:
            count = "SELECT count(*) FROM trading_entry WHERE session_id = %s"
            (before,) = database.execute(count, [bot.pk]).fetchone()
            until(lambda: database.execute(count, [bot.pk]).fetchone()[0] > before + 1)
    finally:
        first.start()
    both_from, clock_from = time.monotonic(), seconds(first)
    until(lambda: seconds(first) >= clock_from + 4 and seconds(second))
    play(0, second)
    # Two drivers would outrun the wall clock. A slow machine can only fall behind it.
    assert seconds(first) - clock_from <= time.monotonic() - both_from + 1
    assert seconds(first) == seconds(second) <= time.monotonic() - began
    ticks = bot.get("/events")["events"]
    assert all(later["since"] == earlier["time"] for earlier, later in pairwise(ticks))


def test_an_order_that_the_database_cannot_store_leaves_no_trace(pair, postgres):
    bot = Bot(pair[0])
    bot.post(bid(100))
    with psycopg.connect(pair[0].environment["DATABASE_URL"], autocommit=True) as database:
        database.execute(
            "ALTER TABLE trading_entry ADD CONSTRAINT broken CHECK (body NOT LIKE '%31337%') NOT VALID"
        )
        assert bot.post(bid(side="sell", qty=31337)).status == 503
        database.execute("ALTER TABLE trading_entry DROP CONSTRAINT broken")
    postgres.stop()
    postgres.start()
    for server in pair:
        until(lambda server=server: fetch(server.url + "/healthz").status == 200)
        state = until(lambda server=server: (found := bot.get(server=server)).get("seq") and found)
        assert (state["seq"], state["trades"], state["bids"]) == (1, [], [{"price": "10.00", "shown": 100}])


def restored(student, page, server):
    with server:
        return "buy 321 at" in student.get(page, server).text


def test_a_backup_of_sqlite_restores(single, tmp_path):
    student = Browser(single)
    page = student.post("/sessions/new/").path
    student.post(page + "place/", side="buy", qty=321, price="19")
    assert single.manage("backup", tmp_path / "copy").returncode == 0
    assert "Name a new folder" in single.manage("backup", tmp_path / "copy").stderr
    assert restored(student, page, Server(tmp_path / "copy"))


def test_a_dump_of_postgresql_restores(pair, postgres, tmp_path):
    student, empty = Browser(pair[0]), postgres.new_database()
    page = student.post("/sessions/new/").path
    student.post(page + "place/", side="buy", qty=321, price="19")
    dump = tmp_path / "brut.dump"
    source = pair[0].environment["DATABASE_URL"]
    subprocess.run([postgres_program("pg_dump"), "--format=custom", f"--file={dump}", source], check=True)
    subprocess.run([postgres_program("pg_restore"), "--no-owner", f"--dbname={empty}", dump], check=True)
    assert restored(student, page, Server(pair[0].data_dir, DATABASE_URL=empty))


def test_a_class_is_deleted_whole_while_its_market_is_being_written_to(pair):
    course = Course(pair[0], uuid4().hex)
    pk = course.desk.split("/")[2]
    with ThreadPoolExecutor(1) as pool, psycopg.connect(pair[0].environment["DATABASE_URL"]) as writer:
        writer.execute("SELECT 1 FROM trading_tradingsession WHERE id = %s FOR NO KEY UPDATE", [pk])
        deleting = pool.submit(course.teacher.post, course.room + "delete/")
        until(lambda: writer.execute("SELECT count(*) FROM pg_locks WHERE NOT granted").fetchone()[0])
        columns = "(session_id, version, seq, kind, body)"
        writer.execute(f"INSERT INTO trading_entry {columns} VALUES (%s, 1, 1, 'rewind', '0')", [pk])
        writer.commit()
        assert deleting.result().status == 200
    assert course.teacher.get(course.desk).status == 404
