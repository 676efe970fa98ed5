"""An upload's lines, however it was packed or encoded. Only a block of it is unpacked at a time."""

import codecs
import gzip
import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import IO

from sandbox.pacing import give_way
from sandbox.scenarios.document import read_text
from sandbox.scenarios.nodes import ScenarioError

MAX_LINES = 2_000_000
MAX_UNPACKED = 2**30
MAX_LINE = 20_000  # characters
BLOCK = 2**20

_WIDEST = (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)  # the decoder knows these by their mark alone
_FOREIGN = {b"7z\xbc\xaf": "7-Zip", b"Rar!": "RAR", b"\xfd7zXZ": "xz", b"BZh": "bzip2"}


class TextFile:
    """It can be read many times. `cut` says that a reading met a limit, and `note` is the decoder's."""

    def __init__(self, name: str, data: bytes, member: str = "") -> None:
        self.name, self._data, self._member = name, data, member
        self.cut, self.note = False, ""

    def lines(self) -> Iterator[str]:
        count, rest, mark = 0, "", b""
        for number, block in enumerate(self._blocks()):
            give_way()
            try:
                decoded = read_text(mark + block)
            except ScenarioError as error:
                raise ScenarioError(count + error.line, error.cause) from None
            if not number:
                mark, self.note = block[:4] if block[:4] in _WIDEST else b"", decoded.note
            text = rest + decoded.text
            held = "\r" if text.endswith("\r") else ""  # its line feed may start the next block
            *lines, rest = text.removesuffix(held).replace("\r\n", "\n").replace("\r", "\n").split("\n")
            rest += held
            if len(longest := max([*lines, rest], key=len)) > MAX_LINE:
                raise ScenarioError(
                    count + [*lines, rest].index(longest) + 1, "it is far too long; is this a CSV file?"
                )
            yield from lines[: MAX_LINES - count]
            count += len(lines)
            if count > MAX_LINES or number * BLOCK >= MAX_UNPACKED:
                self.cut = True
                return
        if rest := rest.rstrip("\r\x1a"):
            yield rest

    def _blocks(self) -> Iterator[bytes]:
        with _unpacking(), self._open() as file:
            while block := file.read(BLOCK):
                # In a narrow encoding, only the end of a line is sure to be the end of a character.
                yield block if 0 in block[-4:] else block + file.readline(MAX_LINE)

    def _open(self) -> IO[bytes] | gzip.GzipFile:
        packed = io.BytesIO(self._data)
        if self._member:
            return zipfile.ZipFile(packed).open(self._member)
        return gzip.GzipFile(fileobj=packed) if self._data.startswith(b"\x1f\x8b") else packed


@contextmanager
def _unpacking() -> Iterator[None]:
    try:
        yield
    except Exception as error:  # each way of packing, and each kind of damage, has an error of its own
        raise ScenarioError(0, f"the archive cannot be unpacked: {error}") from None


def files_in(name: str, data: bytes) -> tuple[TextFile, TextFile | None]:
    """The message file, and the order book file if a zip has it too."""
    for start, kind in _FOREIGN.items():
        if data.startswith(start):
            raise ScenarioError(0, f"this is packed with {kind}; unpack it, and upload the files in a zip")
    if not data.startswith(b"PK"):
        return TextFile(name, data), None
    with _unpacking(), zipfile.ZipFile(io.BytesIO(data)) as archive:
        paths = [path for path in archive.namelist() if not re.search(r"(^|/)(\.|__MACOSX)|/$", path)]
    if "[Content_Types].xml" in paths:
        raise ScenarioError(0, "this is a workbook; save it as CSV")
    files = [TextFile(PurePosixPath(path).name, data, path) for path in paths]
    books = [file for file in files if re.search(r"order.?book", file.name.lower())]
    found = [file for file in files if "message" in file.name.lower()]
    found = found or [file for file in files if file.name.lower().endswith(".csv")] or files
    found = [file for file in found if file not in books] or found
    if len(found) != 1:
        raise ScenarioError(0, f"the archive must hold one message file, and it has {len(found)}")
    twins = [book for book in books if book.name == found[0].name.replace("message", "orderbook")]
    return found[0], next(iter(twins or books), None)
