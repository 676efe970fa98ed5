"""The key with which we sign what we send to platforms."""

import secrets
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from jwt.algorithms import RSAAlgorithm

from sandbox.lti.models import Key

ALGORITHM = "RS256"
SIGNATURE_LASTS = timedelta(minutes=5)
OLD_KEY_STAYS = timedelta(hours=1)  # for what it has signed to be checked


def rotate() -> Key:
    private = rsa.generate_private_key(65537, 2048).private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    with transaction.atomic():
        Key.objects.filter(retired=None).update(retired=timezone.now())
        return Key.objects.create(private=private.decode())


def current() -> Key:
    """Made on first need."""
    return Key.objects.filter(retired=None).last() or rotate()


def expired() -> QuerySet[Key]:
    return Key.objects.filter(retired__lt=timezone.now() - OLD_KEY_STAYS)


@lru_cache(8)
def _loaded(private: str) -> rsa.RSAPrivateKey:
    key = serialization.load_pem_private_key(private.encode(), None)
    assert isinstance(key, rsa.RSAPrivateKey)
    return key


def public_pem(key: Key) -> str:
    form = serialization.PublicFormat.SubjectPublicKeyInfo
    return _loaded(key.private).public_key().public_bytes(serialization.Encoding.PEM, form).decode()


def key_set() -> dict[str, Any]:
    """Canvas takes no key without `alg` and `use`."""
    keys = []
    for key in Key.objects.exclude(pk__in=expired()).order_by("-pk"):
        public = RSAAlgorithm.to_jwk(_loaded(key.private).public_key(), as_dict=True)
        numbers = {name: public[name] for name in ("kty", "n", "e")}
        keys.append(numbers | {"kid": key.kid, "alg": ALGORITHM, "use": "sig"})
    return {"keys": keys}


def signed(claims: dict[str, Any]) -> str:
    """It is dated a little early, for a platform whose clock is behind."""
    key, now = current(), datetime.now(UTC)
    times = {"iat": now - timedelta(seconds=10), "exp": now + SIGNATURE_LASTS, "jti": secrets.token_hex(16)}
    return jwt.encode(claims | times, _loaded(key.private), ALGORITHM, {"kid": key.kid})
