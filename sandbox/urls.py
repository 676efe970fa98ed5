from django.http import HttpRequest, HttpResponse
from django.urls import include, path

from sandbox.trading.models import TradingSession
from sandbox.trading.views import sessions


def health(request: HttpRequest) -> HttpResponse:
    TradingSession.objects.exists()  # the database answers
    return HttpResponse("ok", content_type="text/plain")


urlpatterns = [
    path("", sessions.home, name="home"),
    path("healthz", health),
    path("", include("sandbox.trading.urls")),
    path("lessons/", include("sandbox.lessons.urls")),
    path("accounts/", include("sandbox.visitors.accounts")),
    path("teach/", include("sandbox.authoring.urls")),
    path("classes/", include("sandbox.classes.urls")),
    path("rules/", include("sandbox.rules.urls")),
]
