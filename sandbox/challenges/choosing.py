"""The cases that someone may choose from."""

from collections.abc import Mapping

from sandbox.cases.case import Case
from sandbox.cases.catalogue import CASES


def cases_to_choose(own: Mapping[str, Case] | None = None) -> dict[str, Case]:
    """By slug: an instructor's own, and then the bundled ones."""
    return {**(own or {}), **CASES}
