"""A lesson with other figures for each student, and the proof that it still holds."""

from collections.abc import Iterator

from engine import Market
from engine.events import Traded
from sandbox.questions.conditions import number
from sandbox.questions.figuring import MOST_TIMES, Figures, Variation, variation_of
from sandbox.questions.pages import VARYING, Lesson
from sandbox.questions.proving import Finding, prove
from sandbox.questions.reading import lesson_in
from sandbox.questions.writing import plain, write_lesson
from sandbox.scenarios.document import parse
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.nodes import Node, ScenarioError
from sandbox.scenarios.values import is_none, keyword

SAMPLE = 2 * MOST_TIMES  # each size, on each side

_PROSE = ("title", "text", "aim", "recap", "hints", "why", "otherwise", "feedback", "else", "name", "step")
_CONDITIONS = ("goal", "must", "when")
_UNCHANGED = ("market", "show", "track", "version")


class NoVariantError(Exception):
    """No figures could be found for which the lesson holds."""


class _Rewriter:
    """Makes the variant's tree, which keeps the lines of the author's."""

    def __init__(self, figures: Figures) -> None:
        self.figures = figures
        self.faults: list[Finding] = []

    def text(self, text: str, line: int, fact: str | None = None) -> str:
        try:
            return self.figures.prose(text) if fact is None else self.figures.value(fact, text)
        except ValueError as error:
            self.faults.append((line, str(error)))
            return text

    def node(self, node: Node, under: str) -> Node:
        if under in _UNCHANGED:
            return node
        if under == "filing":
            self.faults.append(
                (node.line, "a filing states its own figures, so a lesson with one cannot vary")
            )
            return node
        if isinstance(node.value, list):
            return Node([self.node(item, under) for item in node.value], node.line)
        if isinstance(node.value, str):
            return Node(self.text(node.value, node.line, None if under in _PROSE else under), node.line)
        if under in _CONDITIONS:
            return Node(
                {self.figures.name(k): self.condition(k, v) for k, v in node.value.items()}, node.line
            )
        if under in ("orders", "accounts"):
            return Node({name: self.node(inner, "") for name, inner in node.value.items()}, node.line)
        given = {keyword(key): inner for key, inner in node.value.items()}
        if under == "quote" and self.figures.times > 1:
            sides = (side for side in ("bid", "ask") if side in given and not is_none(str(given[side].value)))
            given = {f"{side}_size": Node("100", node.line) for side in sides} | given
        own = self.answers(given) if under == "predict" else {}
        fields = {
            self.figures.name(key): own.get(key) or self.node(inner, key) for key, inner in given.items()
        }
        return Node(fields, node.line)

    def condition(self, fact: str, node: Node) -> Node:
        if isinstance(node.value, dict):
            both = {keyword(key): inner for key, inner in node.value.items()}
            return Node({"is": self.condition(fact, both["is"]), "else": self.node(both["else"], "else")})
        return Node(self.text(str(node.value), node.line, fact), node.line)

    def answers(self, given: dict[str, Node]) -> dict[str, Node]:
        """A concept's choices have keys that only tell them apart."""
        fact = str(given["about"].value).strip() if "about" in given else ""
        found = {"about": Node(self.figures.name(fact)), "answer": self.condition(fact, given["answer"])}
        for name in given.keys() & {"choices", "wrong"}:
            entries = {}
            for key, inner in given[name].entries(name).items():
                moved = self.text(key, inner.line, fact)
                if name == "choices" and number(key) is not None and inner.value == key:
                    entries[moved] = Node(moved, inner.line)
                else:
                    entries[moved] = self.node(inner, "text")
            found[name] = Node(entries, given[name].line)
        return found


def rewrite(document: Node, lesson: Lesson, variation: Variation) -> tuple[Node, list[Finding]]:
    """The variant, not yet proved, and the figures and words that could not follow."""
    rewriter = _Rewriter(Figures(lesson, variation))
    fields = {k: v for k, v in document.entries("the file").items() if keyword(k) not in ("vary", "fixed")}
    return rewriter.node(Node(fields, document.line), ""), rewriter.faults


def _departures(lesson: Lesson, variant: Lesson, figures: Figures) -> Iterator[Finding]:
    """The words around an answer are true only if the same things happen."""
    ours, theirs = Market(lesson.scenario.settings), Market(variant.scenario.settings)
    lines = [step.line for step in lesson.scenario.steps if not isinstance(step.action, Expect)]
    for line, one, other in zip(lines, lesson.scenario.commands, variant.scenario.commands, strict=True):
        wanted = [
            (e.qty * figures.times, figures.price(e.price)) if isinstance(e, Traded) else type(e)
            for e in ours.apply(one)
        ]
        if wanted != [(e.qty, e.price) if isinstance(e, Traded) else type(e) for e in theirs.apply(other)]:
            yield line, "this command plays out differently"
            return


def _proved(document: Node, lesson: Lesson, variation: Variation) -> tuple[Node, list[Finding]]:
    tree, faults = rewrite(document, lesson, variation)
    if faults:
        return tree, faults
    try:
        variant = lesson_in(tree, lesson.scenario.settings.edition)
        faults = prove(variant) or list(_departures(lesson, variant, Figures(lesson, variation)))
    except ScenarioError as error:
        faults = [(error.line, error.cause)]
    return tree, [(line, f"with {variation}: {cause}") for line, cause in faults]


def prove_variants(source: bytes | str, lesson: Lesson) -> list[Finding]:
    """The faults of the first of a sample that has any. The lesson as written must already hold."""
    if not lesson.vary:
        return []
    document = parse(source)
    sample = dict.fromkeys(variation_of(lesson, seed) for seed in range(SAMPLE))
    return sorted(set(next(filter(None, (_proved(document, lesson, each)[1] for each in sample)), [])))


def what_varies(lesson: Lesson) -> list[str]:
    """In words, what differs between students in graded work. Empty if it is the same for all."""
    return [words for kind, words in VARYING.items() if kind in lesson.vary]


def graded_text(source: str, lesson: Lesson, seed: int) -> str:
    """A student's own lesson file, which has been proved. Empty only if the lesson does not vary.

    Raises NoVariantError if no draw holds.
    """
    if not lesson.vary:
        return ""
    for draw in range(seed, seed + SAMPLE):
        tree, faults = _proved(parse(source), lesson, variation_of(lesson, draw))
        if not faults:
            return write_lesson(plain(tree))
    raise NoVariantError(faults[0][1])


def variant_text(source: str, lesson: Lesson, seed: int) -> str:
    """The same for work that is not graded, where the lesson as written may serve."""
    try:
        return graded_text(source, lesson, seed)
    except NoVariantError:
        return ""
