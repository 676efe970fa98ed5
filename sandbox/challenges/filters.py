"""A case's terms in words, for any page that shows them."""

from django import template
from django.http import HttpRequest

from sandbox.cases import terms
from sandbox.cases.case import Case, Role
from sandbox.cases.robots import ROBOTS
from sandbox.challenges.old.catalogue import CHALLENGES
from sandbox.debriefs.advice import Advice
from sandbox.screen.session_forms import RULEBOOK_CHOICES
from sandbox.trading import debriefs
from sandbox.trading.access import Seat
from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import visitor_id

register = template.Library()
register.filter("challenge", lambda session: CHALLENGES.get(session.challenge))
register.filter("to_the_cent", lambda units: units and round(units, -2))
register.filter("task", terms.task)
register.filter("scoring", terms.scoring)
register.filter("penalties", terms.penalties)
register.filter("charged", terms.charged)
register.filter("robots", lambda case: ROBOTS[case.scoring.kind])


@register.filter
def summary(case: Case) -> str:
    return case.brief.partition("\n")[0]


@register.filter
def length_in_words(case: Case) -> str:
    whole, seconds = divmod(round(case.length.total_seconds()), 60)
    return f"{whole} min {seconds} s".removeprefix("0 min ").removesuffix(" 0 s")


@register.filter
def roles_of(case: Case, seat: Seat | str) -> tuple[Role, ...]:
    """A trader's own role, or for anyone else all of them."""
    if isinstance(seat, Seat) and seat.trader and (round_ := seat.session.playing):
        return (round_.role(seat.trader.number),)
    return case.roles


@register.filter
def sells(seat: Seat) -> bool:
    """Whether this trader's task is to end with fewer shares than they began with."""
    if not (seat.trader and (round_ := seat.session.playing)):
        return False
    role = round_.role(seat.trader.number)
    return role.target is not None and role.target < role.holding


@register.filter
def rulebook_name(code: str) -> str:
    return dict(RULEBOOK_CHOICES)[code].partition(":")[0]


@register.filter
def percent(mark: float | None) -> str:
    return "\N{EN DASH}" if mark is None else f"{mark:.0%}"


@register.filter
def advice_numbered(seat: Seat, place: str) -> Advice | None:
    """That of the trader whose replay this is. Someone who played alone looks back from another seat."""
    number = seat.trader.number if seat.trader else 1 if seat.session.challenge else None
    pieces = debriefs.stored_advice(seat.session, number) if number and place else []
    return {str(each): advice for each, advice in enumerate(pieces, 1)}.get(place)


@register.filter
def played_by(session: TradingSession, request: HttpRequest) -> bool:
    """Whether it is a case that this visitor played alone."""
    return bool(session.challenge) and session.owner_id == visitor_id(request)
