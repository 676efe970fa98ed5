"""What a trader does in a case, apart from trading."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from sandbox.screen.fields import whole_number
from sandbox.trading import offers, revisions
from sandbox.trading.access import find_seat
from sandbox.trading.models import Trader, TradingSession


def _trader(request: HttpRequest, key: dict[str, Any]) -> Trader:
    trader = find_seat(request.session, **key).trader
    if trader is None or not trader.session.series:
        raise Http404
    return trader


@require_POST
def ready(request: HttpRequest, **key: Any) -> HttpResponse:
    trader, said = _trader(request, key), "not_yet" not in request.POST
    if trader.session.lobby and Trader.objects.filter(pk=trader.pk, ready=not said).update(ready=said):
        revisions.revise_all(TradingSession.objects.filter(pk=trader.session_id))
    return HttpResponse(status=204)


@require_POST
def offer(request: HttpRequest, **key: Any) -> HttpResponse:
    """`accept` or `refuse` gives the block's number."""
    number = whole_number(request.POST.get("accept") or request.POST.get("refuse"), 0)
    offers.answer(_trader(request, key), number, "accept" in request.POST)
    return HttpResponse(status=204)
