import os
from typing import Any, cast

from a2wsgi import WSGIMiddleware
from channels.routing import ProtocolTypeRouter, URLRouter
from channels.sessions import SessionMiddlewareStack
from django.core.wsgi import get_wsgi_application
from django.urls import path

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sandbox.settings")

# Every view is synchronous. Through WSGI a request makes one thread hop, not two for each middleware.
pages = WSGIMiddleware(cast(Any, get_wsgi_application()))

from sandbox.trading.consumers import ScreenConsumer  # noqa: E402  (models load only once Django is set up)

_screen: Any = ScreenConsumer.as_asgi()
_sockets: list[Any] = [
    path("sessions/<uuid:pk>/socket/", _screen),
    path("shared/<slug:token>/socket/", _screen),
]

application = ProtocolTypeRouter({"http": pages, "websocket": SessionMiddlewareStack(URLRouter(_sockets))})
