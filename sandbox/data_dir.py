"""The folder that holds the database and the secret key."""

import os
import secrets
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured

DATABASE = "brut.sqlite3"
_KEY = "secret-key"
_NEW_KEY = "secret-key.new"  # until it is known to take no lost key's place


@contextmanager
def _using(path: Path, use: str = "written") -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ImproperlyConfigured(
            f"{path} cannot be {use} ({error.strerror}). Put that right, or give another --data-dir."
        ) from None


def data_dir() -> Path:
    path = Path(os.environ.get("BRUT_DATA_DIR") or "~/.brut-sandbox").expanduser().resolve()
    with _using(path):
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    return path


def _read(path: Path) -> str:
    with _using(path, "read"), suppress(FileNotFoundError):
        if (text := path.read_text(errors="replace")).strip("\0 \t\r\n"):
            return text
    return ""


def secret_key(folder: Path, *, on_sqlite: bool) -> str:
    """Made once and kept, since a new key would part every visitor from their sessions."""
    if key := _read(folder / _KEY):
        return key
    # Of processes that start together, one links its whole key into place, and the rest read that.
    with _using(folder), tempfile.NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
        draft.write(secrets.token_urlsafe(50))
        draft.flush()
        os.fsync(draft.fileno())
        os.link(draft.name, folder / _NEW_KEY)
    if on_sqlite and not (folder / DATABASE).exists():
        settle_key(folder, needed=False)
    new = _read(folder / _NEW_KEY)  # first, because another process may be renaming it
    return _read(folder / _KEY) or new


def settle_key(folder: Path, *, needed: bool) -> None:
    """Keep a newly made key, unless the database `needed` the one before it."""
    if _read(folder / _KEY):
        return
    if needed:
        raise ImproperlyConfigured(
            f"{folder / _KEY} is missing or empty, but the database has been used.\n"
            "Put the key back from a backup, or set BRUT_SECRET_KEY if that is where it was.\n"
            f"If it is lost for good, rename {_NEW_KEY} in that folder to {_KEY}. Everyone is then signed "
            "out, and those with neither an account nor a personal link lose the way to their work."
        )
    with _using(folder), suppress(FileNotFoundError):
        (folder / _NEW_KEY).replace(folder / _KEY)


def try_writing(folder: Path) -> None:
    with tempfile.TemporaryFile(dir=folder) as probe:
        probe.write(bytes(4096))


@contextmanager
def sole_server(folder: Path) -> Iterator[None]:
    """Two servers on one SQLite database would each take its own replay of a session for the truth."""
    lock = folder / "serve.lock"
    with _using(folder):
        try_writing(folder)
    for path in (*folder.glob(f"{DATABASE}*"), lock):
        with _using(path), suppress(FileNotFoundError):
            path.open("r+b").close()
    # SQLite's locks work on every system, and end with their process however it dies.
    with closing(sqlite3.connect(lock, timeout=1)) as holder:
        try:
            holder.execute("PRAGMA journal_mode=OFF")
            holder.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise ImproperlyConfigured(f"{lock} cannot be locked: {error}") from None
            raise ImproperlyConfigured(
                f"another brut-sandbox is already serving {folder}. Stop it, or give this one a folder of "
                "its own with --data-dir. Several processes of one site need PostgreSQL."
            ) from None
        yield
