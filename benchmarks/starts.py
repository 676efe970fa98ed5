"""Load cases in which a whole class opens its work at once, while the instructor watches the gradebook."""

import asyncio
import random
import re
from collections.abc import Awaitable, Callable
from functools import partial
from html import unescape
from time import perf_counter
from urllib.parse import urljoin

from benchmarks.clients import Site, Student
from benchmarks.habits import figures, open_class

STUDENTS, SECONDS = 300, 10
NOTICE_SECONDS = 30
LOOK_SECONDS = 5  # how often a class's page asks what is new
CONNECTIONS = 6  # a browser's, to one site
_FILE = re.compile(r'''(?<!"prefetch" )(?:href|src)="(/static/[^"]+)"''')
_SEEN = re.compile(r'"seen": "(\w+)"')
_IMPORT = re.compile(r'''(?:from|import) "\./([^"]+)"''')


async def _fetch_files(student: Student, page: str, held: set[str]) -> None:
    """Its styles and scripts, and what those import, unless the browser holds them."""
    connections = asyncio.Semaphore(CONNECTIONS)

    async def fetch(path: str) -> None:
        if path not in held:
            held.add(path)
            async with connections:
                text = await student.get(path)
            await asyncio.gather(*(fetch(urljoin(path, name)) for name in _IMPORT.findall(text)))

    await asyncio.gather(*map(fetch, _FILE.findall(page)))


async def _start(student: Student, work: str, assignment: str, held: set[str] | None) -> float:
    """From pressing Start to the first step or problem, with its screen live."""
    began = perf_counter()
    page = await student.get(await student.post(work, start=assignment))
    if begin := re.search(r'class="button primary large"\s+href="([^"]+)"', page):  # past the rules, unread
        page = await student.get(begin[1])
    if held is not None:
        await _fetch_files(student, page, held)
    if socket := re.search(r'ws-connect="([^"]+)"', page):
        await student.listen(unescape(socket[1]))
    elif 'id="answer' not in page and 'id="ticket' not in page and 'name="answer"' not in page:
        raise SystemExit("Start led to neither a lesson nor a problem.")
    return perf_counter() - began


async def starts(site: Site, kind: str, files: bool = False, notice: int = 0, **terms: object) -> str:
    """The work is set `notice` seconds before the first student starts it.

    With `files`, no browser has been further than the class's page before, or heeds its hints to prefetch.
    """
    teacher, rng = Student(site), random.Random(1)
    code, room = await open_class(teacher)
    await teacher.watch(room)
    students, held = [Student(site) for _ in range(STUDENTS)], set[str]()
    for number, student in enumerate(students):
        await student.post("/classes/", code=code, name=f"Student {number}")
        await student.get(room + "work/")
    await teacher.post(f"{room}assignments/{kind}/", time_zone="UTC", due_day="2099-01-01", **terms)
    page = await students[0].get(room + "work/")
    assignment = re.findall(r'name="start"\s+value="(\d+)"', page)[0]
    await _fetch_files(teacher, page, held)

    async def start(student: Student) -> float:
        pressed = perf_counter() + notice + rng.random() * SECONDS
        look, seen = perf_counter() + rng.random() * LOOK_SECONDS, ""
        while look < pressed:
            await asyncio.sleep(look - perf_counter())
            news = await student.request("GET", f"{room}work/?seen={seen}", htmx=True)
            seen = _SEEN.findall(news)[0] if news else seen
            look += LOOK_SECONDS
        await asyncio.sleep(pressed - perf_counter())
        return await _start(student, room + "work/", assignment, set(held) if files else None)

    times = await asyncio.gather(*map(start, students))
    await asyncio.gather(*(each.leave() for each in (teacher, *students)))
    return f"{figures(times)}; no errors"


_lesson = partial(starts, kind="lessons", ticked="matching")
_graded = partial(_lesson, mode="graded")
_problems = partial(starts, kind="problems", tracks="Basics", mode="graded", title="Set", count=8, level=2)
CASES: dict[str, Callable[[Site], Awaitable[str]]] = {
    "start-lesson": _lesson,
    "start-lesson-files": partial(_lesson, files=True),
    "start-graded": partial(_graded, notice=NOTICE_SECONDS),
    "start-graded-at-once": _graded,
    "start-problems": partial(_problems, notice=NOTICE_SECONDS),
    "start-problems-at-once": _problems,
}
