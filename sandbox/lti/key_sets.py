"""Platforms' public keys. pylti1p3's own cache would not look again for a key that it has not seen."""

import threading
from collections import defaultdict
from math import inf
from time import monotonic
from typing import Any

from msgspec import Struct

from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.workers import locking
from sandbox.lti import outbound

KEYS_LAST_SECONDS = 3600
REFETCH_SECONDS = 2.0  # anyone can send a token that names an unknown key


class _Published(Struct):
    keys: list[dict[str, Any]]


class _KeySet:
    """As this process last saw it."""

    def __init__(self) -> None:
        self.keys: list[dict[str, Any]] = []
        self.fetched = self.tried = -inf
        self.fault, self.lock = "", threading.RLock()

    def named(self, kid: str) -> list[dict[str, Any]]:
        return [each for each in self.keys if (each.get("kid"), each.get("kty")) == (kid, "RSA")]

    def fetch(self, url: str) -> None:
        try:
            with outbound.reading(), outbound.session() as session:
                self.keys = outbound.read(session.get(url).json(), _Published).keys
        except outbound.PlatformError as error:
            self.fault = str(error)
        else:
            self.fetched, self.fault = monotonic(), ""
        self.tried = monotonic()


_known: defaultdict[str, _KeySet] = defaultdict(_KeySet)


def find(url: str, kid: str) -> list[dict[str, Any]]:
    """A key that is known goes on working while its platform's list cannot be had."""
    known = _known[url]
    if not known.named(kid) or monotonic() > known.fetched + KEYS_LAST_SECONDS:
        with locking(known.lock):
            if monotonic() >= known.tried + REFETCH_SECONDS:
                known.fetch(url)
    if not (found := known.named(kid)) and known.fault:
        raise RefusalError(f"The platform's keys could not be had. {known.fault}", 503)
    return found
