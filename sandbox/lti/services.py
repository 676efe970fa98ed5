"""Calling a platform's services with an access token (1EdTech Security Framework, section 4.1)."""

import re
from collections.abc import Iterator
from time import monotonic
from typing import Annotated, Any
from urllib.parse import urlencode

import msgspec

from sandbox.lti import keys
from sandbox.lti.models import Platform
from sandbox.lti.outbound import Answer, PlatformError, fetch, origin

MAX_PAGES = 200
PAGING_SECONDS = 60
_NEXT = re.compile(r'<([^<>]*)>[^<]*?;\s*rel="?next\b', re.IGNORECASE)

# Platforms limit how often a token may be asked for. Each process keeps its own, with when it ends.
_tokens: dict[tuple[str, str, str], tuple[str, float]] = {}


class _Grant(msgspec.Struct):
    access_token: Annotated[str, msgspec.Meta(pattern=r"\A[!-~]+\Z")]
    expires_in: float = 300


def _grant(platform: Platform, scope: str) -> _Grant:
    client = platform.client_id
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": keys.signed({"iss": client, "sub": client, "aud": platform.token_url}),
        "scope": scope,
    }
    headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}
    try:
        return fetch(platform.token_url, headers, urlencode(form).encode()).read(_Grant)
    except PlatformError as error:
        if not error.status:
            raise
        advice = " Ask whoever runs this site to check its registration." * (error.status < 429)
        raise PlatformError(f"This site was given no access token.{advice} {error}") from None


def call(platform: Platform, scope: str, url: str, kind: str, body: Any = None) -> Answer:
    """`kind` is the media type that is sent, or with no body the one that is wanted."""
    slot = platform.token_url, platform.client_id, scope
    token, ends = _tokens.get(slot, ("", 0))
    if fresh := ends <= monotonic():
        grant = _grant(platform, scope)
        token, _ = _tokens[slot] = grant.access_token, monotonic() + 0.9 * grant.expires_in
    headers = {"Authorization": f"Bearer {token}", "Accept" if body is None else "Content-Type": kind}
    try:
        return fetch(url, headers, None if body is None else msgspec.json.encode(body))
    except PlatformError as error:
        if error.status != 401 or fresh:
            raise
    _tokens.pop(slot, None)  # the platform has ended it early
    return call(platform, scope, url, kind, body)


def beside(url: str, given: str) -> str:
    """An address in a service's answer is used only if it is where the signed launch put that service."""
    if origin(url) != origin(given):
        raise PlatformError("The platform gave an address on another site, so it was not used.")
    return url


def pages(platform: Platform, scope: str, url: str, kind: str) -> Iterator[Answer]:
    until = monotonic() + PAGING_SECONDS
    for _ in range(MAX_PAGES):
        yield (answer := call(platform, scope, url, kind))
        if not (onward := _NEXT.search(answer.links)):
            return
        if monotonic() > until:
            break
        url = beside(onward[1], url)
    raise PlatformError("The platform's list was too long to read.")
