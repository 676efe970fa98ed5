"""Settings from environment variables. A value that makes no sense stops the start, naming its variable."""

import os
from pathlib import Path
from typing import Any

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

from sandbox.hosting.workers import AT_WORK
from sandbox.scenarios import values
from sandbox.scenarios.nodes import Parser


def read(name: str, parse: Parser, default: Any) -> Any:
    try:
        return parse(text) if (text := os.environ.get(name, "").strip()) else default
    except ValueError as error:
        raise ImproperlyConfigured(f"{name}: {error}") from None


def switch(text: str) -> bool:
    return text == "1" or (text != "0" and values.flag(text))


def hours(text: str) -> int:
    if (number := values.count(text)) > 24 * 366:
        raise ValueError("it is a number of hours, up to a year")
    return number


def redis_url(text: str) -> str:
    if not text.startswith(("redis://", "rediss://", "unix://")):
        raise ValueError("it must start with redis://, rediss:// or unix://")
    return text


def postgresql(url: str) -> dict[str, Any]:
    if not url.startswith(("postgres://", "postgresql://")):
        raise ValueError("it must start with postgresql://; leave it unset for SQLite")
    database = dict(dj_database_url.parse(url, conn_health_checks=True))
    # With fewer than the jobs, those that wait for a session could hold them all, and starve its holder.
    pool = {"min_size": 2, "max_size": AT_WORK, "timeout": 10}
    return database | {"OPTIONS": {"pool": pool, **database.get("OPTIONS", {})}}  # type: ignore[dict-item]


def sqlite(folder: Path) -> dict[str, Any]:
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / "brut.sqlite3",
        "CONN_MAX_AGE": None,
        # Without IMMEDIATE, writers that began by reading fail with "database is locked".
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
            "init_command": "PRAGMA journal_mode=WAL",
        },
    }
