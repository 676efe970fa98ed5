import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from hatchling.builders.wheel import WheelBuilder

from tests.server import Server

ROOT = Path(__file__).parents[1]


def test_the_wheel_alone_checks_and_serves(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    installed = tmp_path / "installed"
    zipfile.ZipFile(wheel).extractall(installed)
    assert (
        "brut-sandbox = sandbox.cli:main" in next(installed.glob("*.dist-info/entry_points.txt")).read_text()
    )
    check = [sys.executable, "-m", "sandbox", "check", "sandbox/lessons/course"]
    assert subprocess.run(check, cwd=installed, check=False).returncode == 0

    server = Server(tmp_path / "data", code=installed)
    server.start()
    try:
        for path, text in {
            "/": "not affiliated",
            "/rules/4909/": "dividend",
            "/static/site.css": "--ink",
        }.items():
            with build_opener(ProxyHandler({})).open(server.url + path) as response:
                assert text in response.read().decode()
    finally:
        server.stop()
