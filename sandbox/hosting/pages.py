"""Serving Django's pages under ASGI.

Every view and middleware here is synchronous. Django's own ASGI handler, and the WSGI adapters, change
threads many times for each request, which costs more than most views do. This changes once.
"""

import asyncio
from collections.abc import Callable, Hashable
from contextlib import suppress
from typing import IO, Any

from django.conf import settings
from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpResponseBase, StreamingHttpResponse

from sandbox.hosting.queueing import Places
from sandbox.hosting.workers import in_worker

Message = dict[str, Any]
MAX_FILES = 1000
_CHOOSING = (b"if-none-match", b"if-modified-since", b"range", b"x-forwarded-proto")


class Pages(ASGIHandler):
    def __init__(self, places: Places) -> None:
        self.places = places
        self.files: dict[Hashable, list[Message]] = {}
        self.load_middleware()

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        loop = asyncio.get_running_loop()

        def send_now(message: Message) -> None:
            asyncio.run_coroutine_threadsafe(send(message), loop).result()

        with suppress(RequestAborted), await self.read_body(receive) as body:
            if (asked := _file_asked(scope)) in self.files:
                messages = self.files[asked]
            elif asked:
                messages = await in_worker(lambda: self._file(asked, scope, body))
            else:
                places = self.places.of(scope)
                messages = await in_worker(lambda: self._respond(scope, body, send_now), *places)
            for message in messages:
                await send(message)

    def _file(self, asked: Hashable, scope: Any, body: IO[bytes]) -> list[Message]:
        """A page has some twenty styles and scripts, so their answers are kept, and sent without a thread."""
        messages: list[Message] = []
        messages += self._respond(scope, body, messages.append)
        if messages[0]["status"] in (200, 304) and len(self.files) < MAX_FILES:
            self.files[asked] = messages
        return messages

    def _respond(self, scope: Any, body: IO[bytes], send_now: Callable[[Message], None]) -> list[Message]:
        """What is left to send. A streaming response is sent as it is made."""
        request, refusal = self.create_request(scope, body)
        response: Any = refusal or self.get_response(request)  # type: ignore[arg-type]
        try:
            if not isinstance(response, StreamingHttpResponse):
                return [_head(response), {"type": "http.response.body", "body": response.content}]
            send_now(_head(response))
            for piece in response:
                send_now({"type": "http.response.body", "body": piece, "more_body": True})
            return [{"type": "http.response.body"}]
        finally:
            response.close()


def _file_asked(scope: Any) -> Hashable:
    """All that the answer depends on, if the request is for a static file."""
    if settings.DEBUG or scope["method"] != "GET" or not scope["path"].startswith(settings.STATIC_URL):
        return None
    return scope["path"], *(header for header in scope["headers"] if header[0] in _CHOOSING)


def _head(response: HttpResponseBase) -> Message:
    cookies = (("Set-Cookie", cookie.OutputString()) for cookie in response.cookies.values())
    headers = [(name.encode(), value.encode("latin-1")) for name, value in (*response.items(), *cookies)]
    return {"type": "http.response.start", "status": response.status_code, "headers": headers}
