"""The addresses of sessions: for each kind of seat, its pages and its socket."""

import re
from typing import Any, cast

from django.urls import include, path, re_path

from sandbox.api import tokens
from sandbox.api.stream import EventStream
from sandbox.classes import debriefs
from sandbox.classes.consumers import ClassConsumer
from sandbox.classes.markets import policing
from sandbox.classes.markets import views as markets
from sandbox.classes.rounds import running, sealing
from sandbox.classes.seats import projector_seat, watching_seat
from sandbox.hosting.rooms import Nowhere
from sandbox.lessons.sealed_market import SealedConsumer, sealed_seat
from sandbox.screen.consumers import ScreenConsumer
from sandbox.screen.urls import OWNING, REVEALING, TRADING, VIEWING
from sandbox.screen.views import cases, recordings, sessions
from sandbox.trading.access import market_seat, shared_seat

# The part of an address that names a session, by which its requests take turns.
SESSION = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|^/shared/[^/]+")

_trading = [*TRADING, path("token/", tokens.page)]
_running = [
    path("run/", markets.run),
    path("rules/", policing.change_rules),
    path("suspects/", policing.suspects),
    path("leaderboard.csv", markets.leaderboard),
]
as_owner = [*_trading, *VIEWING, *REVEALING, *OWNING, *_running]
as_trader = [
    path("", sealing.screen, name="screen"),
    path("debrief/", debriefs.own),
    path("past/", debriefs.replay),
    path("ready/", cases.ready),
    path("offer/", cases.offer),
    re_path(r"^(?P<name>orders\.csv|trades\.csv)$", sealing.download),
    path("rules/", policing.read_rules),
    *VIEWING,
    *_trading,
]
as_onlooker = [*VIEWING, *REVEALING]

urlpatterns = [
    path("sessions/new/", sessions.new, name="new-session"),
    path("sessions/import/", sessions.import_file, name="import-session"),
    path("sessions/import/lobster/", recordings.import_recording, name="import-recording"),
    path("sessions/<uuid:pk>/", include((as_owner, "trading"))),
    path("sessions/<uuid:pk>/projector/", running.projector, name="projector"),
    path("sessions/<uuid:pk>/projector/join.svg", markets.join_picture),
    path("markets/<uuid:market>/", include((as_trader, "markets")), {"seat_of": sealing.trading_seat}),
    path("reviewed/<uuid:attempt>/", include((as_onlooker, "reviewed")), {"seat_of": sealing.reviewing_seat}),
    path("watched/<uuid:attempt>/", include((as_onlooker, "watched")), {"seat_of": watching_seat}),
    path("shared/<slug:token>/", include((as_onlooker, "shared")), {"seat_of": shared_seat}),
]

_screen: Any = ScreenConsumer.as_asgi()
sockets: list[Any] = [
    path("sessions/<uuid:pk>/socket/", _screen),
    path("sessions/<uuid:pk>/projector/socket/", _screen, {"seat_of": projector_seat}),
    path("markets/<uuid:market>/socket/", _screen, {"seat_of": market_seat}),
    path("watched/<uuid:attempt>/socket/", _screen, {"seat_of": watching_seat}),
    path("reviewed/<uuid:attempt>/socket/", _screen, {"seat_of": sealing.reviewing_seat}),
    path("shared/<slug:token>/socket/", _screen, {"seat_of": shared_seat}),
    path(
        "lessons/attempts/<uuid:pk>/market/socket/",
        cast(Any, SealedConsumer.as_asgi()),
        {"seat_of": sealed_seat},
    ),
    path("classes/<uuid:pk>/socket/", cast(Any, ClassConsumer.as_asgi())),
    path("api/v1/sessions/<str:session_id>/stream", cast(Any, EventStream.as_asgi())),
    re_path("", cast(Any, Nowhere.as_asgi())),
]
