"""Open edX's platform code, running in its own environment and process."""

import json
import subprocess
from pathlib import Path

from tests.server import CHECKOUT, free_port, site_environment

PYTHON = CHECKOUT / ".venv-edx/bin/python"


class OpenEdx:
    """It is at `localhost`, so that a browser takes the site at 127.0.0.1 for another's."""

    def __init__(self, folder):
        self.port, self.file, self.process = free_port(), folder / "edx.json", None
        self.url = f"http://localhost:{self.port}"

    def install(self, tool):
        """`tool` has the site's addresses."""
        self.file.write_text(json.dumps({"tool": tool, "links": [], "scores": {}, "signed_with": []}))

    def start(self):
        """With a new key each time."""
        command = [PYTHON, Path(__file__).with_name("serve.py"), str(self.port), self.file]
        self.process = subprocess.Popen(command, env=site_environment(), stdout=subprocess.PIPE, text=True)
        assert self.process.stdout.readline() == "ready\n"

    def stop(self):
        if self.process:
            self.process.kill()
            self.process.communicate()
            self.process = None

    @property
    def stored(self):
        return json.loads(self.file.read_text())
