"""The folder that holds the database and the secret key."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path


def data_dir() -> Path:
    path = Path(os.environ.get("BRUT_DATA_DIR") or "~/.brut-sandbox").expanduser().resolve()
    path.mkdir(mode=0o700, parents=True, exist_ok=True)
    return path


def secret_key(folder: Path) -> str:
    """Made once and kept, since a new key would part every visitor from their sessions."""
    path = folder / "secret-key"
    if not path.exists():
        # Of processes that start together, one links its whole key into place, and the rest read that.
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.link(draft.name, path)
    return path.read_text()
