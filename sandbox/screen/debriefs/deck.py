"""The projector's debrief of a closed class market."""

from collections.abc import Iterator

from sandbox.debriefs.debrief import Overview
from sandbox.screen.debriefs import class_slides, market_slides, round_slides
from sandbox.screen.debriefs.slide import Slide
from sandbox.screen.debriefs.timelines import Timeline
from sandbox.trading import debriefs, scores
from sandbox.trading.models import TradingSession


def slides(session: TradingSession) -> list[Slide]:
    """Those that have something to show, or else one that says why there are none."""
    if (overview := debriefs.overview(session)) is None:
        return [Slide(title="There is no debrief", notice="Part of this market's record cannot be played.")]
    found = [slide for slide in _slides(session, overview) if slide]
    return found or [
        Slide(title="There is nothing to show", notice="This market had no quotes and no trades.")
    ]


def _slides(session: TradingSession, overview: Overview) -> Iterator[Slide | None]:
    timeline = Timeline(session, overview)
    yield market_slides.prices(timeline)
    yield market_slides.spread(timeline)
    yield market_slides.depth(timeline)
    yield market_slides.liquidity(timeline)
    yield market_slides.winners(timeline)
    yield class_slides.sources(overview)
    robots = list(scores.Marker(session).hands.values())
    yield class_slides.results(overview, "score" if session.series else "profit", robots)
    earlier = session.siblings.filter(round__lt=session.round)
    played = [(each, found) for each in earlier if (found := debriefs.overview(each))] + [(session, overview)]
    yield round_slides.progress(played)
    if pair := round_slides.pair_of(played):
        yield round_slides.side_by_side(pair)
        yield round_slides.differences(pair)
    yield class_slides.habits(overview)
