import socket
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).parents[2]


class Server:
    """`brut-sandbox serve`, in its own process on loopback."""

    def __init__(self, data_dir, code=CHECKOUT):
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]
        self.data_dir, self.code = data_dir, code
        self.url = f"http://127.0.0.1:{self.port}"

    def start(self):
        command = [
            sys.executable,
            "-m",
            "sandbox",
            "serve",
            f"--port={self.port}",
            f"--data-dir={self.data_dir}",
        ]
        self.process = subprocess.Popen(command, cwd=self.code, stdout=subprocess.PIPE, text=True)
        assert self.url in self.process.stdout.readline()

    def stop(self):
        self.process.kill()
        self.process.communicate()
