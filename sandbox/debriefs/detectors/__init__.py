"""Each detector reads one trader's play for one habit, and gives advice if it finds it."""

from sandbox.debriefs.advice import FEWEST, Advice, choose
from sandbox.debriefs.detectors import arbitrage, blocks, information, notes, positions, providing, taking
from sandbox.debriefs.play import Play

DETECTORS = (
    taking.swept,
    taking.too_fast,
    taking.always_crossed,
    taking.hurried_rightly,
    taking.well_timed,
    taking.sliced,
    providing.picked_off,
    providing.adversely_selected,
    providing.rested_behind,
    providing.stuck_in_queue,
    providing.showed_too_much,
    providing.provided_too_little,
    providing.earned_the_spread,
    positions.idle,
    positions.unfinished,
    positions.finished_late,
    positions.finished,
    positions.carried,
    positions.lucky,
    blocks.took_a_bad_one,
    blocks.refused_a_good_one,
    blocks.chose_well,
    arbitrage.missed_a_gap,
    arbitrage.misrouted,
    arbitrage.one_legged,
    arbitrage.caught_a_gap,
    information.held_into_news,
    information.misread_news,
    information.sat_out_news,
    information.read_news,
    information.defied_estimate,
    information.wasted_estimate,
    information.used_estimate,
)


def advise(play: Play) -> list[Advice]:
    """Notes make up the number for a trader who showed few habits."""
    chosen = choose(advice for detector in DETECTORS if (advice := detector(play)))
    if not play.took_part:  # how to begin comes before what was missed
        chosen.sort(key=lambda advice: advice.money > 0)
    if len(chosen) < FEWEST:
        chosen += filter(None, (notes.largest_trade(play), notes.widest_spread(play)))
        return chosen[:FEWEST]
    return chosen
