"""How long a 10,000-command session takes to show, now and at earlier points.

Run `python -m benchmarks.timeline`. Each figure is a whole request through Django, page drawn.
"""

import os
import random
import tempfile
from datetime import timedelta
from statistics import median
from time import perf_counter

import django
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.test import Client

from engine import Advance, Cancel, Command, Market, Order, Quote, QuoteSide, Settings, Venue, price
from engine.prices import CENT
from sandbox.scenarios.writing import write_scenario

COMMANDS = 10_000
REPEATS = 5
SETTINGS = Settings(venues={"NMC": Venue(timedelta(milliseconds=250)), "A": Venue(timedelta(seconds=1))})


def busy_session(length: int) -> list[Command]:
    """Orders of several kinds around $20, with cancels, away quotes and clock steps."""
    rng, market, middle = random.Random(1), Market(SETTINGS), price("20")
    commands: list[Command] = []
    while len(commands) < length:
        draw, by = rng.random(), rng.choice(["YOU", "ALFA", "BETA"])
        command: Command
        if draw < 0.3 and (mine := market.open_orders(by, 50)):
            command = Cancel(rng.choice(mine).id)
        elif draw < 0.35:
            bid, ask = (QuoteSide(middle + sign * CENT * rng.randint(1, 4), 500) for sign in (-1, 1))
            command = Quote(rng.choice(list(SETTINGS.venues)), bid, ask)
        elif draw < 0.45:
            command = Advance(timedelta(milliseconds=500))
        else:
            buy = rng.random() < 0.5
            command = Order(
                "buy" if buy else "sell",
                100 * rng.randint(2, 9),
                middle + (-CENT if buy else CENT) * rng.randint(-2, 15),
                by=by,
                type="cross" if draw > 0.9 else "to_brut",
                display=100 if draw < 0.5 else None,
            )
        market.apply(command)
        commands.append(command)
    return commands


def measure() -> None:
    client = Client(headers={"host": "localhost"})
    new = client.post("/sessions/new/")["Location"]
    file = SimpleUploadedFile("long.yaml", write_scenario("Long", SETTINGS, busy_session(COMMANDS)).encode())
    long = client.post("/sessions/import/", {"file": file})["Location"]
    pages = {"a new session": new, "the long session": long}
    pages |= {f"jump to {at:,}": f"{long}past/?at={at}" for at in (10_000, 9_999, 7_499, 4_999, 2_499, 0)}
    for name, url in pages.items():
        times = []
        for _ in range(REPEATS):
            start = perf_counter()
            if (status := client.get(url).status_code) != 200:
                raise SystemExit(f"{name} answered {status}")
            times.append(1000 * (perf_counter() - start))
        print(f"{name:>18}: median {median(times):4.0f} ms, slowest {max(times):4.0f} ms")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ.update(DJANGO_SETTINGS_MODULE="sandbox.settings", BRUT_DATA_DIR=folder)
        django.setup()
        call_command("migrate", verbosity=0)
        measure()
