"""What can be told without a network. `locks.py check` asks for the wheels themselves."""

import tomllib
from itertools import product

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from locks import LOCKS, PLATFORMS, PYTHONS, ROOT, Platform, needed

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())


def pins(lock, platform, python="3.12"):
    found = needed((ROOT / lock).read_text().splitlines(), platform, python)
    versions = {each.name: str(each.specifier).removeprefix("==") for each in found}
    assert len(versions) == len(found)
    return versions


@pytest.mark.parametrize("platform", PLATFORMS.values(), ids=PLATFORMS)
def test_the_locks_meet_the_projects_needs_and_agree(platform):
    for python in PYTHONS:
        run, develop = (pins(lock, platform, python) for lock in LOCKS)
        assert run.items() <= develop.items()
        for lines, locked in (
            (PROJECT["project"]["dependencies"], run),
            (PROJECT["dependency-groups"]["dev"], develop),
        ):
            for each in needed(lines, platform, python):
                assert locked[canonicalize_name(each.name)] in each.specifier, each


def test_psycopgs_binary_is_asked_for_only_where_it_exists():
    others = {"32-bit ARM": Platform("linux", "armv7l", []), "IBM Z": Platform("linux", "s390x", [])}
    without = {
        name
        for (name, platform), lock in product((PLATFORMS | others).items(), LOCKS)
        if "psycopg-binary" not in pins(lock, platform)
    }
    assert without == {"Windows on ARM", *others}


@pytest.mark.parametrize("lock", LOCKS)
def test_a_lock_holds_only_pins_which_pip_also_takes_as_constraints(lock):
    for each in map(Requirement, (ROOT / lock).read_text().splitlines()):
        assert ([one.operator for one in each.specifier], each.extras, each.url) == (["=="], set(), None)
