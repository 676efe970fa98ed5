"""A class of 500 with 30 assignments: `python -m benchmarks.gradebook`.

Processor times are of whole requests through Django, and of the socket's own drawing. The page is then opened
in Chromium, from a server on loopback, and timed from the request to the first frame after it has loaded.
"""

import shutil
from collections.abc import Callable
from datetime import timedelta
from functools import partial
from random import Random
from statistics import median
from time import process_time
from typing import Any

from django.apps import apps
from django.test import Client, override_settings
from django.utils import timezone
from django.utils.module_loading import import_string
from playwright.sync_api import sync_playwright

from benchmarks.clients import Site
from benchmarks.scratch import scratch_site
from sandbox.problems import SKILLS
from sandbox.problems.beliefs import BELIEFS

STUDENTS, ASSIGNMENTS, QUESTIONS = 500, 30, 5
REPEATS = 9
DRAWN = "new Promise(done => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))"


def _create(model: str, rows: list[dict[str, Any]]) -> list[Any]:
    kind = apps.get_model(model)
    return list(kind.objects.bulk_create(kind(**row) for row in rows))


def fill(classroom: Any, students: int, assignments: int, questions: int = 0) -> None:
    """Late in a term: nearly all of the work is done, and most of it is past its deadline."""
    now, chance = timezone.now(), Random(1)
    seats = [
        {"visitor": visitor, "name": f"Student {n}", "student_id": f"{n:07}", "section": f"Group {n % 4 + 1}"}
        for n, visitor in enumerate(_create("visitors.Visitor", [{}] * students))
    ]
    work = [
        {"slug": f"work-{n}", "title": SKILLS[n % len(SKILLS)].name, "out_of": QUESTIONS}
        | {"deadline": now + timedelta(days=n + 4 - assignments, hours=1)}
        for n in range(assignments)
    ]
    enrolments = _create("classes.Enrolment", [each | {"classroom": classroom} for each in seats])
    cells = [
        {"assignment": assignment, "enrolment": enrolment, "started": now, "submitted": now}
        | {"finished": chance.random() < 0.95, "late": chance.random() < 0.05, "step": 3, "steps": 9}
        | {"score": chance.randint(2, QUESTIONS) / QUESTIONS}
        for assignment in _create("classes.Assignment", [each | {"classroom": classroom} for each in work])
        for enrolment in enrolments
        if chance.random() < 0.95
    ]
    beliefs = list(BELIEFS)
    answers = [
        {"submission": cell, "number": n, "question": f"Question {n + 1}", "given": "100", "time": now}
        | {"right": (right := chance.random() < cell.score), "skill": chance.choice(SKILLS).slug}
        | {"misconception": "" if right else chance.choice(beliefs)}
        for cell in _create("classes.Submission", cells)
        for n in range(questions)
    ]
    _create("classes.Answer", answers)


def timed(work: Callable[[], Any]) -> tuple[float, int]:
    """Milliseconds of processor time, and the size of the response or the messages."""
    start, made = process_time(), work()
    taken = 1000 * (process_time() - start)
    return taken, sum(len(each.encode()) for each in made) if isinstance(made, list) else len(made.content)


def report(name: str, runs: list[tuple[float, int]]) -> None:
    print(f"{name}: median {median(ms for ms, _ in runs):.0f} ms, at most {max(n for _, n in runs):,} bytes")


def in_django(teacher: Client, classroom: Any) -> None:
    room, student = classroom.get_absolute_url(), Client(headers={"host": "localhost"})
    lesson = next(iter(import_string("sandbox.lessons.catalogue.sources")()))
    teacher.post(room, {"lesson": lesson})
    student.post("/classes/", {"code": classroom.code, "name": "Ann"})
    attempt = student.post(room + "work/", {"start": classroom.assignments.last().pk})["Location"]
    for path in ("", "troubles/", "export/", "canvas.csv", "gradebook.csv"):
        report(path or "progress", [timed(partial(teacher.get, room + path)) for _ in range(REPEATS)])

    def draw(socket: Any) -> Any:
        socket.stamp(classroom.pk)
        with socket.scene(classroom.pk) as scene:
            return socket.draw(scene)

    sockets = [import_string("sandbox.classes.consumers.ClassConsumer")() for _ in range(REPEATS)]
    for each in sockets:
        each.scope = {"query_string": b""}
    report("catching up", [timed(partial(draw, each)) for each in sockets])
    report("a page turn", [timed(partial(student.post, attempt, {"page": 1}))])
    report("its push", [timed(partial(draw, each)) for each in sockets])
    with override_settings(DEMO_HOURS=1):
        visitors = (Client(headers={"host": "localhost"}) for _ in range(REPEATS))
        report("the demo's sample class", [timed(partial(each.post, "/demo/class/")) for each in visitors])


def in_chromium(site: Site, teacher: Client, room: str) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page, url = browser.new_page(viewport={"width": 1366, "height": 768}), f"http://{site.host}"
        page.context.add_cookies(
            [{"name": key, "value": each.value, "url": url} for key, each in teacher.cookies.items()]
        )
        tools, times, work = page.context.new_cdp_session(page), [], []
        for _ in range(REPEATS):
            page.goto("about:blank")
            tools.send("Performance.enable", {"timeDomain": "threadTicks"})
            page.goto(url + room)
            times.append(page.evaluate(DRAWN))
            metrics = {
                each["name"]: each["value"] for each in tools.send("Performance.getMetrics")["metrics"]
            }
            work.append(1000 * metrics["TaskDuration"])
            tools.send("Performance.disable")
            page.wait_for_selector("#connection[data-state=live]")
    print(f"opening in Chromium: median {median(times):.0f} ms, first {times[0]:.0f} ms")
    print(f"processor time of its main thread: median {median(work):.0f} ms")


def measure(folder: str) -> None:
    teacher, password = Client(headers={"host": "localhost"}), "only for this benchmark"
    teacher.post("/accounts/sign-up/", {"username": "teacher", "password1": password, "password2": password})
    teacher.post("/classes/new/", {"name": "Markets"})
    classroom = apps.get_model("classes.Classroom").objects.get()
    fill(classroom, STUDENTS - 1, ASSIGNMENTS - 1, QUESTIONS)  # the last of each is real
    in_django(teacher, classroom)
    site = Site(folder)
    site.start()
    try:
        in_chromium(site, teacher, classroom.get_absolute_url())
    finally:
        site.stop()


if __name__ == "__main__":
    with scratch_site() as data:
        measure(data)
