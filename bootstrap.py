#!/usr/bin/env python3
"""Set up a checkout and use it: `python3 bootstrap.py serve`, or `manage`, `check`, `test` or `lint`."""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
TASKS = {
    "serve": ("requirements.txt", ["sandbox", "serve"]),
    "manage": ("requirements.txt", ["sandbox", "manage"]),
    "check": ("requirements.txt", ["sandbox", "check"]),
    "test": ("requirements-dev.txt", ["pytest"]),
    "lint": ("requirements-dev.txt", ["ruff", "check"]),
}


def install(lock: Path) -> None:
    """Install a lock file, unless the environment already has just that."""
    installed = ENVIRONMENT / lock.name
    if PYTHON.exists() and installed.exists() and installed.read_bytes() == lock.read_bytes():
        return
    print(f"Installing {lock.name} into {ENVIRONMENT}", flush=True)
    venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    if subprocess.call([PYTHON, "-m", "pip", "install", "--quiet", "--requirement", lock]):
        sys.exit("The dependencies could not be installed; pip's message is above.")
    installed.write_bytes(lock.read_bytes())


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036  (this script is what an older Python would run)
        sys.exit("Brut Sandbox needs Python 3.11 or later.")
    if not arguments or arguments[0] not in TASKS:
        sys.exit(f"usage: python3 bootstrap.py {{{','.join(TASKS)}}} [arguments]")
    lock, module = TASKS[arguments[0]]
    install(ROOT / lock)
    os.environ["PYTHONPATH"] = str(ROOT)
    if module[0] != "sandbox":
        os.chdir(ROOT)
    command = [str(PYTHON), "-m", *module, *arguments[1:]]
    if os.name != "nt":  # so that a signal to this process reaches the server
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
