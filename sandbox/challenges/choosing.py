"""A bundled case as it is played outside a class."""

from msgspec.structs import replace

from sandbox.cases.case import Case
from sandbox.cases.class_rules import NO_RULES
from sandbox.challenges.old.catalogue import CHALLENGES


def for_free_play(slug: str, case: Case) -> Case:
    """The challenges of release 1.0.0 had no class rules, and programs written for them must still work."""
    return replace(case, rules=NO_RULES) if slug in CHALLENGES else case
