"""The home page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from sandbox.hosting.paging import page_of
from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import visitor_id


def home(request: HttpRequest) -> HttpResponse:
    mine = TradingSession.objects.filter(owner_id=visitor_id(request), listed=True)
    page = page_of(request, mine.order_by("-created"), 20)
    return render(request, "home.html", {"page": page})
