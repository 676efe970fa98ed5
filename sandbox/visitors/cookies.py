"""Django's database sessions. Every request loads one, and plain SQL does that in a fraction of the time."""

import json
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from django.conf import settings
from django.contrib.sessions.backends import db
from django.db import connection
from django.utils import timezone

_ANY_SITES = re.compile(r"sessionid(_[0-9a-f]{8})?")
_MOST_TRIED = 10


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, Any]:
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT session_data FROM django_session WHERE session_key = %s AND expire_date > %s",
                [self.session_key, connection.ops.adapt_datetimefield_value(timezone.now())],
            )
            found = cursor.fetchone()
        stored: dict[str, Any] = json.loads(_verified(found[0])) if found else super().load()
        return stored


@lru_cache(maxsize=4096)
def _verified(signed: str) -> str:
    """As JSON, so that each request has its own copy."""
    return json.dumps(SessionStore().decode(signed))


def session_key(cookies: Mapping[str, str]) -> str | None:
    """Release 1.0.0 gave the cookie another name, as did this site before its data was moved.

    Other sites on the host use such names too, so those count only if they name a session stored here.
    """
    if settings.SESSION_COOKIE_NAME in cookies:
        return cookies[settings.SESSION_COOKIE_NAME]
    keys = [key for name, key in cookies.items() if _ANY_SITES.fullmatch(name)]
    return next((key for key in keys[:_MOST_TRIED] if SessionStore(key).load()), None)
