"""The whole site under load: `python -m benchmarks.load [CASE...]`.

Each case starts its own server on loopback. The students run on the same machine, and send what
browsers send: form posts with cookies and a CSRF token, beside an open socket.
"""

import argparse
import asyncio
import random
import re
import tempfile
from collections.abc import Awaitable, Callable
from statistics import median
from time import perf_counter

from benchmarks import shares, starts
from benchmarks.clients import Site, Student
from benchmarks.habits import figures, import_busy, open_market, orders_one_by_one, terms

SECONDS = 30
PREVIEW_SECONDS = 4  # how often a filled-in ticket asks for a new preview while the market moves


async def one(site: Site) -> str:
    """One student, in a book built by 10,000 commands."""
    student = Student(site)
    await student.watch(await import_busy(student, 10_000))
    times = await orders_one_by_one(student, lambda count: count == 200)
    await student.leave()
    return figures(times)


async def _previews(student: Student, rng: random.Random) -> None:
    await asyncio.sleep(rng.random() * PREVIEW_SECONDS)
    for _ in range(SECONDS // PREVIEW_SECONDS):
        asked = student.get(student.page + "preview/?side=buy&qty=500&price=20.05")
        await asyncio.gather(asked, asyncio.sleep(PREVIEW_SECONDS))


async def _every_three_seconds(student: Student, rng: random.Random, times: list[float]) -> None:
    first = perf_counter() + 3 * rng.random()
    for number in range(SECONDS // 3):
        await asyncio.sleep(first + 3 * number - perf_counter())
        side, price = terms(rng)
        times.append(await student.order_until_seen(side, 101 + number, price))


async def separate(site: Site, count: int = 500, previews: bool = False) -> str:
    """Students in their own sessions, an order each every 3 s."""
    students, times, rng = [Student(site) for _ in range(count)], list[float](), random.Random(1)
    for student in students:
        await student.watch(await student.post("/sessions/new/"))

    trading = [_every_three_seconds(student, rng, times) for student in students]
    await asyncio.gather(*trading, *(_previews(each, rng) for each in students if previews))
    await asyncio.gather(*(student.leave() for student in students))
    return f"{figures(times)}; no errors; peak {site.peak_megabytes():.0f} MB"


async def challenges(site: Site) -> str:
    """100 students, each in a challenge with the clock playing, an order each every 3 s."""
    students, times, rng = [Student(site) for _ in range(100)], list[float](), random.Random(1)
    for student in students:
        await student.watch(await student.post("/challenges/buy-20000/"))
    await asyncio.gather(*(student.post(student.page + "play/", speed=1) for student in students))
    start = perf_counter()
    await asyncio.gather(*(_every_three_seconds(student, rng, times) for student in students))
    took, page = perf_counter() - start, await students[0].get(students[0].page)
    minutes, seconds = map(float, re.findall(r"<time>10:(\d+):([\d.]+)", page)[0])
    await asyncio.gather(*(student.leave() for student in students))
    return f"{figures(times)}; the clock ran {60 * minutes + seconds:.0f} s in {took:.0f} s"


async def together(site: Site, previews: bool = False) -> str:
    """300 students in one market with its instructor and projector, the clock playing, 30 orders a second.

    Every other order takes one resting order, and is timed until the last screen has its trade.
    """
    teacher, rng = Student(site), random.Random(1)
    rules = dict.fromkeys(("switches", "no_trade_through", "no_self_trades"), "on")  # no short-sale test
    code, desk = await open_market(teacher, empty=1, **rules)
    for number in range(200):
        side, back = ("buy", -1) if number % 2 else ("sell", 1)
        await teacher.post(
            desk + "place/", side=side, qty=100, price=f"{20 + back * (1 + number // 20) / 100:.2f}"
        )
    students, projector = [Student(site) for _ in range(300)], Student(site)
    projector.cookies = teacher.cookies
    await asyncio.gather(teacher.watch(desk), projector.watch(desk + "projector/"))
    reached: dict[int, list[float]] = {}

    def listener() -> Callable[[str], None]:
        newest = 0

        def heard(message: str) -> None:
            nonlocal newest
            if found := re.search(r'id="trade-(\d+)', message):
                for trade in range(newest + 1, int(found[1]) + 1):
                    reached.setdefault(trade, []).append(perf_counter())
                newest = int(found[1])

        return heard

    for number, student in enumerate(students):
        await student.post("/classes/", code=code, name=f"Student {number}")
        student.heard = listener()
        await student.watch(desk.replace("sessions", "markets"))
    await teacher.post(desk + "play/", speed=1)
    sent: list[float] = []
    posts = [asyncio.create_task(_previews(each, rng)) for each in students if previews]
    start = perf_counter()

    async def place(side: str, cents: int) -> None:
        student = rng.choice(students[side == "sell" :: 2])  # so that none meets their own order
        await student.post(student.page + "place/", side=side, qty=100, price=f"{20 + cents / 100:.2f}")

    for number in range(30 * SECONDS):
        await asyncio.sleep(start + number / 30 - perf_counter())
        side, keen = ("buy", 1) if number % 4 < 2 else ("sell", -1)
        if number % 2:
            sent.append(perf_counter())
        posts.append(asyncio.create_task(place(side, keen * (15 if number % 2 else -rng.randint(1, 8)))))
    await asyncio.gather(*posts)
    async with asyncio.timeout(60):
        while len(reached.get(len(sent), ())) < len(students):
            await asyncio.sleep(0.05)
    await asyncio.gather(*(each.leave() for each in (teacher, projector, *students)))
    times = [max(reached[trade]) - at for trade, at in enumerate(sent, 1)]
    return f"{figures(times)}; peak {site.peak_megabytes():.0f} MB"


async def restart(site: Site) -> str:
    """The first request after a restart opens a session of 50,000 commands."""
    student, times = Student(site), []
    page = await import_busy(student, 50_000)
    for _ in range(5):
        await student.leave()
        site.stop()
        site.start()
        start = perf_counter()
        await student.get(page)
        times.append(perf_counter() - start)
    await student.leave()
    return f"median {1000 * median(times):.0f} ms, slowest {1000 * max(times):.0f} ms, of {len(times)}"


CASES: dict[str, Callable[[Site], Awaitable[str]]] = {
    "one": one,
    "separate": separate,
    "separate-previews": lambda site: separate(site, 200, previews=True),
    "together": together,
    "together-previews": lambda site: together(site, previews=True),
    "challenges": challenges,
    "restart": restart,
    **starts.CASES,
    **shares.CASES,
}


async def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    parser.add_argument(
        "--two-processes", nargs=2, metavar=("DATABASE_URL", "REDIS_URL"), help="the database is written to"
    )
    asked = parser.parse_args()
    if unknown := set(asked.cases) - set(CASES):
        parser.error(f"There is no case {unknown.pop()}. The cases are {', '.join(CASES)}.")
    for name in asked.cases or CASES:
        with tempfile.TemporaryDirectory() as folder:
            site = Site(folder)
            if asked.two_processes:
                database, redis = asked.two_processes
                site = Site(folder, 2, DATABASE_URL=database, REDIS_URL=redis, BRUT_SECRET_KEY="k" * 50)
            site.start()
            try:
                print(f"{name}: {await CASES[name](site)}", flush=True)
            finally:
                site.stop()


if __name__ == "__main__":
    asyncio.run(main())
