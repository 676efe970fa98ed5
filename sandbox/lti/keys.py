"""The key with which we sign what we send to platforms."""

from datetime import timedelta
from functools import lru_cache
from typing import Any

from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from pylti1p3.registration import Registration

from sandbox.lti.models import Key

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
def _public(private: str) -> str:
    key = serialization.load_pem_private_key(private.encode(), None).public_key()
    return key.public_bytes(
        serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
    ).decode()


def public_pem(key: Key) -> str:
    return _public(key.private)


def kid(key: Key) -> str:
    return str(Registration.get_jwk(public_pem(key))["kid"])


def key_set() -> dict[str, Any]:
    published = Key.objects.exclude(pk__in=expired()).order_by("-pk")
    return {"keys": [Registration.get_jwk(public_pem(each)) for each in published]}
