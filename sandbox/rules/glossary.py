"""The trade's words, read from `glossary.yaml`."""

from functools import cache
from pathlib import Path

import msgspec
from msgspec import Struct

from sandbox.rules.links import slug_of

GLOSSARY = Path(__file__).with_suffix(".yaml")


class Term(Struct, frozen=True, forbid_unknown_fields=True):
    """An `everyday` word is in nearly every sentence, so it is marked only on request."""

    name: str
    means: str
    also: tuple[str, ...] = ()
    forms: tuple[str, ...] = ()
    rule: str = ""
    everyday: bool = False

    @property
    def slug(self) -> str:
        return slug_of(self.name)

    @property
    def initial(self) -> str:
        return self.name[0]


@cache
def terms() -> tuple[Term, ...]:
    """In alphabetical order."""
    found = msgspec.yaml.decode(GLOSSARY.read_bytes(), type=list[Term])
    return tuple(sorted(found, key=lambda term: term.name.lower()))
