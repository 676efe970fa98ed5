"""Every request that the site makes to a platform: bounded in time and size, and never redirected."""

from collections.abc import Mapping
from contextlib import closing
from time import monotonic
from typing import TypeVar

import msgspec
import urllib3
from urllib3.exceptions import HTTPError, LocationParseError, NewConnectionError, SSLError, TimeoutError
from urllib3.util import parse_url

from sandbox import __version__
from sandbox.text.names import tidy

TIMEOUT_SECONDS = 8.0  # to connect, for each read, and for a whole body
MAX_BYTES = 4 * 1024 * 1024
_LOOPBACK = ("localhost", "127.0.0.1", "[::1]")

T = TypeVar("T")
_connections = urllib3.PoolManager(retries=False)


class PlatformError(Exception):
    """Its text is for an instructor. It has a `status` if the platform answered."""

    def __init__(self, cause: str, status: int = 0) -> None:
        super().__init__(cause)
        self.status = status

    @property
    def refused(self) -> bool:
        """Whether the fault is in this request alone. Canvas limits rates with 403."""
        limited = self.status == 403 and "rate limit" in str(self).lower()
        return 400 <= self.status < 500 and self.status not in (401, 408, 429) and not limited


class Answer(msgspec.Struct):
    body: bytes
    links: str

    def read(self, shape: type[T]) -> T:
        try:
            return msgspec.json.decode(self.body, type=shape, strict=False)
        except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
            raise PlatformError(f"The platform's answer could not be read: {error}.") from None


def origin(url: str) -> str:
    """Empty unless it is HTTPS, or plain HTTP to this machine."""
    try:
        parts = parse_url(url)
    except LocationParseError:
        return ""
    host = parts.host or ""
    plain = host in _LOOPBACK or host.replace(".", "").replace("-", "").replace("_", "").isalnum()
    safe = parts.scheme == "https" or (parts.scheme == "http" and host in _LOOPBACK)
    if parts.auth or "\\" in url or not (plain and safe):
        return ""
    return f"{parts.scheme}://{host}" + ("" if parts.port in (None, 443) else f":{parts.port}")


def _body(response: urllib3.BaseHTTPResponse) -> bytes:
    body, until = bytearray(), monotonic() + TIMEOUT_SECONDS
    while piece := response.read1(65536, decode_content=False):
        body += piece
        if len(body) > MAX_BYTES:
            raise PlatformError("The platform's answer was too large.")
        if monotonic() > until:
            raise TimeoutError
    return bytes(body)


def fetch(url: str, headers: Mapping[str, str], body: bytes | None = None) -> Answer:
    """With a body, it is a POST."""
    try:
        response = _connections.request(
            "GET" if body is None else "POST",
            url,
            body=body,
            headers={"User-Agent": f"brut-sandbox/{__version__}", "Connection": "close", **headers},
            timeout=TIMEOUT_SECONDS,
            redirect=False,
            preload_content=False,
        )
        with closing(response):
            answer = Answer(_body(response), response.headers.get("Link", ""))
    except SSLError:
        raise PlatformError("No secure connection could be made. Check the platform's certificate.") from None
    except HTTPError as error:
        slow = isinstance(error, TimeoutError) and not isinstance(error, NewConnectionError)
        raise PlatformError(f"The platform {'took too long' if slow else 'could not be reached'}.") from None
    if response.status >= 300:
        said = "" if answer.body.lstrip()[:1] == b"<" else tidy(answer.body[:200].decode(errors="replace"))
        said = said or tidy(response.reason or "")[:200]
        raise PlatformError(f"The platform answered {response.status}: {said}", response.status)
    return answer
