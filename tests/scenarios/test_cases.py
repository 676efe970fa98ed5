from pathlib import Path

import pytest

from sandbox.scenarios.reading import read_scenario
from sandbox.scenarios.running import run

CASES = Path(__file__).parent / "cases"


@pytest.mark.parametrize("path", sorted(CASES.rglob("*.yaml")), ids=lambda path: str(path.relative_to(CASES)))
def test_case_comes_out_as_written(path):
    assert run(read_scenario(path.read_bytes())) == []
