"""Throttles on guessing, kept in the database so that every process shares them.

Only failures count, and an address is allowed far more than a person, so a class can share one.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import NamedTuple

from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from sandbox.hosting.models import Guess
from sandbox.hosting.rates import address_of
from sandbox.hosting.refusals import RefusalError

MINUTES = 15
WINDOW = timedelta(minutes=MINUTES)


class Throttle(NamedTuple):
    """How many are allowed in a window: for one target from one address, for an address, and for a target."""

    what: str
    by_both: int
    by_address: int
    by_target: int

    def spend(self, request: HttpRequest, target: str) -> list[Guess]:
        address = address_of(request)
        limits = {
            (address, target): self.by_both,
            (address, None): self.by_address,
            (None, target): self.by_target,
        }
        keys = {
            salted_hmac(self.what, ascii(key), algorithm="sha256").hexdigest(): most
            for key, most in limits.items()
        }
        recent = Guess.objects.filter(made__gt=timezone.now() - WINDOW)
        if any(recent.filter(key=key).count() >= most for key, most in keys.items()):
            cause = f"There have been too many {self.what}. Wait {MINUTES} minutes, and try again."
            raise RefusalError(cause, 429, {"Retry-After": str(60 * MINUTES)})
        return Guess.objects.bulk_create(Guess(key=key) for key in keys)

    @contextmanager
    def guarding(self, request: HttpRequest, target: str) -> Iterator[None]:
        """A try counts before it is made, so that many at once gain nothing. A right one is struck out."""
        counted = self.spend(request, target)
        yield
        Guess.objects.filter(pk__in=[guess.pk for guess in counted]).delete()
