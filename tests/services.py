"""A PostgreSQL and a Redis of the tests' own, on loopback and in temporary folders.

`python -m tests.services COMMAND...` runs a command with TEST_DATABASE_URL set, which puts the
tests that use Django's test database on PostgreSQL.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from uuid import uuid4

import psycopg
import redis

from tests.server import free_port


def postgres_program(name):
    """Debian keeps the server's programs off PATH."""
    folders = [os.environ["PATH"], *map(str, sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True))]
    return shutil.which(name, path=os.pathsep.join(folders))


def until(condition, seconds=30):
    """Wait for something that must happen. The time allowed is no speed target."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.05)
    return found


class Postgres:
    def __enter__(self):
        self.folder, self.port = Path(tempfile.mkdtemp(prefix="brut-postgres-")), free_port()
        self.user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
        if self.user:
            shutil.chown(self.folder, self.user)
        self._run("initdb", "--username=brut", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync")
        self.start()
        return self

    def _run(self, program, *arguments):
        command = [postgres_program(program), f"--pgdata={self.folder / 'data'}", *arguments]
        subprocess.run(command, user=self.user, cwd=self.folder, stdout=subprocess.DEVNULL, check=True)

    def start(self):
        options = f"-h 127.0.0.1 -p {self.port} -k {self.folder}"
        self._run("pg_ctl", "start", "--wait", f"--log={self.folder / 'log'}", f"--options={options}")

    def stop(self):
        self._run("pg_ctl", "stop", "--wait", "--mode=immediate")

    def __exit__(self, *error):
        self.stop()
        shutil.rmtree(self.folder)

    def new_database(self):
        base, name = f"postgresql://brut@127.0.0.1:{self.port}/", f"brut_{uuid4().hex}"
        with psycopg.connect(base + "postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return base + name


class Redis:
    def __enter__(self):
        self.folder, self.port = tempfile.TemporaryDirectory(), free_port()
        self.url = f"redis://127.0.0.1:{self.port}"
        self.start()
        return self

    def start(self):
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen(command, cwd=self.folder.name, stdout=subprocess.DEVNULL)
        until(lambda: self.subscribers() is not None)

    def subscribers(self):
        try:
            with redis.Redis.from_url(self.url) as client:
                return len(client.client_list("pubsub"))
        except redis.ConnectionError:
            return None

    def stop(self):
        self.process.kill()
        self.process.wait()

    def __exit__(self, *error):
        self.stop()
        self.folder.cleanup()


if __name__ == "__main__":
    with Postgres() as postgres:
        status = subprocess.call(
            sys.argv[1:], env=os.environ | {"TEST_DATABASE_URL": postgres.new_database()}
        )
    sys.exit(status)
