"""How long a practice problem takes to generate and encode. The target is under 100 ms."""

from itertools import product
from statistics import median
from time import perf_counter, process_time

from sandbox.problems import LEVELS, SKILLS, encode, generate

SEEDS = range(200)


def main() -> None:
    """On a busy machine the wall clock also counts other programs' turns, so the CPU's is given too."""
    wall, cpu = {}, {}
    for problem in product((skill.slug for skill in SKILLS), LEVELS, SEEDS):
        began, used = perf_counter(), process_time()
        encode(generate(*problem))
        wall[problem], cpu[problem] = 1000 * (perf_counter() - began), 1000 * (process_time() - used)
    print(f"{len(wall):,} problems")
    for name, times in (("wall clock", wall), ("CPU", cpu)):
        most, (skill, level, seed) = max((time, problem) for problem, time in times.items())
        slowest = f"{most:.0f} ms ({skill}, level {level}, seed {seed})"
        print(f"{name:>10}: median {median(times.values()):.1f} ms, slowest {slowest}")


if __name__ == "__main__":
    main()
