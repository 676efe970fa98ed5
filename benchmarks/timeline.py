"""How long undo and the timeline take in a full session.

Run `python -m benchmarks.timeline`. Each figure is of whole requests through Django, page drawn: by the
clock, and then in processor time, which a busy machine changes less.
"""

import random
from collections.abc import Callable, Iterable
from datetime import timedelta
from functools import partial
from importlib import import_module
from statistics import median
from time import perf_counter, process_time

from django.apps import apps
from django.test import Client

from benchmarks.scratch import scratch_site
from engine import Advance, Cancel, Command, Market, Order, Quote, QuoteSide, Settings, Venue, price
from engine.prices import CENT

COMMANDS = 250_000
REPEATS = 20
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


def report(name: str, actions: Iterable[Callable[[], object]]) -> None:
    clock, processor = [], []
    for action in actions:
        start, used = perf_counter(), process_time()
        action()
        clock.append(1000 * (perf_counter() - start))
        processor.append(1000 * (process_time() - used))
    both = (f"median {median(times):4.0f} ms, slowest {max(times):4.0f} ms" for times in (clock, processor))
    print(f"{name:>22}:", "; processor ".join(both), flush=True)


class Session:
    def __init__(self, client: Client, url: str) -> None:
        self.client, self.url = client, url

    def get(self, path: str = "") -> None:
        if (status := self.client.get(self.url + path).status_code) != 200:
            raise SystemExit(f"{path} answered {status}")

    def post(self, path: str, **fields: object) -> None:
        """With the page that shows what it did."""
        answer = self.client.post(self.url + path, fields)
        if answer.status_code >= 400 or b'class="error"' in answer.content:
            raise SystemExit(f"{path} was refused: {answer.content[:300]!r}")
        self.get()


def travel(session: Session, end: int) -> None:
    """The steps are uneven, so that they fall at every distance from a checkpoint."""
    session.get()
    rng = random.Random(1)
    stops = sorted(rng.sample(range(end), REPEATS))
    middles = [end // 2 + rng.randint(-5000, 5000) for _ in range(REPEATS // 2)]
    ways = {
        "timeline, back": stops[::-1],
        "timeline, forward": stops,
        "middle and either end": [at for middle in middles for at in (0, middle, end, middle)],
    }
    for name, positions in ways.items():
        report(name, (partial(session.get, f"past/?at={at}") for at in positions))
    for to in ("undo", "redo"):
        report(to, [partial(session.post, "rewind/", to=to)] * 2)
    report("rewind to a point", (partial(session.post, "rewind/", to=at) for at in stops[::-1]))


def measure() -> None:
    client = Client(headers={"host": "localhost"})
    fields = {"traders": "volatile", "seed": 1, "start": "2005-01-31 09:30"}
    flowing = Session(client, client.post("/sessions/new/", fields)["Location"])
    store = import_module("sandbox.trading.store")  # which needs Django set up
    first = apps.get_model("trading.TradingSession").objects.get()

    print(f"{COMMANDS:,} commands by three firms")
    busy = store.create_session(first.owner, "Busy", SETTINGS, busy_session(COMMANDS))
    travel(Session(client, busy.get_absolute_url()), COMMANDS)

    for to in ("16:00", "2005-02-01 16:00", "2005-02-02 11:45", "12:30"):
        flowing.post("do/jump/", to=to)
    with store.reading(first.pk) as history:
        end = history.position
    print(f"{end:,} commands by simulated traders, in four jumps")
    travel(flowing, end)


if __name__ == "__main__":
    with scratch_site():
        measure()
