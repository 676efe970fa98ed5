"""How long a practice problem takes to generate and encode. The target is under 100 ms."""

from statistics import median
from time import perf_counter

from sandbox.problems import LEVELS, SKILLS, encode, generate

SEEDS = range(200)


def main() -> None:
    times = []
    for skill in SKILLS:
        for level in LEVELS:
            for seed in SEEDS:
                start = perf_counter()
                encode(generate(skill, level, seed))
                times.append((1000 * (perf_counter() - start), skill.slug, level, seed))
    times.sort()
    print(f"{len(times):,} problems: median {median(each[0] for each in times):.1f} ms")
    print("The slowest took {:.0f} ms: {}, level {}, seed {}".format(*times[-1]))


if __name__ == "__main__":
    main()
