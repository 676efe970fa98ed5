from unittest.mock import patch

from engine import Market
from sandbox.cases import playing
from sandbox.debriefs.debrief import Closed
from sandbox.debriefs.play import Entrant
from sandbox.debriefs.records import Deal


def played_by(round_, *strategies):
    """A round that robots shared, as a closed market."""
    commands, deals, apply, carry_out = [], {}, Market.apply, playing._Seat._carry_out
    markets = []

    def logged(market, command):
        events = apply(market, command)
        markets[:] = markets or [market]
        if market is markets[0]:
            commands.append(command)
        return events

    def noted(seat, action):
        before = set(seat.accepted)
        carry_out(seat, action)
        if seat.accepted != before:
            deals[seat.number].append(Deal(len(commands), action.shares, action.price, action.number))

    for number in range(1, len(strategies) + 1):
        deals[number] = [Deal(0, round_.role(number).holding, round_.arrival)]
    with patch.object(Market, "apply", logged), patch.object(playing._Seat, "_carry_out", noted):
        scores = playing.play(round_, dict(enumerate(strategies, 1)))
    entrants = [Entrant(n, f"ROBOT{n}", 0, deals[n], score) for n, score in enumerate(scores, 1)]
    return Closed(
        settings=round_.settings,
        commands=commands,
        entrants=entrants,
        final=round_.final_value,
        has_flow=True,
        round=round_,
    )
