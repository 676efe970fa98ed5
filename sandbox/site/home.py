"""The home page."""

from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_POST
from django.views.decorators.vary import vary_on_headers

from engine import CommandError
from sandbox.classes.access import taught_by
from sandbox.classes.models import Classroom
from sandbox.hosting.paging import page_of
from sandbox.hosting.refusals import sentence
from sandbox.lessons.catalogue import sources
from sandbox.lessons.standings import carry_on
from sandbox.site.first_book import FirstBook, OrderForm, read
from sandbox.trading import store
from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import ensure_visitor, visitor_id


@vary_on_headers("HX-Request")
def home(request: HttpRequest) -> HttpResponse:
    market = _market(request.GET)
    if "HX-Request" in request.headers:
        return render(request, "home/market.html", market)
    visitor = visitor_id(request)
    mine = TradingSession.objects.filter(owner_id=visitor, listed=True)
    context = {
        "page": page_of(request, mine.order_by("-created"), 20),
        "standing": carry_on(visitor),
        "joined": Classroom.objects.filter(enrolments__visitor_id=visitor).order_by("name"),
        "taught": taught_by(visitor).filter(archived=False).order_by("name"),
        "lessons": len(sources()),
    }
    return render(request, "home.html", market | context)


def _market(query: QueryDict) -> dict[str, Any]:
    """The orders already `placed`, and then one from the ticket or an `idea`."""
    book, problem = FirstBook(query.getlist("placed")), ""
    typed = {name: query.get(name, usual) for name, usual in {"qty": "100", "price": "20.01"}.items()}
    form = OrderForm(query if "side" in query else None, initial=typed)
    before = len(book.placed)
    try:
        if "idea" in query:
            book.place(read(query.get("idea", "")))
        elif form.is_valid():
            book.place(form.order())
    except CommandError as error:
        problem = sentence(error)
    return book.drawn(moving=len(book.placed) > before) | {"form": form, "problem": problem}


@require_POST
def keep(request: HttpRequest) -> HttpResponse:
    history = FirstBook(request.POST.getlist("placed")).history
    owner = ensure_visitor(request)
    return redirect(store.create_session(owner, "From the home page", history.settings, history.commands))


urlpatterns = [path("", home, name="home"), path("sessions/from-home/", keep, name="keep-first-book")]
