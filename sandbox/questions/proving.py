"""Proving a whole lesson against the engine."""

from collections.abc import Iterable, Iterator, Sequence

from sandbox.explaining.sentences import describe
from sandbox.questions.answers import is_right
from sandbox.questions.conditions import holds, matches
from sandbox.questions.naming import PLACEHOLDER
from sandbox.questions.pages import Condition, Lesson, Page, commands_of
from sandbox.questions.playing import compare, facts_between, span_of
from sandbox.questions.searching import plain_solution
from sandbox.questions.standard import lapses
from sandbox.questions.tasks import Judge, misses
from sandbox.scenarios import values
from sandbox.scenarios.reading import Step
from sandbox.scenarios.running import apply_at, run

Finding = tuple[int, str]  # a line and a cause


def prove(lesson: Lesson, *, search: bool = True) -> list[Finding]:
    """Each fault, by line. Raises ScenarioError if the lesson cannot be played.

    The `search` for plain orders that solve a task is most of the work.
    """
    faults, strict = _mismatches(lesson), lesson.strict
    for page in lesson.pages:
        if page.kind == "task":
            judge = Judge(lesson, page)
            faults += list(_prove_task(judge)) or (_too_easy(judge) if strict and search else [])
        elif page.kind == "predict":
            faults += [(page.line, cause) for cause in _prove_prediction(lesson, page)]
        faults += _prove_filing(lesson, page)
        faults += [(page.line, cause) for cause in (lapses(page) if strict else ())]
    return sorted(set(faults))


def prove_answers(lesson: Lesson) -> list[Finding]:
    """The part of the proof that marks rest on, which is quick enough to do as a student begins."""
    faults = _mismatches(lesson)
    for page in lesson.pages:
        if page.kind == "predict":
            faults += [(page.line, cause) for cause in _prove_prediction(lesson, page)]
        elif page.kind == "task" and not Judge(lesson, page).solves(commands_of(page.solution)):
            faults.append((page.line, "the model answer does not solve the task"))
    return faults


def _mismatches(lesson: Lesson) -> list[Finding]:
    found = lesson.played.mismatches if lesson.played else run(lesson.scenario)
    return [(mismatch.line, str(mismatch)) for mismatch in found]


def notes(lesson: Lesson) -> list[Finding]:
    """What an author should know of a lesson that has no faults."""
    found = []
    for page in lesson.pages:
        if page.concept:
            found.append((page.line, "the engine does not prove the answer to a concept question"))
        elif page.kind == "task" and not lesson.strict:
            found += _too_easy(Judge(lesson, page))
    return found


def _too_easy(judge: Judge) -> list[Finding]:
    if not (tried := plain_solution(judge)):
        return []
    cause = (
        f"plain orders solve this task ({'; '.join(map(describe, tried))}). If they should, say so with plain"
    )
    return [(judge.task.line, cause)]


def _prove_task(judge: Judge) -> Iterator[Finding]:
    task = judge.task
    for steps in (*task.also, *(wrong.steps for wrong in task.wrong_tries)):
        _playable(judge, steps)
    for future in task.futures:
        _playable(judge, (*future.before, *task.solution, *future.then))
    yield from _unknown_facts(judge)
    for fault in judge.verdict(commands_of(task.solution)).faults:
        yield task.line, f"the model answer does not solve the task. {fault}"
    if judge.verdict([]).passed:
        yield task.line, "the task is already solved before the student does anything"
    for steps in task.also:
        for fault in judge.verdict(commands_of(steps)).faults:
            yield (
                steps[0].line if steps else task.line,
                f"this further solution does not solve the task. {fault}",
            )
    for wrong in task.wrong_tries:
        verdict = judge.verdict(commands_of(wrong.steps))
        if verdict.passed:
            yield wrong.line, "this wrong try passes"
        elif verdict.mistake is None:
            yield wrong.line, f"this wrong try does not get its own feedback, but: {verdict.faults[0]}"
        elif verdict.mistake is not wrong:
            yield (
                wrong.line,
                f"this wrong try gets the feedback on line {verdict.mistake.line}; tell them apart with when",
            )
    passing = [
        judge.play(commands_of(steps), task.futures[0], {}).facts for steps in (task.solution, *task.also)
    ]
    for praise in task.praise:
        if all(any(misses(praise.when, found)) for found in passing):
            yield praise.line, "no solution earns this praise; list one under also"


def _playable(judge: Judge, steps: Sequence[Step]) -> None:
    """The judge passes over a command that makes no sense, so an author's own are tried here."""
    market = judge.market()
    for step in steps:
        for command in commands_of([step]):
            apply_at(step.line, market, command)


def _unknown_facts(judge: Judge) -> Iterator[Finding]:
    """A fact is known if some listed try gives it in some future."""
    task = judge.task
    known: dict[str, str] = {}
    for steps in (task.solution, *task.also, *(wrong.steps for wrong in task.wrong_tries)):
        for future in task.futures:
            known |= judge.play(commands_of(steps), future, {}).facts
    uses: list[tuple[int, Sequence[Condition], str]] = [
        (task.line, task.must, task.why if judge.lesson.strict else ""),
        *((future.line, future.goal, future.feedback) for future in task.futures),
        *((wrong.line, wrong.when, wrong.feedback) for wrong in task.wrong_tries),
        *((praise.line, praise.when, praise.text) for praise in task.praise),
    ]
    for line, conditions, text in uses:
        quoted = PLACEHOLDER.findall(" ".join([text, *(condition.feedback for condition in conditions)]))
        named = [*(condition.fact for condition in conditions), *quoted]
        yield from ((line, _unknown(fact, known)) for fact in named if fact not in known)


def _prove_prediction(lesson: Lesson, page: Page) -> Iterator[str]:
    span, group = (page.position, page.end), page.about.partition(".")[0]
    known = {page.about: page.answer} if page.concept else facts_between(lesson, *span, [group])
    if page.about not in known:
        yield _unknown(page.about, facts_between(lesson, *span))
    elif not holds(page.answer, known[page.about]):
        yield f"{page.about}: expected {page.answer}, actual {known[page.about]}"
    elif page.choices and sum(matches(choice, known[page.about]) for choice in page.choices) != 1:
        yield f"exactly one of the choices must be the answer, {page.answer}"
    for wrong in page.wrong_answers:
        if is_right(page, wrong):
            yield f"{wrong} is listed under wrong, but is the answer"
        elif page.choices and not any(holds(wrong, choice) for choice in page.choices):
            yield f"{wrong} is listed under wrong, but is not one of the choices"


def _prove_filing(lesson: Lesson, page: Page) -> Iterator[Finding]:
    for row, compared in zip(page.filing.rows if page.filing else (), compare(lesson, page), strict=True):
        if (span := span_of(lesson, page, row)) is None:
            yield (
                row.line,
                f"step must be the title of exactly one earlier step, and {values.quoted(row.step)} is not",
            )
        elif row.fact not in (known := facts_between(lesson, *span)):
            yield row.line, _unknown(row.fact, known)
        elif not compared.same and not row.differs:
            yield (
                row.line,
                f"the filing has {compared.filing} and the engine {compared.engine}; say why in differs",
            )
        elif compared.same and row.differs:
            yield row.line, f"differs is given, but the engine also has {compared.engine}"


def _unknown(fact: str, known: Iterable[str]) -> str:
    return f"there is no fact {values.quoted(fact)} at this point; {values.suggestion(fact, known)[:200]}"
