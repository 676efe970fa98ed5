"""The part of a file's day that is played. Times are microseconds after midnight."""

from datetime import date, datetime, time, timedelta

from engine.calendar import close_on
from engine.hours import EXECUTION_OPENS
from sandbox.flows.lobster.survey import Survey
from sandbox.flows.recorded import TICK
from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.values import when_text

_MICROSECOND = timedelta(microseconds=1)
_TICK = TICK // _MICROSECOND


def tick_of(microsecond: int) -> int:
    return -(-microsecond // _TICK)


def clock(microsecond: int) -> str:
    return f"{datetime.min + microsecond * _MICROSECOND:%H:%M:%S}"


def coverage(survey: Survey) -> str:
    span = f"from {clock(survey.first)} to {clock(survey.last)}"
    if survey.cut:
        return f"only its first {survey.rows:,} messages can be read, which run {span}"
    return f"its messages run {span}"


def _microsecond(at: time) -> int:
    return (datetime.combine(date.min, at) - datetime.min) // _MICROSECOND


class Window:
    """Messages up to `opens` make the opening book, and those after it are played, up to `closes`."""

    def __init__(self, day: date, since: time | None, until: time | None) -> None:
        self._hours = EXECUTION_OPENS, close_on(day)
        self._asked = since, until
        earliest, latest = map(_microsecond, self._hours)
        self.opens = max(earliest + _TICK, _microsecond(since or time.min))
        self.closes = min(latest - _TICK, _microsecond(until or time.max))

    def missed(self, survey: Survey) -> ScenarioError:
        since, until = self._asked
        opens, close = self._hours
        when = f"between {opens:%H:%M} and {close:%H:%M}"
        if (since or until) and max(since or opens, opens) < min(until or close, close):
            when = f"from {when_text(since or opens)} to {when_text(until or close)}"
        elif since or until:
            when = f"at those times, since it can only be played {when}"
        return ScenarioError(0, f"the file holds no orders {when}: {coverage(survey)}")
