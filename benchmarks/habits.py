"""What the students of several load cases do."""

import asyncio
import random
from collections.abc import Callable
from statistics import median, quantiles
from uuid import uuid4

from benchmarks.clients import Student
from benchmarks.timeline import SETTINGS, busy_session
from sandbox.scenarios.writing import write_scenario


def figures(times: list[float]) -> str:
    p95 = quantiles(times, n=20)[-1]
    return f"median {1000 * median(times):.0f} ms, p95 {1000 * p95:.0f} ms, of {len(times):,}"


def terms(rng: random.Random) -> tuple[str, str]:
    """A side and a price, a fifth of them through the middle."""
    side, back = rng.choice(["buy", "sell"]), rng.randint(-4, 15)
    return side, f"{20 + (-back if side == 'buy' else back) / 100:.2f}"


async def import_busy(student: Student, commands: int) -> str:
    return await upload(student, write_scenario("Busy", SETTINGS, busy_session(commands)))


async def upload(student: Student, text: str) -> str:
    body = f'--x\r\nContent-Disposition: form-data; name="file"; filename="a.yaml"\r\n\r\n{text}\r\n--x--\r\n'
    await student.get("/")
    return await student.request(
        "POST", "/sessions/import/", body.encode(), "multipart/form-data; boundary=x"
    )


async def orders_one_by_one(student: Student, until: Callable[[int], bool]) -> list[float]:
    rng, times = random.Random(1), list[float]()
    while not until(len(times)):
        side, price = terms(rng)
        times.append(await student.order_until_seen(side, 101 + len(times), price))
        await asyncio.sleep(0.05)
    return times


async def open_class(teacher: Student) -> tuple[str, str]:
    """A new class's code and address."""
    phrase = "a long phrase"
    await teacher.post("/accounts/sign-up/", username=uuid4().hex, password1=phrase, password2=phrase)
    room = await teacher.post("/classes/new/", name="Hall")
    return (await teacher.get(room)).split('id="code">')[1][:8], room


async def open_market(teacher: Student, **fields: object) -> tuple[str, str]:
    """A new class's code, and the address of its market."""
    code, room = await open_class(teacher)
    return code, await teacher.post(room + "markets/new/", **fields)
