"""Every request that the site makes to a platform: bounded in time and size, and never redirected."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from time import monotonic
from typing import Any, TypeVar

import msgspec
import requests
from pylti1p3.exception import LtiException
from requests.adapters import HTTPAdapter
from urllib3.exceptions import HTTPError, LocationParseError, TimeoutError
from urllib3.util import parse_url

from sandbox import __version__
from sandbox.hosting.workers import standing_aside
from sandbox.text.names import tidy

TIMEOUT_SECONDS = 8.0  # to connect, for each read, and for a whole body
MAX_BYTES = 4 * 1024 * 1024
_LOOPBACK = ("localhost", "127.0.0.1", "[::1]")

T = TypeVar("T")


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


@contextmanager
def reading() -> Iterator[None]:
    """pylti1p3 takes the shape of an answer on trust."""
    try:
        yield
    except (LtiException, ValueError, KeyError, TypeError, RecursionError, msgspec.MsgspecError) as error:
        raise PlatformError(f"The platform's answer could not be read: {tidy(str(error)[:200])}.") from None


def read(answer: object, shape: type[T]) -> T:
    with reading():
        return msgspec.convert(answer, shape, strict=False)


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


def _body(response: requests.Response) -> bytes:
    body, until = bytearray(), monotonic() + TIMEOUT_SECONDS
    while piece := response.raw.read1(65536, decode_content=False):
        body += piece
        if len(body) > MAX_BYTES:
            raise PlatformError("The platform's answer was too large.")
        if monotonic() > until:
            raise TimeoutError
    return bytes(body)


class _Bounded(HTTPAdapter):
    def send(self, request: requests.PreparedRequest, *_: Any, **options: Any) -> requests.Response:
        options["timeout"] = TIMEOUT_SECONDS
        if parse_url(request.url or "").host in _LOOPBACK:
            options["proxies"] = {}
        try:
            with standing_aside(), closing(super().send(request, **options)) as response:
                body = response._content = _body(response)
        except requests.exceptions.SSLError:
            cause = "No secure connection could be made. Check the platform's certificate."
            raise PlatformError(cause) from None
        except (requests.Timeout, TimeoutError):
            raise PlatformError("The platform took too long.") from None
        except (requests.RequestException, HTTPError):
            raise PlatformError("The platform could not be reached.") from None
        if (status := response.status_code) >= 300:
            said = "" if body.lstrip()[:1] == b"<" else tidy(body[:200].decode(errors="replace"))
            raise PlatformError(
                f"The platform answered {status}: {said or tidy(response.reason)[:200]}", status
            )
        return response


def session() -> requests.Session:
    """For pylti1p3, which sets no timeout. Whatever goes wrong, it raises `PlatformError`."""
    made = requests.Session()
    made.headers.update({"User-Agent": f"brut-sandbox/{__version__}", "Accept-Encoding": "identity"})
    made.auth = lambda request: request  # or a .netrc file would replace the access token
    for scheme in ("https://", "http://"):
        made.mount(scheme, _Bounded())
    return made
