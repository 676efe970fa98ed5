"""The students that a list names, as Canvas, Moodle or a spreadsheet saved it."""

import re
from collections.abc import Sequence

from msgspec import Struct

from sandbox.classes.roster import columns
from sandbox.pacing import paced
from sandbox.text import tables
from sandbox.text.decoding import decode
from sandbox.text.names import folded, tidy
from sandbox.text.typed import as_ascii

IDENTIFIERS = ("canvas_id", "student_id", "login", "email")
_LONGEST = {"canvas_id": 100, "student_id": 100, "login": 254, "email": 254}
_MAX_NAME, _MAX_SECTION = 60, 254
_SUFFIX = re.compile(r"(jr|sr|ii|iii|iv|phd|ph\.d)\.?", re.IGNORECASE)
_STAFF = re.compile(r"\bta\b|teach|instruct|assistant|observer|designer|manager|trainer|enseignant|profesor")
_NO_VALUE = frozenset(("-", "n/a", "#n/a", "null", "nan", "no groups"))


class Student(Struct, frozen=True):
    line: int
    name: str
    surname: str = ""
    student_id: str = ""
    canvas_id: str = ""
    login: str = ""
    email: str = ""
    section: str = ""


class LeftOut(Struct, frozen=True):
    """It is a `fault` if the row may be a student's."""

    line: int
    text: str
    reason: str
    fault: bool = False


class Table(Struct, frozen=True):
    """`fields` says what each column holds. `headings` are blank where the file has none."""

    titles: list[tables.Row]
    headings: list[str]
    rows: list[tables.Row]
    fields: list[str]
    code_page: str


def read_table(data: bytes, code_page: str = "") -> Table:
    """Raises ValueError with the cause."""
    if tables.is_workbook(data):
        sheets, code_page = [sheet for sheet in tables.sheets_of(data) if sheet], ""
        rows = max(sheets, key=lambda sheet: (columns.header_of(sheet) is not None, len(sheet)), default=[])
    else:
        text, code_page = decode(data, code_page)
        rows = tables.rows_of(text)
    width = max((at + 1 for _, cells in rows for at, cell in enumerate(cells) if cell), default=0)
    rows = [(line, [*cells, *[""] * width][:width]) for line, cells in rows]
    if header := columns.header_of(rows):
        at, fields = header
        table = Table(rows[:at], rows[at][1], rows[at + 1 :], fields, code_page)
        if fields == ["name", ""] and not table.headings[1]:  # "Last, First" that was pasted without quotes
            rows = [(line, [", ".join(filter(None, cells))]) for line, cells in table.rows]
            table = Table(table.titles, table.headings[:1], rows, ["name"], code_page)
    else:
        table = Table([], [""] * width, rows, columns.guessed(rows, width), code_page)
    if not table.rows:
        raise ValueError("it lists nobody")
    return table


def students_in(table: Table, fields: Sequence[str]) -> tuple[list[Student], list[LeftOut]]:
    students: list[Student] = []
    left_out = [LeftOut(line, _text(cells), "It is above the headings.") for line, cells in table.titles]
    seen: dict[tuple[str, str], Student] = {}
    for line, cells in paced(table.rows):
        given = {field: _cell(cell) for field, cell in zip(fields, cells, strict=True) if field}
        if reason := _not_a_student(table, cells, given):
            left_out.append(LeftOut(line, _text(cells), reason))
            continue
        try:
            student = _student(line, given)
        except ValueError as error:
            left_out.append(LeftOut(line, _text(cells), str(error), fault=True))
            continue
        keys = [(field, value.casefold()) for field in IDENTIFIERS if (value := getattr(student, field))]
        if key := next((key for key in keys if key in seen), None):
            first, label = seen[key], columns.LABELS[key[0]]
            reason = f"{label} {getattr(student, key[0])} is already on line {first.line}, for {first.name}."
            left_out.append(LeftOut(line, _text(cells), reason, folded(first.name) != folded(student.name)))
        else:
            seen |= dict.fromkeys(keys, student)
            students.append(student)
    return students, left_out


def _text(cells: Sequence[str]) -> str:
    return tidy(", ".join(filter(None, cells)))[:80]


def _cell(text: str) -> str:
    """People keep Excel from dropping leading zeros by writing ="007" or '007."""
    kept = re.fullmatch(r"=\"(.*)\"|'([\d=+@-].*)", text := tidy(text))
    text = (kept[1] or kept[2] or "") if kept else text
    return "" if text.casefold() in _NO_VALUE else text


def _not_a_student(table: Table, cells: list[str], given: dict[str, str]) -> str:
    names = " ".join(given.get(field, "") for field in ("name", "surname", "given")).casefold()
    role = given.get("role", "").casefold()
    if cells == table.headings:
        return "It repeats the headings."
    if "points possible" in map(str.casefold, cells):
        return "It is Canvas's row of points."
    if not any(given.get(field, "").strip("`-=_*. ") for field in (*columns.NAMING, *IDENTIFIERS)):
        return "It names nobody."
    if sorted(re.findall(r"\w+", names)) == ["student", "test"] and not given.get("student_id"):
        return "It is Canvas's test student."
    if _STAFF.search(role) and "student" not in role:
        return f"Their role is {given['role']}. Invite them under Staff."
    return ""


def _student(line: int, given: dict[str, str]) -> Student:
    identifiers = {field: _identifier(field, given.get(field, "")) for field in IDENTIFIERS}
    first, surname = given.get("given", ""), given.get("surname", "")
    if given.get("name") and not (first and surname):
        first, surname = _turned(given["name"])
    elif re.fullmatch(r"[\u3040-\u9fff\uac00-\ud7af]+", surname + first):
        first, surname = surname + first, ""  # these are written surname first, with no space
    if not (name := f"{first} {surname}".strip()):
        raise ValueError("It has no name.")
    section = given.get("section", "")[:_MAX_SECTION]
    return Student(line, name[:_MAX_NAME].rstrip(), surname[:_MAX_NAME], section=section, **identifiers)


def _turned(name: str) -> tuple[str, str]:
    """The first name and surname of "Last, First". Any other name is left whole."""
    parts = [part.strip() for part in re.split("[,\uff0c]", name) if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    names = [part for part in parts if part not in suffixes]
    return (names[1], " ".join([names[0], *suffixes])) if len(names) == 2 else (name, "")


def _identifier(field: str, text: str) -> str:
    text, label = as_ascii(text), columns.LABELS[field]
    if re.fullmatch(r"\d([.,]\d+)?E\+\d+", text, re.IGNORECASE):
        raise ValueError(
            f"{label} {text} has lost digits in a spreadsheet. Import the file as it first came."
        )
    if len(text) > _LONGEST[field]:
        raise ValueError(f"{label} has more than {_LONGEST[field]} characters.")
    return re.sub(r"^(\d+)\.0$", r"\1", text)
