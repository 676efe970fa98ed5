"""A lesson's tree with a variant's figures, words, names and order of choices."""

import re
from collections.abc import Iterator
from functools import cached_property
from random import Random

from engine import Market, Order
from engine.commands import YOU
from engine.events import Event
from sandbox.questions.conditions import number
from sandbox.questions.figuring import Figures
from sandbox.questions.pages import VARIANT_FIELDS, Lesson
from sandbox.questions.proving import Finding
from sandbox.questions.scale import Scale
from sandbox.questions.variation import Variation
from sandbox.scenarios.nodes import Node
from sandbox.scenarios.values import is_none, keyword

_PROSE = {
    *("title", "text", "aim", "recap", "hints", "why", "otherwise", "feedback", "else", "name"),
    *("step", "label", "differs"),
}
_CONDITIONS = ("goal", "must", "when")
_UNCHANGED = ("market", "show", "track", "version", "where")


class Original:
    """A lesson as written, and what all of its variants need to know of it."""

    def __init__(self, document: Node, lesson: Lesson) -> None:
        self.lesson, self.scale = lesson, Scale(lesson)
        given = document.entries("the file").items()
        self.document = Node({k: v for k, v in given if keyword(k) not in VARIANT_FIELDS}, document.line)

    @cached_property
    def firms(self) -> list[str]:
        """Those that may change names: the words speak of them, and the market's settings do not."""
        scenario, words = self.lesson.scenario, " ".join(_words(self.lesson))
        senders = {command.by for command in scenario.commands if isinstance(command, Order)}
        senders -= {YOU, *scenario.settings.participants, *scenario.settings.venues}
        named = sorted(firm for firm in senders if _any_of([firm]).search(words))
        return named if "names" in self.lesson.vary and len(named) > 1 else []

    @cached_property
    def events(self) -> list[list[Event]]:
        """What each command causes."""
        market = Market(self.lesson.scenario.settings)
        return [market.apply(command) for command in self.lesson.scenario.commands]

    def rewrite(self, variation: Variation) -> tuple[Node, list[Finding]]:
        """The variant, not yet proved, and the figures and words that could not follow."""
        rewriter = _Rewriter(self, variation)
        return rewriter.node(self.document, ""), rewriter.faults


def _words(lesson: Lesson) -> Iterator[str]:
    for page in lesson.pages:
        yield from (page.text, page.why, *page.choices.values())


def _any_of(names: list[str]) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, sorted(names, key=len, reverse=True)))})(?!\w)")


class _Rewriter:
    """Makes the variant's tree, which keeps the lines of the author's."""

    def __init__(self, original: Original, variation: Variation) -> None:
        self.figures = Figures(original.scale, variation)
        self.shuffles = "choices" in original.lesson.vary
        self.random = Random(f"order {variation.seed}")
        firms = original.firms
        self.names = dict(zip(firms, self.random.sample(firms, len(firms)), strict=True))
        self.firm = _any_of(firms)
        self.faults: list[Finding] = []

    def renamed(self, text: str) -> str:
        return self.firm.sub(lambda match: self.names[match[0]], text) if self.names else text

    def fact(self, fact: str) -> str:
        return self.renamed(self.figures.name(fact.strip()))

    def text(self, text: str, line: int, fact: str | None = None) -> str:
        try:
            return self.renamed(self.figures.prose(text) if fact is None else self.figures.value(fact, text))
        except ValueError as error:
            self.faults.append((line, str(error)))
            return text

    def node(self, node: Node, under: str) -> Node:
        if under in _UNCHANGED:
            return node
        if isinstance(node.value, list):
            return Node([self.node(item, under) for item in node.value], node.line)
        if isinstance(node.value, str):
            return Node(self.text(node.value, node.line, None if under in _PROSE else under), node.line)
        if under in _CONDITIONS:
            return Node({self.fact(k): self.condition(k, v) for k, v in node.value.items()}, node.line)
        if under in ("orders", "accounts"):
            return Node({self.renamed(k): self.node(v, "") for k, v in node.value.items()}, node.line)
        given = {keyword(key): inner for key, inner in node.value.items()}
        if under == "quote" and self.figures.times > 1:
            sides = (side for side in ("bid", "ask") if side in given and not is_none(str(given[side].value)))
            given = {f"{side}_size": Node("100", node.line) for side in sides} | given
        elif under == "filing":
            given["adapted"] = Node("true", node.line)
        own = self.answers(given) if under == "predict" else self.row(given) if under == "rows" else {}
        fields = {
            self.figures.name(key): own.get(key) or self.node(inner, key) for key, inner in given.items()
        }
        return Node(fields, node.line)

    def condition(self, fact: str, node: Node) -> Node:
        if isinstance(node.value, dict):
            both = {keyword(key): inner for key, inner in node.value.items()}
            return Node({"is": self.condition(fact, both["is"]), "else": self.node(both["else"], "else")})
        return Node(self.text(str(node.value), node.line, fact), node.line)

    def row(self, given: dict[str, Node]) -> dict[str, Node]:
        fact = str(given["fact"].value).strip()
        return {"fact": Node(self.fact(fact)), "filing": self.condition(fact, given["filing"])}

    def answers(self, given: dict[str, Node]) -> dict[str, Node]:
        """A concept's choices have keys that only tell them apart."""
        fact = str(given["about"].value).strip() if "about" in given else ""
        found = {"about": Node(self.fact(fact)), "answer": self.condition(fact, given["answer"])}
        for name in given.keys() & {"choices", "wrong"}:
            entries = []
            for key, inner in given[name].entries(name).items():
                moved = self.text(key, inner.line, fact)
                bare = name == "choices" and number(key) is not None and inner.value == key
                entries.append((moved, Node(moved, inner.line) if bare else self.node(inner, "text")))
            if name == "choices" and self.shuffles:
                self.random.shuffle(entries)
            found[name] = Node(dict(entries), given[name].line)
        return found
