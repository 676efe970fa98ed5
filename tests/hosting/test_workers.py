"""The order in which jobs run. Slices end when a job says so, so no test depends on how long one takes."""

import asyncio
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from sandbox.hosting import queueing, sharing, workers
from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.turns import Turn
from sandbox.hosting.workers import after_turn, begin_long_work, end_slice, in_worker, locking, work_for


@pytest.fixture
def run(monkeypatch):
    """Runs jobs to their end, with only two at work at once."""
    monkeypatch.setattr(workers, "_turn", Turn())
    monkeypatch.setattr(workers, "_at_work", asyncio.Semaphore(2))
    monkeypatch.setattr(workers, "_shares", sharing.Shares())
    monkeypatch.setattr(workers, "TURN_SECONDS", 60)
    monkeypatch.setattr(sharing, "OVERRUN_SECONDS", 60)

    def run(*jobs, places=()):
        async def together():
            async with asyncio.timeout(30):
                return await asyncio.gather(
                    *(in_worker(job, *places) for job in jobs), return_exceptions=True
                )

        with ThreadPoolExecutor(1) as pool:  # Playwright may have left a loop running in this thread
            return pool.submit(asyncio.run, together()).result()

    return run


def long_job(done, visitor, slices):
    work_for(visitor)
    begin_long_work()
    for _ in range(slices):
        done.append(visitor)
        end_slice()


def test_twenty_jobs_of_one_visitor_get_no_more_than_one_of_another(run):
    done = []
    run(*[partial(long_job, done, "greedy", 5)] * 20, partial(long_job, done, "modest", 5))
    assert len(done) == 105
    assert done[:12].count("modest") == 5


def test_a_short_job_goes_before_long_work_that_came_first_and_took_every_place(run):
    done = []
    crowd = [partial(long_job, done, visitor, 20) for visitor in range(30)]
    run(*crowd, partial(done.append, "short"), places=[asyncio.Semaphore(3)])
    assert done.index("short") <= 30
    assert len(done) == 601


def test_those_who_wait_for_a_lock_do_not_keep_its_holder_from_its_slices(run, monkeypatch):
    monkeypatch.setattr(workers, "LOCK_SECONDS", 0.001)
    lock, done = threading.RLock(), []

    def holder(name):
        with locking(lock):
            long_job(done, name, 3)

    assert run(*(partial(holder, name) for name in "abcde")) == [None] * 5
    assert sorted(re.findall(r"(.)\1\1", "".join(done))) == list("abcde")


def test_a_slice_that_overruns_lets_another_visitor_go_on(run, monkeypatch):
    monkeypatch.setattr(workers, "TURN_SECONDS", 0.001)
    monkeypatch.setattr(sharing, "OVERRUN_SECONDS", 0.001)
    meeting = threading.Barrier(2, timeout=20)

    def stuck(visitor):
        long_job([], visitor, 0)
        return meeting.wait()

    assert set(run(partial(stuck, "a"), partial(stuck, "b"))) == {0, 1}


def test_too_much_long_work_is_refused_to_its_visitor_alone(run, monkeypatch):
    monkeypatch.setattr(workers, "MAX_OWN_LONG_JOBS", 2)
    answers = run(*(partial(long_job, [], visitor, 20) for visitor in "aaab"))
    assert [type(answer) for answer in answers] == [type(None), type(None), RefusalError, type(None)]
    assert "You have 2 jumps, downloads or the like under way" in str(answers[2])
    assert run(partial(long_job, [], "a", 1)) == [None]


def test_requests_queue_by_their_subject_or_else_by_their_browser():
    places = queueing.Places(re.compile("subject"))

    def of(path, cookie):
        return places.of({"method": "GET", "path": path, "headers": [(b"cookie", cookie)]})

    assert of("/subject/a", b"ann") == of("/subject/b", b"bo")
    assert of("/a", b"ann") == of("/b", b"ann") != of("/a", b"bo")


def test_no_more_jobs_run_than_there_are_places(run, monkeypatch):
    monkeypatch.setattr(workers, "TURN_SECONDS", 0)
    monkeypatch.setattr(workers, "_at_work", asyncio.Semaphore(20))
    running, most, meeting = [], [], threading.Barrier(3, timeout=20)

    def job():
        running.append(None)
        meeting.wait()
        most.append(len(running))
        meeting.wait()
        running.pop()

    run(*[job] * 9, places=[asyncio.Semaphore(3)])
    assert most == [3] * 9


def test_an_urgent_job_has_the_next_turn_and_one_that_gave_up_has_none():
    async def queue():
        turn, done = Turn(), []

        async def job(name, urgent=False):
            await turn.acquire(urgent=urgent)
            done.append(name)
            turn.release()

        await turn.acquire()
        names = ("first", "gave up", "second", "gave up as it came", "urgent", "also urgent")
        urgent = {"gave up as it came", "urgent", "also urgent"}
        jobs = {name: asyncio.create_task(job(name, name in urgent)) for name in names}
        await asyncio.sleep(0)
        jobs["gave up"].cancel()
        turn.release()
        jobs["gave up as it came"].cancel()
        async with asyncio.timeout(30):
            await asyncio.wait(jobs.values())
            await job("last")
        return done

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(asyncio.run, queue()).result() == [
            "urgent",
            "also urgent",
            "first",
            "second",
            "last",
        ]


def test_what_a_long_job_announces_does_not_wait_for_its_end(run):
    done = []

    def job():
        after_turn(None, partial(done.append, "announced"))
        done.append("same turn")
        end_slice()
        done.append("next slice")

    run(job)
    assert done == ["same turn", "announced", "next slice"]
