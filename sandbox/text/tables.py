"""Rows of text, from a workbook, a CSV file or cells that were pasted."""

import csv
import io
import re
import warnings
import zipfile
from collections import Counter
from itertools import islice
from typing import Any

import openpyxl

from sandbox.pacing import give_way, paced

MAX_ROWS = 5000
MAX_COLUMNS = 40  # the rest of a wide gradebook is marks
MAX_UNPACKED = 20 * 1024 * 1024
_SEPARATORS = "\t;|,"
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook, or one with a password",
    b"%PDF": "a PDF",
    b"{\\rtf": "a word processor's file",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}

Row = tuple[int, list[str]]  # its number in the file, and its cells


class _PacedFile(io.BytesIO):
    """openpyxl reads all of a workbook's text in one call, which can give way only here."""

    def read(self, size: int | None = -1) -> bytes:
        give_way()
        return super().read(size)


def is_workbook(data: bytes) -> bool:
    """Raises ValueError for a kind of file that holds no table that we can read."""
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise ValueError(f"this is {kind}; save the list as .xlsx or CSV")
    return data.startswith(b"PK\x03\x04")


def sheets_of(data: bytes) -> list[list[Row]]:
    """A workbook's visible sheets."""
    try:
        parts = zipfile.ZipFile(io.BytesIO(data)).infolist()
    except zipfile.BadZipFile:
        raise ValueError("this workbook is damaged; save it again as .xlsx or CSV") from None
    if not any(part.filename.startswith("xl/") for part in parts):
        raise ValueError("this is not an Excel workbook; save the list as .xlsx or CSV")
    if sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise ValueError("this workbook is too large; save the sheet of students as CSV")
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which we do not read
            book = openpyxl.load_workbook(_PacedFile(data), read_only=True, data_only=True)
            sheets = [_cells(sheet) for sheet in book.worksheets if sheet.sheet_state == "visible"]
    except Exception:  # each kind of damage has an error of its own
        raise ValueError("this workbook is damaged; save it again as .xlsx or CSV") from None
    return [_filled(sheet) for sheet in sheets]


def _cells(sheet: Any) -> list[Row]:
    sheet.reset_dimensions()  # some programs declare one cell, whatever they wrote
    rows = islice(sheet.iter_rows(max_col=MAX_COLUMNS), 2 * MAX_ROWS)
    return [(number, [_shown(cell) for cell in row]) for number, row in enumerate(paced(rows), 1)]


def _shown(cell: Any) -> str:
    """An id that is stored as a number has its leading zeros in the cell's format."""
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        zeros = re.fullmatch("0+", cell.number_format or "")
        return str(int(value)).zfill(len(zeros[0]) if zeros else 0)
    return "" if value is None else str(value)


def rows_of(text: str) -> list[Row]:
    text = re.sub(r"\r\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    if "\0" in text:
        raise ValueError("this is not a text file; save the list as .xlsx or CSV")
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        return _split("\n" + text[declared.end() :], declared[1])
    # Names hold commas, so a comma separates only where nothing else does.
    for separator in _SEPARATORS[:-1]:
        widths = Counter(separator in line for line in text.split("\n", 200)[:200] if line.strip())
        if widths[True] >= max(widths[False], 1):
            return _split(text, separator)
    return _split(text, ",")


def _split(text: str, separator: str) -> list[Row]:
    reader, rows, start = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), [], 1
    try:
        for cells in paced(reader):
            # A heading may run over two lines, but an unclosed quote swallows the students below it.
            if any(re.search(rf"\n.*{re.escape(separator)}|\n.*\n", cell) for cell in cells):
                raise csv.Error
            rows.append((start, cells[:MAX_COLUMNS]))
            start = reader.line_num + 1
    except csv.Error:
        raise ValueError(f'line {start}: a cell opens with " and runs on over other lines') from None
    return _filled(rows)


def _filled(rows: list[Row]) -> list[Row]:
    filled = (row for row in paced(rows) if "".join(row[1]).strip())
    kept = [(number, [cell.strip() for cell in cells]) for number, cells in filled]
    if len(kept) > MAX_ROWS:
        raise ValueError(f"it has more than {MAX_ROWS:,} rows")
    return kept
