"""LOBSTER's samples are not ours to ship. They are tried if they lie beside the checkout."""

import gzip
from datetime import time
from pathlib import Path

import pytest

from tests.flows.lobster.days import imported
from tests.flows.lobster.test_rebuilding import books

SAMPLES = sorted((Path(__file__).parents[4] / "shared/data").glob("*message*"))
DEEP = [path for path in SAMPLES if "AAPL" in path.name]


# With no files there are no tests, rather than skipped ones.
if SAMPLES:

    @pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.name)
    def test_a_file_and_its_second_half_give_nasdaqs_executions(path):
        data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        whole = data.splitlines()
        for lines in (whole, whole[len(whole) // 2 :]):
            report = imported(b"\n".join(lines), path.name).report
            assert report.executions == sum(line.split(b",")[1] == b"4" for line in lines) > 50
            assert report.reproduced >= 0.99 * report.executions
            assert report.invented == 0


if len(DEEP) == 2:

    def test_windows_of_two_depths_agree_on_the_best_quotes():
        window = {"since": time(10), "until": time(10, 5)}
        one, other = (books(imported(path.read_bytes(), path.name, **window), 1) for path in DEEP)
        ticks = sorted(one.keys() & other.keys())
        assert ticks[0] == 3_600_000
        assert one[ticks[0]] == other[ticks[0]]
        assert sum(one[tick] == other[tick] for tick in ticks) >= 0.99 * len(ticks) > 1000
