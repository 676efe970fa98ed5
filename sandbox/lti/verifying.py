"""Whether a launch is what it says it is (1EdTech Security Framework, section 5.1.3)."""

import json
import threading
from collections import defaultdict
from contextlib import suppress
from datetime import timedelta
from math import inf
from time import monotonic
from typing import Any

import jwt
import msgspec
from django.db import IntegrityError, transaction
from django.utils import timezone

from sandbox.hosting.refusals import RefusalError
from sandbox.lti.claims import Launch
from sandbox.lti.keys import ALGORITHM
from sandbox.lti.models import Arrival, Platform
from sandbox.lti.outbound import PlatformError, fetch, origin

SKEW_SECONDS = 30
KEYS_LAST_SECONDS = 3600
REFETCH_SECONDS = 2.0  # anyone can send a token that names an unknown key
USED = "This launch has been used already, or has expired."

_FAULTS: dict[type[Exception], str] = {
    jwt.ExpiredSignatureError: "This launch has expired.",
    jwt.ImmatureSignatureError: "This launch is dated in the future, so one site's clock is wrong.",
    jwt.InvalidAudienceError: "This launch is meant for another tool: its client ID is not ours.",
    jwt.InvalidIssuerError: "This launch comes from another platform than the one that began it.",
    jwt.InvalidSignatureError: "This launch is not signed with the platform's key.",
    jwt.InvalidAlgorithmError: "This launch is not signed with the platform's key.",
}


class _Published(msgspec.Struct):
    keys: list[dict[str, Any]]


class _KeySet:
    """A platform's public keys, as this process last saw them."""

    def __init__(self) -> None:
        self.keys: dict[str | None, jwt.PyJWK] = {}
        self.fetched = self.tried = -inf
        self.fault, self.lock = "", threading.Lock()

    def _fetch(self, url: str) -> None:
        try:
            published = fetch(url, {"Accept": "application/json"}).read(_Published)
        except PlatformError as error:
            self.fault = str(error)
        else:
            keys = {}
            for each in published.keys:
                with suppress(jwt.PyJWTError, ValueError, TypeError):
                    key = jwt.PyJWK(each, ALGORITHM)
                    keys[key.key_id] = key
            self.keys, self.fetched, self.fault = keys, monotonic(), ""
        self.tried = monotonic()

    def find(self, url: str, kid: str | None) -> jwt.PyJWK:
        """A key that is known goes on working while its platform's list cannot be had."""
        if kid not in self.keys or monotonic() > self.fetched + KEYS_LAST_SECONDS:
            with self.lock:
                if monotonic() >= self.tried + REFETCH_SECONDS:
                    self._fetch(url)
        if key := self.keys.get(kid):
            return key
        if self.fault:
            raise RefusalError(f"The platform's keys could not be had. {self.fault}", 503)
        raise jwt.InvalidSignatureError


_key_sets: defaultdict[str, _KeySet] = defaultdict(_KeySet)


def _decoded(platform: Platform, token: str) -> dict[str, Any]:
    try:
        kid = jwt.get_unverified_header(token).get("kid")
        claims = jwt.decode(
            token,
            _key_sets[platform.keys_url].find(platform.keys_url, kid),
            [ALGORITHM],
            {"require": ["exp", "iat", "nonce"]},
            audience=platform.client_id,
            issuer=[platform.issuer],
            leeway=SKEW_SECONDS,
        )
        shared = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
        if claims.get("azp", None if shared else platform.client_id) != platform.client_id:
            raise jwt.InvalidAudienceError
    except jwt.PyJWTError as error:
        raise RefusalError(_FAULTS.get(type(error), f"This launch cannot be read: {error}."), 403) from None
    return claims


def _addresses(launch: Launch) -> list[str | None]:
    return [
        launch.grades.lineitems if launch.grades else None,
        launch.grades.lineitem if launch.grades else None,
        launch.roster.context_memberships_url if launch.roster else None,
    ]


def _check(platform: Platform, launch: Launch) -> None:
    if launch.deployment not in platform.deployments.split():
        raise RefusalError(f"The deployment “{launch.deployment}” of {platform} is not registered here.", 403)
    if launch.context is None:
        raise RefusalError("This launch did not come from a course.", 400)
    if launch.role is None:
        raise RefusalError("Only a course's students, instructors and assistants can open this.", 403)
    # Plain HTTP is for a platform that is itself on this machine.
    schemes = ("https:", platform.token_url.partition("/")[0])
    returns = [launch.picking.deep_link_return_url] if launch.picking else []
    if not all(origin(url).startswith(schemes) for url in (*filter(None, _addresses(launch)), *returns)):
        raise RefusalError("This launch gives an address that does not use HTTPS.", 400)


def accept(platform: Platform, token: str, nonce: str) -> Arrival:
    """Once only, whichever process is asked."""
    claims = _decoded(platform, token)
    if claims["nonce"] != nonce:
        raise RefusalError("This launch is not the one that was begun.", 403)
    try:
        _check(platform, msgspec.convert(claims, Launch, strict=False))
        with transaction.atomic():
            return Arrival.objects.create(platform=platform, nonce=nonce, claims=json.dumps(claims))
    except msgspec.ValidationError as error:
        raise RefusalError(f"This launch cannot be read: {error}.", 400) from None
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
