"""Each detector reads one trader's play for one habit, and gives advice if it finds it."""

from sandbox.debriefs.advice import Advice
from sandbox.debriefs.detectors import arbitrage, blocks, information, positions, providing, taking
from sandbox.debriefs.play import Play

DETECTORS = (
    taking.swept,
    taking.always_crossed,
    taking.hurried_rightly,
    taking.well_timed,
    taking.sliced,
    providing.picked_off,
    providing.adversely_selected,
    providing.rested_behind,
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
    information.misread_news,
    information.sat_out_news,
    information.read_news,
    information.defied_estimate,
    information.wasted_estimate,
    information.used_estimate,
)


def detect(play: Play) -> list[Advice]:
    return [advice for detector in DETECTORS if (advice := detector(play))]
