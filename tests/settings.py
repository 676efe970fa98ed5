import atexit
import os
import tempfile

_data = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
atexit.register(_data.cleanup)
for _name in [name for name in os.environ if name.startswith(("BRUT_", "DATABASE_URL", "REDIS_URL"))]:
    if _name != "BRUT_SEEDS":  # the rest may name a real site's database
        del os.environ[_name]
os.environ["BRUT_DATA_DIR"] = _data.name
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")

from sandbox.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]  # quick
