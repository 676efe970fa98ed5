import os
from typing import Any, cast

from a2wsgi import WSGIMiddleware
from channels.auth import AuthMiddlewareStack
from channels.routing import ProtocolTypeRouter, URLRouter
from django.core.wsgi import get_wsgi_application
from django.urls import path

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sandbox.settings")

# Every view is synchronous. Through WSGI a request makes one thread hop, not two for each middleware.
pages = WSGIMiddleware(cast(Any, get_wsgi_application()))

# Models load only once Django is set up.
from sandbox.classes.consumers import ClassConsumer  # noqa: E402
from sandbox.trading.consumers import ScreenConsumer  # noqa: E402

_CONSUMERS: dict[str, Any] = {
    "sessions/<uuid:pk>": ScreenConsumer,
    "shared/<slug:token>": ScreenConsumer,
    "watched/<uuid:attempt>": ScreenConsumer,
    "classes/<uuid:pk>": ClassConsumer,
}
_sockets: list[Any] = [path(f"{page}/socket/", consumer.as_asgi()) for page, consumer in _CONSUMERS.items()]

application = ProtocolTypeRouter({"http": pages, "websocket": AuthMiddlewareStack(URLRouter(_sockets))})
