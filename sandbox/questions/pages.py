"""What a lesson is made of, once it has been read."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct

from engine import Command, Market
from engine.events import Event
from sandbox.questions.formulas import Formula
from sandbox.scenarios.expecting import Expect, Mismatch
from sandbox.scenarios.reading import Scenario, Step

PLAIN_KINDS = ("limit", "ioc", "market")
VARYING = {
    "prices": "prices",
    "sizes": "sizes",
    "sides": "buying or selling",
    "names": "firms' names",
    "choices": "the order of choices",
}
VARY_WHEN = ("always", "graded")
VARIANT_FIELDS = ("vary", "vary_when", "rise", "fixed", "computed")


class Condition(NamedTuple):
    """What a fact must be, and the author's words for a try that misses it."""

    fact: str
    wanted: str
    feedback: str = ""


class Future(Struct, kw_only=True):
    """One way that the market may go. `before` comes ahead of the try. `goal` includes the task's own."""

    line: int
    name: str = ""
    before: Sequence[Step] = ()
    then: Sequence[Step] = ()
    goal: Sequence[Condition] = ()
    feedback: str = ""


class WrongTry(NamedTuple):
    line: int
    steps: Sequence[Step]
    when: Sequence[Condition]
    feedback: str


class Praise(NamedTuple):
    line: int
    when: Sequence[Condition]
    text: str


class Row(Struct, kw_only=True):
    """A figure that a filing states, and the fact that should equal it."""

    line: int
    label: str
    filing: str
    fact: str
    step: str = ""
    differs: str = ""


class Filing(NamedTuple):
    where: str
    rows: Sequence[Row]
    adapted: bool = False  # to a variant, so that its figures are no longer the filing's own


class Page(Struct, kw_only=True):
    """A teaching step. It is shown once `position` commands are played, and is about those up to `end`."""

    kind: str
    line: int
    position: int
    end: int = 0
    title: str
    text: str
    show: frozenset[str] | None = None
    highlight: str = ""
    filing: Filing | None = None
    hints: Sequence[str] = ()
    why: str = ""
    # A prediction
    about: str = ""
    answer: str = ""
    choices: dict[str, str] = {}
    wrong_answers: dict[str, str] = {}
    otherwise: str = ""
    now: bool = False
    guess: bool = False
    concept: bool = False
    # A task. The lesson goes on from its first future.
    solution: Sequence[Step] = ()
    futures: Sequence[Future] = ()
    must: Sequence[Condition] = ()
    wrong_tries: Sequence[WrongTry] = ()
    also: Sequence[Sequence[Step]] = ()
    plain: Sequence[str] = ()
    praise: Sequence[Praise] = ()

    @property
    def marked(self) -> bool:
        return self.kind != "say" and not self.guess

    @property
    def then(self) -> Sequence[Step]:
        return self.futures[0].then if self.futures else ()


class Played(NamedTuple):
    """What one playing leaves, so that no other is needed. `events` has a list for each command."""

    events: list[list[Event]]
    markets: dict[int, Market]  # by position
    mismatches: list[Mismatch]


class Lesson(Struct):
    """In `scenario`, each task has become its model answer and its first future."""

    aim: str
    track: str
    scenario: Scenario
    pages: list[Page]
    recap: str = ""
    vary: Sequence[str] = ()
    vary_when: str = "always"
    rise: Sequence[int] = ()  # what a variant may add to prices, if the author limits that
    formulas: Sequence[Formula] = ()
    played: Played | None = None

    @property
    def questions(self) -> list[int]:
        """The indexes of the pages that are scored."""
        return [index for index, page in enumerate(self.pages) if page.marked]

    def varies(self, *, graded: bool) -> bool:
        return bool(self.vary) and (graded or self.vary_when != "graded")

    @property
    def strict(self) -> bool:
        """A lesson that uses `show` is held to the teaching standard; one from release 1.0.0 never is."""
        return any(page.show is not None for page in self.pages)


def commands_of(steps: Sequence[Step]) -> list[Command]:
    return [step.action for step in steps if not isinstance(step.action, Expect)]
