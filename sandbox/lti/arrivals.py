"""Launches that were accepted. They are in the database, so each works once whichever process is asked."""

import json
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

import msgspec
from django.db import IntegrityError, transaction
from django.utils import timezone

from sandbox.hosting.refusals import RefusalError
from sandbox.lti.claims import Launch
from sandbox.lti.models import Arrival, Platform

USED = "This launch has been used already, or has expired."


def record(platform: Platform, claims: Mapping[str, Any]) -> Arrival:
    try:
        with transaction.atomic():
            return Arrival.objects.create(
                platform=platform, nonce=claims["nonce"], claims=json.dumps(claims), made=timezone.now()
            )
    except IntegrityError:
        raise RefusalError(USED, 403) from None


def launch_of(arrival: Arrival) -> Launch:
    return msgspec.convert(json.loads(arrival.claims), Launch, strict=False)


def waiting(ticket: str, lasts: timedelta) -> Arrival:
    unused = Arrival.objects.exclude(claims="").filter(made__gt=timezone.now() - lasts)
    if not (ticket.isprintable() and (arrival := unused.filter(ticket=ticket).first())):
        raise RefusalError(USED, 403)
    return arrival


def use_up(arrival: Arrival) -> None:
    if not Arrival.objects.filter(pk=arrival.pk).exclude(claims="").update(claims=""):
        raise RefusalError(USED, 403)
