"""Judging a try at a task, in each of its futures."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from msgspec.structs import replace

from engine import Advance, BreakTrade, Cancel, Command, CommandError, Market, Order, Replace
from engine.commands import YOU
from engine.events import Accepted, Event, Rejected
from sandbox.explaining.sentences import describe
from sandbox.questions.conditions import direction, holds
from sandbox.questions.facts import facts
from sandbox.questions.feedback import shortfall
from sandbox.questions.naming import fill_in
from sandbox.questions.pages import Condition, Future, Lesson, Page, WrongTry, commands_of
from sandbox.questions.playing import market_at
from sandbox.questions.tries import manner_of, try_facts, values_of
from sandbox.scenarios.observing import mark_of

MOST_FAULTS = 2
SHORT_SETUP = 60  # commands; past that, the work of a try is reckoned by the open orders
AT_ONCE = Future(line=0)  # the try alone, which `must` is held to


class Verdict(NamedTuple):
    """`faults` and `praise` are Markdown.

    `future` names the one to show: the first that fails, or else the first. `commands` play it
    from the task's position, the try included, and give `events`. A try that is refused has none.
    """

    faults: list[str]
    events: list[Event]
    commands: list[Command]
    future: str = ""
    praise: str = ""
    mistake: WrongTry | None = None

    @property
    def passed(self) -> bool:
        return not self.faults


class Outcome(NamedTuple):
    commands: list[Command]
    events: list[Event]
    facts: dict[str, str]
    ids: dict[int, str]  # of the try's orders, by their place in it


class Miss(NamedTuple):
    condition: Condition
    actual: str


def misses(conditions: Sequence[Condition], found: dict[str, str]) -> Iterator[Miss]:
    for condition in conditions:
        for actual in values_of(condition.fact, found):
            if not holds(condition.wanted, actual):
                yield Miss(condition, actual)
                break


def judge(lesson: Lesson, task: Page, tried: Sequence[Command]) -> Verdict:
    """Play a try on markets of its own, one for each future, and hold it to the task."""
    return Judge(lesson, task).verdict(tried)


class Judge:
    """Judges any number of tries at one task. `work` counts the commands, events and orders handled."""

    def __init__(self, lesson: Lesson, task: Page) -> None:
        self.lesson, self.task, self.work = lesson, task, 0
        self.start = market_at(lesson, task.position)
        self._size = (
            task.position if task.position <= SHORT_SETUP else SHORT_SETUP + 5 * len(self.start.open_orders())
        )
        self._models = commands_of([step for steps in (task.solution, *task.also) for step in steps])

    def market(self) -> Market:
        """A market of its own at the task's start."""
        self.work += self._size
        return self.start.copy()

    def play(
        self,
        tried: Sequence[Command],
        future: Future,
        ids: dict[int, str],
        groups: Collection[str] | None = None,
    ) -> Outcome:
        """`ids` are those that the try's orders had for the student: `before` can change the numbering."""
        market, outcome = self.market(), Outcome([], [], {}, {})

        def apply(command: Command) -> list[Event]:
            try:
                events = market.apply(command)
            except CommandError:  # the try may have moved the clock past it, or taken its order's id
                return []
            outcome.commands.append(command)
            outcome.events.extend(events)
            return events

        for command in commands_of(future.before):
            apply(command)
        arrival, renamed = mark_of(market), dict[str, str]()
        for place, command in enumerate(tried):
            if isinstance(command, Cancel | Replace):
                command = replace(command, id=renamed.get(command.id, command.id))
            for event in apply(command):
                if isinstance(command, Order) and isinstance(event, Accepted | Rejected):
                    outcome.ids[place] = renamed[ids.get(place, event.order)] = event.order
        for command in commands_of(future.then):
            apply(command)
        self.work += len(outcome.commands) + len(outcome.events)
        outcome.facts.update(facts(market, outcome.events, arrival, groups) | try_facts(tried))
        return outcome

    def solves(self, tried: Sequence[Command]) -> bool:
        """The quick way, for a try that is known to be allowed: it stops at the first miss."""
        if any(misses([c for c in self.task.must if c.fact.startswith("try.")], try_facts(tried))):
            return False
        for future, goal in (*((f, f.goal) for f in self.task.futures), (AT_ONCE, self.task.must)):
            groups = {condition.fact.partition(".")[0] for condition in goal}
            if goal and any(misses(goal, self.play(tried, future, {}, groups).facts)):
                return False
        return True

    def verdict(self, tried: Sequence[Command]) -> Verdict:
        task = self.task
        if foreign := self._foreign(tried):
            said = describe(foreign, self.lesson.scenario.settings)
            return Verdict([f'"{said}" is not yours to do here: use your own orders and the clock.'], [], [])
        outcomes, missed = self._stages(tried)
        failed = next((n for n in range(1, len(missed)) if missed[n]), 1)
        future, shown, main = task.futures[failed - 1], outcomes[failed], outcomes[1].facts
        verdict = Verdict([], shown.events, shown.commands, future.name)
        broken = self._wrongly_broken(tried)
        if not broken and not any(missed):
            earned = [praise.text for praise in task.praise if not any(misses(praise.when, main))][:1]
            why = fill_in(task.why, main) if self.lesson.strict else task.why
            return verdict._replace(
                praise="\n\n".join([*(fill_in(text, main) for text in earned), why]).strip()
            )
        if mistake := self._mistake(tried, missed, main):
            return verdict._replace(faults=[fill_in(mistake.feedback, shown.facts)], mistake=mistake)
        if broken:
            faults = [f"You broke trade {broken[0]}, which is not the one to break."]
        elif missed[0]:
            faults = _sentences(missed[0], outcomes[0].facts, "")
        else:
            faults = _sentences(missed[failed], shown.facts, future.feedback)
        return verdict._replace(faults=faults)

    def _stages(self, tried: Sequence[Command]) -> tuple[list[Outcome], list[list[Miss]]]:
        """The try alone, and then in each future."""
        alone = self.play(tried, AT_ONCE, {})
        outcomes = [alone, *(self.play(tried, future, alone.ids) for future in self.task.futures)]
        goals = (self.task.must, *(future.goal for future in self.task.futures))
        return outcomes, [list(misses(goal, o.facts)) for goal, o in zip(goals, outcomes, strict=True)]

    def _mistake(
        self, tried: Sequence[Command], missed: list[list[Miss]], main: dict[str, str]
    ) -> WrongTry | None:
        """The first wrong try whose `when` holds or, with none, that is alike and misses alike."""
        for place, wrong in enumerate(self.task.wrong_tries):
            if wrong.when:
                if not any(misses(wrong.when, main)):
                    return wrong
            elif self._likenesses[place] == (manner_of(tried), _ways(missed)):
                return wrong
        return None

    @cached_property
    def _likenesses(self) -> list[tuple[set[object], list[list[tuple[str, int]]]]]:
        tries = [commands_of(wrong.steps) for wrong in self.task.wrong_tries]
        return [(manner_of(tried), _ways(self._stages(tried)[1])) for tried in tries]

    def _foreign(self, tried: Sequence[Command]) -> Command | None:
        """The first command that is neither the student's own business nor a control that the task uses."""
        controls = {
            type(model) for model in self._models if self.lesson.strict or isinstance(model, BreakTrade)
        }
        later = commands_of([step for future in self.task.futures for step in (*future.before, *future.then)])
        reserved = {command.id for command in later if isinstance(command, Order) and command.id}
        for command in tried:
            if isinstance(command, Order):  # one that took a future's id would keep that order out
                allowed = command.by == YOU and command.id not in reserved
            elif isinstance(command, Cancel | Replace):
                allowed = command.id not in self.start or self.start.order(command.id).by == YOU
            else:
                allowed = isinstance(command, Advance) or type(command) in controls
            if not allowed and command not in self._models:
                return command
        return None

    def _wrongly_broken(self, tried: Sequence[Command]) -> list[int]:
        return [c.number for c in tried if isinstance(c, BreakTrade) and c not in self._models]


def _ways(missed: list[list[Miss]]) -> list[list[tuple[str, int]]]:
    return [[(c.fact, direction(c.wanted, actual)) for c, actual in stage] for stage in missed]


def _sentences(missed: list[Miss], found: dict[str, str], feedback: str) -> list[str]:
    """The author's words for the first miss that has any, or for the future; or else ours."""
    theirs = [
        fill_in(text, found) for text in (*(miss.condition.feedback for miss in missed), feedback) if text
    ]
    ours = dict.fromkeys(shortfall(condition.fact, condition.wanted, actual) for condition, actual in missed)
    return theirs[:1] or list(ours)[:MOST_FAULTS]
