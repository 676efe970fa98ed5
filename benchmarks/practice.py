"""How long a practice problem takes to appear, and its solution.

Run `python -m benchmarks.practice`. Each figure is two whole requests through Django: the button's post,
and the page that it leads to.
"""

from statistics import median, quantiles
from time import perf_counter

from django.apps import apps
from django.test import Client

from benchmarks.scratch import scratch_site
from sandbox.problems import LEVELS, SKILLS

REPEATS = 5


def press(client: Client, url: str, data: dict[str, object]) -> float:
    start = perf_counter()
    posted = client.post(url, data)
    if client.get(posted.get("HX-Redirect") or posted["Location"]).status_code != 200:
        raise SystemExit(f"{url} led to no page")
    return 1000 * (perf_counter() - start)


def play(client: Client, skill: str, level: int) -> tuple[float, float]:
    """The times of a new problem, and of the solution to a wrong answer."""
    apps.get_model("practice.Mastery").objects.update_or_create(
        visitor_id=client.session["visitor"], skill=skill, defaults={"level": level, "run": 0}
    )
    asking = press(client, f"/practice/skills/{skill}/", {})
    turn = apps.get_model("practice.Turn").objects.get(answered=None)
    url = turn.get_absolute_url()
    if turn.problem.kind == "task":
        return asking, press(client, f"{url}place/", {"side": "buy", "qty": 100, "price": 1})
    return asking, press(client, url, {"answer": turn.problem.misconceptions[0].answer})


def measure() -> None:
    client = Client(headers={"host": "localhost"})
    client.post("/sessions/new/")  # makes the visitor
    play(client, SKILLS[0].slug, 1)  # loads the templates
    cases = [(skill.slug, level) for skill in SKILLS for level in LEVELS] * REPEATS
    times = [play(client, *case) for case in cases]
    for name, column in zip(("problem", "solution"), zip(*times, strict=True), strict=True):
        slowest, (skill, level) = max(zip(column, cases, strict=True))
        print(
            f"{len(column)} {name}s: median {median(column):.0f} ms, "
            f"p95 {quantiles(column, n=20)[-1]:.0f} ms, "
            f"slowest {slowest:.0f} ms ({skill}, level {level})"
        )


if __name__ == "__main__":
    with scratch_site():
        measure()
