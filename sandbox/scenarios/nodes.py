"""A document as a tree of text that remembers its lines, and the error that names one."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

from msgspec import Struct

from sandbox.scenarios import values

T = TypeVar("T")
Parser = Callable[[str], Any]


class ScenarioError(ValueError):
    """Something that cannot be read. `line` is 0 where the text did not come from a file."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}" if line else cause)
        self.line = line
        self.cause = cause


class Flag(str):
    """JSON's true or false, which is no name."""

    __slots__ = ()


class Node(Struct, gc=False):
    """Every scalar is text, to be converted by its field. A mapping's value has its key's `line`."""

    value: "str | list[Node] | dict[str, Node]"
    line: int = 0

    def error(self, cause: str) -> ScenarioError:
        return ScenarioError(self.line, cause)

    def read(self, what: str, parse: Callable[[str], T]) -> T:
        if not isinstance(self.value, str):
            raise self.error(f"{what} takes a single value, not a list or a set of fields")
        if not self.value.strip():
            hint = "; put one that starts with # in quotes" if self.line else ""
            raise self.error(f"{what} has no value{hint}")
        if isinstance(self.value, Flag) and parse != values.flag:
            raise self.error(f"{what} cannot be true or false")
        try:
            return parse(self.value)
        except ValueError as error:
            raise self.error(f"{what}: {error}") from None

    def items(self, what: str) -> "list[Node]":
        if not isinstance(self.value, list):
            raise self.error(
                f"{what} must be a list: each item on a line that starts with '- ', or [] for none"
            )
        return self.value

    def entries(self, what: str) -> "dict[str, Node]":
        """A mapping whose keys are the writer's own. Nothing at all is an empty mapping."""
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise self.error(f"{what} must be a set of fields, such as {{name: value}}")
        return self.value

    def fields(self, what: str, known: Collection[str], required: Collection[str] = ()) -> "dict[str, Node]":
        """A mapping whose keys are ours, however they are spelled."""
        found = {}
        for key, node in self.entries(what).items():
            field = key if key in known else values.keyword(key)
            if field not in known:
                raise node.error(
                    f"unknown field {values.quoted(key)} in {what}; {values.suggestion(key, known)}"
                )
            if field in found:
                raise node.error(f"{field} is repeated in {what}")
            found[field] = node
        for field in required:
            if field not in found:
                raise self.error(f"{what} needs {field}")
        return found

    def record(
        self, what: str, parsers: Mapping[str, Parser], required: Collection[str] = ()
    ) -> dict[str, Any]:
        """A mapping of single values, each converted by its field's parser."""
        return {
            key: node.read(key, parsers[key]) for key, node in self.fields(what, parsers, required).items()
        }


def node_of(data: object, flags: type[str] = str) -> Node:
    """The tree for data that did not come from a file, such as a JSON body."""
    if isinstance(data, Mapping):  # a null field is one not given, but for the side of a quote
        given = ((key, value) for key, value in data.items() if value is not None or key in ("bid", "ask"))
        return Node({str(key): node_of(value, flags) for key, value in given})
    if isinstance(data, list | tuple):
        return Node([node_of(item, flags) for item in data])
    if isinstance(data, bool):
        return Node(flags(data))
    return Node("none" if data is None else str(data))
