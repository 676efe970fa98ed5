"""A session whose replay stops short, as a scenario file. It is written from the log itself."""

from sandbox.scenarios.writing import inline, write_scenario
from sandbox.trading import decoding, log
from sandbox.trading.history import Logged, Unread
from sandbox.trading.models import TradingSession


def whole_log(session: TradingSession, fault: str) -> str:
    """Every command in force. What cannot be written as a step is kept in a comment, as it was stored."""
    line: list[Logged] = []
    position, _, _ = decoding.follow(line, 0, log.read(session.pk, 0))
    commands, notes = [], [f"The replay of this session stops short: {inline(fault)}"]
    if session.settings_fault:
        notes.append(f"Its settings were stored as {inline(session.market)}")
    for number, logged in enumerate(line[:position], 1):
        if isinstance(logged, Unread):
            notes.append(
                f"Command {number} is left out. It was stored as {inline([logged.kind, logged.body])}"
            )
        else:
            commands.append(logged.command)
    return "".join(f"# {note}\n" for note in notes) + write_scenario(session.name, session.settings, commands)
