"""A table of numbers, as LOBSTER, a spreadsheet, pandas, NumPy or R writes one."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import chain, islice

from sandbox.flows.lobster.packing import TextFile
from sandbox.scenarios import values
from sandbox.scenarios.nodes import ScenarioError

MAX_TITLE_LINES = 10

_NUMBER = re.compile(r"[-+]?[0-9][0-9.,: ]*([eE][-+]?[0-9]+)?")
_EXPONENT = re.compile(r"-?[0-9]\.([0-9]{1,20})[eE]\+([0-9]{1,2})")
_ERROR = re.compile(r"#(N/A|DIV/0!|NAME\?|GETTING_DATA|[A-Z]{3,10}!)|Err:[0-9]+")
_LOCAL_ERROR = re.compile(r"#[^\s0-9]+(0!)?")  # such as #NV, or the ##### of a narrow column


class Table:
    """`titles` are the last lines above the first row of numbers, as cells."""

    def __init__(self, file: TextFile) -> None:
        lines = file.lines()
        sample = list(islice(lines, 100))
        self._lines = enumerate(chain(sample, lines), 1)
        self._delimiter = _delimiter([line for line in sample if line.strip() and line.strip()[0] != "#"])
        self.titles = deque[list[str]](maxlen=MAX_TITLE_LINES)

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each row of data and its line's number, with no blank lines, comments or titles."""
        started, titles, filling = False, 0, f' \t"\xa0{self._delimiter}'
        for number, line in self._lines:
            if started and line[:1].isdigit():
                yield number, line
            elif line.strip(filling):
                cells = self.cells(line)
                if _is_error(cells):
                    raise ScenarioError(
                        number,
                        f"{values.quoted(cells[0])} is a spreadsheet's error; put the value back, "
                        "or delete the row",
                    )
                comment = cells[0].startswith("#")
                if comment or (not started and titles < MAX_TITLE_LINES and _is_title(cells)):
                    if not started:
                        self.titles.append(cells[1:] if cells[0] == "#" else cells)
                    titles += not comment
                else:
                    started = True
                    yield number, line

    def cells(self, line: str) -> list[str]:
        if '"' in line:
            cells = next(csv.reader([line.strip(" ")], delimiter=self._delimiter, skipinitialspace=True))
        else:
            cells = line.split(self._delimiter.strip(" ") or None)
        return list(map(str.strip, cells)) or [""]


def _delimiter(lines: list[str]) -> str:
    """The first that most lines have. A comma comes late, since it may be a decimal one."""
    sample = "".join(lines)
    found = next((mark for mark in "\t;|," if sample.count(mark) >= max(len(lines), 3)), ",")
    return " " if lines and found not in lines[-1] and len(lines[-1].split()) > 3 else found


def _numbers(cells: list[str]) -> int:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in cells)


def _is_error(cells: list[str]) -> bool:
    """Any other row that starts with # is a comment."""
    if _ERROR.fullmatch(cells[0]):
        return True
    return bool(_LOCAL_ERROR.fullmatch(cells[0])) and _numbers(cells) + cells[1:].count(cells[0]) >= 3


def _is_title(cells: list[str]) -> bool:
    """A broken row is no title, and must not be skipped as one."""
    if numbered_from(cells) is not None:
        return True
    return _numbers(cells) < min(3, sum(map(bool, cells))) and not re.match(r"[0-9]{5}", cells[0])


def numbered_from(header: list[str]) -> int | None:
    """pandas heads its columns 0, 1, 2 and so on, after any index. Where the 0 is."""
    at = header.index("0") if "0" in header else len(header)
    named = [cell for cell in header[at:] if cell]
    return at if len(named) > 3 and named == [str(number) for number in range(len(named))] else None


def without_exponent(text: str) -> str:
    """NumPy writes every digit this way. A spreadsheet's 1.61E+07 has lost some, so it is refused."""
    if "+" in text and (match := _EXPONENT.fullmatch(text)) and len(match[1]) >= int(match[2]):
        return f"{Decimal(text).normalize():f}"
    return text


@lru_cache(maxsize=4096)
def whole(column: str, text: str) -> int:
    if text.isdecimal() and len(text) <= values.MAX_DIGITS:
        return int(text)
    if not text:
        raise ValueError(f"the {column} is empty")
    text = without_exponent(text)
    if re.fullmatch(r"[-+]?[0-9]{1,15}(\.(0|00|0{4,}))?", text):  # 1.000 could be a thousand
        return int(Decimal(text))
    hint = "; LOBSTER writes dollars times 10,000" if column == "price" else ""
    try:
        return values.integer(text)
    except ValueError as error:
        raise ValueError(f"the {column}: {error}{hint}") from None
