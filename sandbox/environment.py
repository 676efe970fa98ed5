"""Settings from environment variables. A value that makes no sense stops the start, naming its variable."""

import os
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import dj_database_url
from django.core.exceptions import ImproperlyConfigured
from django.utils.crypto import salted_hmac

from sandbox.data_dir import DATABASE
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


def port(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 65535:
        raise ValueError(f"{text!r} is not a port from 1 to 65535")
    return int(text)


def redis_url(text: str) -> str:
    if not text.startswith(("redis://", "rediss://", "unix://")):
        raise ValueError("it must start with redis://, rediss:// or unix://")
    return text


def postgresql(url: str) -> dict[str, Any]:
    if not url.startswith(("postgres://", "postgresql://")):
        raise ValueError("it must start with postgresql://; leave it unset for SQLite")
    try:
        import_module("psycopg")
        import_module("psycopg_pool")
    except ImportError:
        raise ValueError(
            "PostgreSQL needs psycopg and its library libpq. Install PostgreSQL's client programs, which "
            "bring libpq, and put them on PATH; or run: pip install 'psycopg[binary,pool]'"
        ) from None
    database = dict(dj_database_url.parse(url, engine="sandbox.hosting.postgresql"))
    # With fewer than the jobs, those that wait for a session could hold them all, and starve its holder.
    # It gives up soon and is asked again, since by itself it would wait twice as long before each try.
    pool = {"min_size": 2, "max_size": AT_WORK, "timeout": 0.25, "reconnect_timeout": 0}
    return database | {"OPTIONS": {"pool": pool, **database.get("OPTIONS", {})}}  # type: ignore[dict-item]


def sqlite(folder: Path) -> dict[str, Any]:
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / DATABASE,
        "CONN_MAX_AGE": None,
        # Without IMMEDIATE, writers that began by reading fail with "database is locked".
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
            "init_command": "PRAGMA journal_mode=WAL",
        },
    }


def installation(secret_key: str, database: dict[str, Any]) -> str:
    """The same in every process of a site, and different in a copy. It is a one-way hash, cut short."""
    return salted_hmac("installation", str(database["NAME"]), secret_key, algorithm="sha256").hexdigest()[:8]


def unusable(error: Exception) -> int:
    what = "database at DATABASE_URL" if os.environ.get("DATABASE_URL") else "data folder"
    print(f"brut-sandbox: the {what} cannot be used: {error}", file=sys.stderr)
    return 1
