import atexit
import os
import tempfile

_data = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
atexit.register(_data.cleanup)
os.environ["BRUT_DATA_DIR"] = _data.name

from sandbox.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]  # quick
