"""The `brut-sandbox` command."""

import argparse
import asyncio
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import OperationalError

from sandbox import __version__, environment
from sandbox.check import check


def _port(text: str) -> int:
    try:
        return environment.port(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(error) from None


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="brut-sandbox", description="A teaching simulation of the Brut ECN."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    serve = commands.add_parser("serve", help="set up the database and serve the site")
    serve.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
    serve.add_argument("--port", type=_port, default=8000, help="(default: %(default)s)")
    checker = commands.add_parser("check", help="run scenario and lesson files")
    checker.add_argument("paths", nargs="+", type=Path, metavar="FILE_OR_FOLDER")
    manage = commands.add_parser("manage", help="run a Django management command, such as changepassword")
    for command in (serve, manage):
        command.add_argument("--data-dir", type=Path, help="where the database and the secret key are kept")
    manage.add_argument("arguments", nargs=argparse.REMAINDER)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    if options.command == "manage":  # --data-dir may also follow Django's command
        late = argparse.ArgumentParser("brut-sandbox manage", add_help=False, allow_abbrev=False)
        late.add_argument("--data-dir", type=Path)
        options.arguments = late.parse_known_args(options.arguments, options)[1]
    if options.command == "check":
        if isinstance(sys.stdout, io.TextIOWrapper):  # a file's text may not fit the console's code page
            sys.stdout.reconfigure(errors="backslashreplace")
        return check(options.paths)

    os.environ["DJANGO_SETTINGS_MODULE"] = "sandbox.settings"
    if options.data_dir:
        os.environ["BRUT_DATA_DIR"] = str(options.data_dir)
    try:
        return _run_django(options)
    except ImproperlyConfigured as error:
        print(f"brut-sandbox: {error}", file=sys.stderr)
        return 1


def _prefer_uvloop() -> None:
    """It takes a seventh off the cost of an order. Daphne makes its loop as it is imported."""
    with suppress(ImportError):  # it is installed only on Linux
        asyncio.set_event_loop_policy(import_module("uvloop").EventLoopPolicy())


def _run_django(options: argparse.Namespace) -> int:
    if options.command == "serve":
        _prefer_uvloop()
        from sandbox.serve import serve  # noqa: PLC0415

        return serve(options.host, options.port)
    try:
        execute_from_command_line(["brut-sandbox manage", *options.arguments])
    except OperationalError as error:
        if "--traceback" in options.arguments:
            raise
        return environment.unusable(error)
    return 0
