"""Load cases in which a bystander trades while others ask for long work."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from functools import partial
from time import perf_counter
from typing import Any

from benchmarks.clients import Site, Student
from benchmarks.habits import figures, import_busy, open_market, orders_one_by_one, upload
from benchmarks.timeline import SETTINGS, busy_session
from sandbox.scenarios.writing import write_scenario

BUSIEST = {"traders": "volatile", "seed": 1, "start": "2005-01-31 09:30"}
PATIENCE = 30  # seconds, after which jumps are stopped


async def _bystander(site: Site) -> Student:
    student = Student(site)
    await student.watch(await student.post("/sessions/new/"))
    return student


async def _beside(student: Student, *work: Coroutine[Any, Any, object]) -> str:
    start, working = perf_counter(), asyncio.gather(*work)
    times = await orders_one_by_one(student, lambda count: count > 1 and working.done())
    took = perf_counter() - start
    await asyncio.gather(working, student.leave())
    peak = student.site.peak_megabytes()
    waits = f"{figures(times)}, slowest {1000 * max(times):.0f} ms"
    return f"{waits}; the work took {took:.1f} s; peak {peak:.0f} MB"


async def _jump(jumper: Student, page: str, to: str) -> None:
    jump = asyncio.create_task(jumper.post(page + "do/jump/", to=to))
    if not (await asyncio.wait([jump], timeout=PATIENCE))[0]:
        await jumper.post(page + "play/", speed=0)
    await jump


async def jumps(site: Site, count: int, to: str) -> str:
    """One visitor jumps in each of several sessions of the busiest preset."""
    heavy = Student(site)
    pages = [await heavy.post("/sessions/new/", **BUSIEST) for _ in range(count)]
    return await _beside(await _bystander(site), *(_jump(heavy, page, to) for page in pages))


async def class_jumps(site: Site, to: str) -> str:
    """100 students jump at the same instant, each watching a session of their own."""
    students = [Student(site) for _ in range(100)]
    for student in students:
        await student.watch(await student.post("/sessions/new/", **BUSIEST))
    result = await _beside(await _bystander(site), *(_jump(each, each.page, to) for each in students))
    await asyncio.gather(*(student.leave() for student in students))
    return result


async def downloads(site: Site) -> str:
    """A student downloads two hours of trades 30 times at once. The bystander is in the same market."""
    teacher, greedy, classmate = (Student(site) for _ in range(3))
    code, desk = await open_market(teacher, switches="on", collar="", position_limit="", **BUSIEST)
    await teacher.post(desk + "do/jump/", to="2h")
    for name, student in (("Greedy", greedy), ("Classmate", classmate)):
        await student.post("/classes/", code=code, name=name)
        await student.watch(desk.replace("sessions", "markets"))
    result = await _beside(classmate, *(greedy.get(greedy.page + "trades.csv") for _ in range(30)))
    await greedy.leave()
    return result


async def replays(site: Site) -> str:
    """After a restart, one visitor opens twenty sessions of 20,000 commands at once."""
    heavy = Student(site)
    first = await import_busy(heavy, 20_000)
    pages = [await heavy.post(first + "fork/") for _ in range(20)]
    await heavy.leave()
    site.stop()
    site.start()
    return await _beside(await _bystander(site), *map(heavy.get, pages))


async def forks(site: Site) -> str:
    """One visitor forks a session of 50,000 commands twenty times at once."""
    heavy = Student(site)
    page = await import_busy(heavy, 50_000)
    await heavy.get(page)
    return await _beside(await _bystander(site), *(heavy.post(page + "fork/") for _ in range(20)))


async def uploads(site: Site) -> str:
    """One visitor uploads ten files of 10,000 commands at once."""
    heavy, text = Student(site), write_scenario("Busy", SETTINGS, busy_session(10_000))
    await heavy.get("/")
    return await _beside(await _bystander(site), *(upload(heavy, text) for _ in range(10)))


def _pegs(count: int) -> str:
    bid, peg = "{side: buy, qty: 100, price: 19, by: ALFA}", "{side: buy, qty: 100, peg: regular}"
    return f"steps:\n  - order: {bid}\n" + f"  - order: {peg}\n" * count


async def compare(site: Site) -> str:
    """Ten pages of a comparison under `nmc-2005`, where each of 4,000 changes of the bid moves 500 pegs."""
    heavy, change = (
        Student(site),
        "  - order: {{id: b{0}, side: buy, qty: 100, price: 20}}\n  - cancel: b{0}\n",
    )
    page = await upload(heavy, _pegs(500) + "".join(map(change.format, range(2000))))

    async def read() -> None:
        for number in range(1, 11):
            await heavy.get(f"{page}compare/nmc-2005/?page={number}")

    return await _beside(await _bystander(site), read())


async def pegs(site: Site) -> str:
    """In a live session, each of five quotes moves 30,000 pegs."""
    heavy = Student(site)
    page = await upload(heavy, _pegs(30_000))

    async def move() -> None:
        for dimes in range(1, 6):
            await heavy.post(page + "do/quote/", venue="NMC", bid=f"19.{dimes}0", ask=21)

    return await _beside(await _bystander(site), move())


CASES: dict[str, Callable[[Site], Awaitable[str]]] = {
    "beside": partial(jumps, count=1, to="16:00"),
    "jumps": partial(jumps, count=20, to="20m"),
    "jumps-to-4pm": partial(jumps, count=20, to="16:00"),
    "class-jumps": partial(class_jumps, to="20m"),
    "class-jumps-to-4pm": partial(class_jumps, to="16:00"),
    "downloads": downloads,
    "replays": replays,
    "forks": forks,
    "uploads": uploads,
    "compare": compare,
    "pegs": pegs,
}
