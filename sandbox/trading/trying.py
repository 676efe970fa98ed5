"""Whether a file's commands fit in a session."""

from time import thread_time

from engine import CommandError
from sandbox.scenarios.expecting import Expect
from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.reading import Scenario
from sandbox.trading.admission import check_jump, check_room
from sandbox.trading.history import History, Logged

MAX_PLAY_SECONDS = 20


def try_out(scenario: Scenario) -> None:
    history, began = History(scenario.settings), thread_time()
    for line, action in scenario.steps:
        if thread_time() - began > MAX_PLAY_SECONDS:
            raise ScenarioError(
                line, f"the file takes more than the limit of {MAX_PLAY_SECONDS} seconds to play"
            )
        if not isinstance(action, Expect):
            try:
                check_room(history, 1)
                check_jump(history, action)
                history.apply(Logged(action))
            except CommandError as error:
                raise ScenarioError(line, str(error)) from None
