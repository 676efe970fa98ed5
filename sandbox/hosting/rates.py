"""Request rates, counted in each process. People are counted one by one, since a class shares an address."""

import threading
from collections import OrderedDict
from collections.abc import Hashable
from ipaddress import ip_address, ip_network
from math import ceil
from time import monotonic

from django.conf import settings
from django.http import HttpRequest

from sandbox.hosting.refusals import RefusalError

MAX_KEYS = 20_000


class Rate:
    """A token bucket for each key: `burst` at once, then `per_second`."""

    def __init__(self, per_second: float, burst: int, what: str) -> None:
        self.per_second, self.burst, self.what = per_second, burst, what
        self.buckets: OrderedDict[Hashable, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def spend(self, key: Hashable) -> None:
        with self._lock:
            now = monotonic()
            tokens, then = self.buckets.pop(key, (self.burst, now))
            tokens = min(tokens + (now - then) * self.per_second, self.burst)
            self.buckets[key] = tokens - (tokens >= 1), now
            if len(self.buckets) > MAX_KEYS:
                self.buckets.popitem(last=False)
        if tokens < 1:
            rate = self.per_second
            pace = f"{rate} a second" if rate >= 1 else f"one every {1 / rate:.0f} seconds"
            cause = f"Too many {self.what}: {self.burst:,} may come at once, then {pace}."
            raise RefusalError(cause, 429, {"Retry-After": str(ceil((1 - tokens) / rate))})


BY_PARTICIPANT = Rate(100, 1500, "requests")
BY_ADDRESS = Rate(200, 5000, "requests from this address")  # of those who are not yet anybody


def address_of(request: HttpRequest) -> str:
    """Behind a proxy, the last forwarded address is the one that the proxy saw. IPv6 counts by network."""
    text = str(request.META.get("REMOTE_ADDR", ""))
    if settings.HTTPS:
        text = request.headers.get("X-Forwarded-For", text).rpartition(",")[2].strip()
    try:
        address = ip_address(text)
    except ValueError:
        return ""
    if address.version == 6 and not address.ipv4_mapped:
        return str(ip_network((int(address), 64), strict=False))
    return text
