import gc
import os

import django
from channels.routing import ProtocolTypeRouter, URLRouter
from channels.sessions import CookieMiddleware
from daphne.server import twisted_loop
from django.conf import settings

from sandbox.hosting.pages import Pages
from sandbox.hosting.queueing import Places

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sandbox.settings")
django.setup(set_prefix=False)

# Models load only once Django is set up.
from sandbox.classes.gathering import draw_ahead  # noqa: E402
from sandbox.hosting.announcing import relay_through  # noqa: E402
from sandbox.lti.courier import deliver  # noqa: E402
from sandbox.screen.drawing import warm_up  # noqa: E402
from sandbox.site.housekeeping import keep_house  # noqa: E402
from sandbox.site.sessions import SESSION, sockets  # noqa: E402
from sandbox.trading.clocks import drive  # noqa: E402

application = ProtocolTypeRouter(
    {"http": Pages(Places(SESSION)), "websocket": CookieMiddleware(URLRouter(sockets))}
)

warm_up()
# Cached markets are millions of objects that hold no cycles, so full collections should be rare.
gc.freeze()
gc.set_threshold(20_000, 20, 50)

if settings.REDIS_URL:
    relay_through(settings.REDIS_URL)
# Daphne sends no start-up message, so these wait on its loop.
_background = [twisted_loop.create_task(work()) for work in (drive, keep_house, deliver, draw_ahead)]
