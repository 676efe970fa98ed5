import gc
import os
import sys
from typing import Any, cast

import django
from channels.routing import ProtocolTypeRouter, URLRouter
from channels.sessions import CookieMiddleware
from daphne.server import twisted_loop
from django.conf import settings
from django.urls import path, re_path

from sandbox.hosting.pages import Pages
from sandbox.hosting.queueing import FairTurns

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sandbox.settings")
django.setup(set_prefix=False)

# Models load only once Django is set up.
from sandbox.api.stream import EventStream  # noqa: E402
from sandbox.classes.consumers import ClassConsumer  # noqa: E402
from sandbox.hosting.housekeeping import keep_house  # noqa: E402
from sandbox.pushing.announcing import relay_through  # noqa: E402
from sandbox.pushing.rooms import Nowhere  # noqa: E402
from sandbox.trading.clocks import drive  # noqa: E402
from sandbox.trading.consumers import ScreenConsumer  # noqa: E402
from sandbox.trading.screen import warm_up  # noqa: E402

_CONSUMERS: dict[str, Any] = {
    "sessions/<uuid:pk>/socket/": ScreenConsumer,
    "sessions/<uuid:projected>/projector/socket/": ScreenConsumer,
    "markets/<uuid:market>/socket/": ScreenConsumer,
    "shared/<slug:token>/socket/": ScreenConsumer,
    "watched/<uuid:attempt>/socket/": ScreenConsumer,
    "classes/<uuid:pk>/socket/": ClassConsumer,
    "api/v1/sessions/<str:session_id>/stream": EventStream,
}
_sockets: list[Any] = [path(route, consumer.as_asgi()) for route, consumer in _CONSUMERS.items()]
_sockets.append(re_path("", cast(Any, Nowhere.as_asgi())))

application = ProtocolTypeRouter(
    {"http": FairTurns(Pages()), "websocket": CookieMiddleware(URLRouter(_sockets))}
)

warm_up()
# A request gives up the GIL many times. Beside a long replay, it waits this long to get it back each time.
sys.setswitchinterval(0.0005)
# Cached markets are millions of objects that hold no cycles, so full collections should be rare.
gc.freeze()
gc.set_threshold(20_000, 20, 50)

if settings.REDIS_URL:
    relay_through(settings.REDIS_URL)
# Daphne sends no start-up message, so these wait on its loop.
_background = [twisted_loop.create_task(work()) for work in (drive, keep_house)]
