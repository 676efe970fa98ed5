"""`make` remakes the lock files with uv. `check` asks pip for a wheel of each pin on each platform."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

ROOT = Path(__file__).resolve().parent
LOCKS = {"requirements.txt": [], "requirements-dev.txt": ["--group=dev"]}
PYTHONS = ("3.11", "3.12", "3.13", "3.14")


class Platform(NamedTuple):
    sys_platform: str
    machine: str
    tags: Sequence[str]


def _linux(machine: str) -> Platform:
    """pip takes a macOS tag to include the older ones, but not a glibc tag."""
    tags = [f"manylinux_2_{minor}_{machine}" for minor in range(17, 29)]
    return Platform("linux", machine, [*tags, f"manylinux2014_{machine}"])


PLATFORMS = {
    "Linux on x86-64": _linux("x86_64"),
    "Linux on ARM": _linux("aarch64"),
    "macOS 10.15 on Intel": Platform("darwin", "x86_64", ["macosx_10_15_x86_64"]),
    "macOS 11 on Apple silicon": Platform("darwin", "arm64", ["macosx_11_0_arm64"]),
    "Windows on x86-64": Platform("win32", "AMD64", ["win_amd64"]),
    "Windows on ARM": Platform("win32", "ARM64", ["win_arm64"]),
}
# No release has this wheel. Without a compiler, its source installs as plain Python.
FROM_SOURCE = {("Windows on ARM", "3.11"): {"pyyaml"}}


def needed(lines: Sequence[str], platform: Platform, python: str) -> list[Requirement]:
    """pip would judge the markers by the machine that it runs on, whatever `--platform` says."""
    system = {"linux": "Linux", "darwin": "Darwin", "win32": "Windows"}[platform.sys_platform]
    markers = {
        "sys_platform": platform.sys_platform,
        "platform_system": system,
        "os_name": "nt" if system == "Windows" else "posix",
        "platform_machine": platform.machine,
        "python_version": python,
        "python_full_version": f"{python}.0",
        "implementation_name": "cpython",
        "platform_python_implementation": "CPython",
    }
    return [each for each in map(Requirement, lines) if not each.marker or each.marker.evaluate(markers)]


def make(options: Sequence[str]) -> int:
    if not (uv := shutil.which("uv")):
        sys.exit("The locks are made with uv, which is not on PATH.")
    command = [uv, "pip", "compile", "--quiet", "--universal", f"--python-version={PYTHONS[0]}"]
    command += ["--no-header", "--no-annotate", "pyproject.toml", *options]
    for lock, groups in LOCKS.items():
        if status := subprocess.call([*command, *groups, f"--output-file={lock}"], cwd=ROOT):
            return status
    return 0


def _download(pins: Sequence[str], platform: Platform, python: str, folder: Path) -> bool:
    command = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check"]
    command += ["--only-binary=:all:", "--no-deps", f"--python-version={python}", f"--dest={folder}"]
    command += [f"--platform={tag}" for tag in platform.tags]
    return not pins or subprocess.call([*command, *pins]) == 0


def _universal(folder: Path) -> set[str]:
    """The pins whose wheel serves everywhere, and so need be asked for only once."""
    wheels = (parse_wheel_filename(path.name) for path in folder.glob("*py3-none-any.whl"))
    return {f"{name}=={version}" for name, version, *_ in wheels}


def check(lock: Path) -> int:
    lines, status = lock.read_text().splitlines(), 0
    with tempfile.TemporaryDirectory() as scratch:
        for (name, platform), python in product(PLATFORMS.items(), PYTHONS):
            excused, seen = FROM_SOURCE.get((name, python), set()), _universal(Path(scratch))
            wanted = (each for each in needed(lines, platform, python) if each.name not in excused)
            pins = sorted({f"{canonicalize_name(each.name)}{each.specifier}" for each in wanted} - seen)
            if _download(pins, platform, python, Path(scratch)):
                outcome = "ok" + "".join(f", with {package} from source" for package in excused)
            else:
                outcome, status = "FAILED; pip's message is above", 1
            print(f"{name}, Python {python}: {outcome}", flush=True)
    return status


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog="After make, other options go to uv.")
    parser.add_argument("task", choices=("make", "check"))
    arguments, options = parser.parse_known_args()
    if arguments.task == "make":
        return make(options)
    parser.parse_args()  # which refuses the other options
    return check(ROOT / "requirements.txt")


if __name__ == "__main__":
    sys.exit(main())
