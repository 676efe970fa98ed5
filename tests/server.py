import gzip
import os
import secrets
import socket
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).parents[1]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def site_environment(**variables):
    """Nothing from the caller's own settings, which may name a real database."""
    ours = ("BRUT_", "DATABASE_URL", "REDIS_URL", "DJANGO_")
    return {name: value for name, value in os.environ.items() if not name.startswith(ours)} | variables


def unpack(packed, folder):
    """A release's database, which is kept without its key, as a data folder."""
    (folder / "secret-key").write_text(secrets.token_urlsafe(50))
    (database := folder / "brut.sqlite3").write_bytes(gzip.decompress(packed.read_bytes()))
    return database


class Server:
    """`brut-sandbox serve`, in its own process on loopback. `through` is a command that then runs it."""

    def __init__(self, data_dir, code=CHECKOUT, through=(), **variables):
        self.port, self.data_dir, self.code, self.through = free_port(), data_dir, code, through
        self.environment = site_environment(BRUT_DATA_DIR=str(data_dir), **variables)
        self.url = f"http://127.0.0.1:{self.port}"

    def launch(self, stderr=None):
        command = [*self.through, sys.executable, "-m", "sandbox", "serve", f"--port={self.port}"]
        self.process = subprocess.Popen(
            command, cwd=self.code, env=self.environment, stdout=subprocess.PIPE, stderr=stderr, text=True
        )

    def wait(self):
        assert self.url in self.process.stdout.readline()

    def start(self):
        self.launch()
        self.wait()

    def stop(self):
        """With SIGKILL."""
        self.process.kill()
        self.process.communicate()

    def manage(self, *arguments):
        return self.run("manage", *arguments)

    def run(self, *arguments):
        command = [sys.executable, "-m", "sandbox", *map(str, arguments)]
        return subprocess.run(
            command, cwd=self.code, env=self.environment, capture_output=True, text=True, check=False
        )

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *error):
        self.stop()
