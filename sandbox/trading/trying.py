"""Whether a file's commands fit in a session."""

from engine import CommandError
from sandbox.pacing import OutOfTimeError, paced, time_limit
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.reading import Scenario
from sandbox.trading import capacity
from sandbox.trading.admission import check_jump
from sandbox.trading.history import History, Logged


def try_out(scenario: Scenario) -> None:
    """A full session's export may reach into the room that is kept."""
    history, line = History(scenario.settings), 0
    try:
        with time_limit(capacity.MAX_PLAY_SECONDS):
            for step in paced(scenario.steps):
                line = step.line
                if not isinstance(step.action, Expect):
                    capacity.check_kept_room(history)
                    check_jump(history, step.action)
                    history.apply(Logged(step.action))
    except CommandError as error:
        raise ScenarioError(line, str(error)) from None
    except OutOfTimeError:
        cause = f"the file takes more than the limit of {capacity.MAX_PLAY_SECONDS} seconds to play"
        raise ScenarioError(line, cause) from None
