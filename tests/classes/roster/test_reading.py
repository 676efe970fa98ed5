import io
import zipfile

import openpyxl
import pytest

from sandbox.classes.roster.reading import Student, read_table, students_in
from tests.classes.roster.lists import CANVAS, MOODLE


def read(data):
    table = read_table(data.encode() if isinstance(data, str) else data)
    return students_in(table, table.fields)


def people(data):
    return [(each.name, each.student_id) for each in read(data)[0]]


def saved(book):
    book.save(out := io.BytesIO())
    return out.getvalue()


def test_a_canvas_gradebook():
    students, left_out = read(CANVAS)
    assert students == [
        Student(4, "Zoë Müller", "Müller", "00123", "501", "zmuller", "", "FIN 301 A"),
        Student(5, "Sam King Jr.", "King Jr.", "00456", "502", "sking", "", "FIN 301 B"),
    ]
    assert [(row.line, row.fault) for row in left_out] == [(2, False), (3, False), (6, False)]


def test_canvas_without_the_universitys_ids_and_its_analytics_list():
    assert read('Student,ID,Section\n"Lee, Ann",77,A')[0] == [
        Student(2, "Ann Lee", "Lee", canvas_id="77", section="A")
    ]
    assert read("Student Name,Student ID,Student SIS ID,Email\nAnn Lee,77,007,a@example.edu")[0] == [
        Student(2, "Ann Lee", "", "007", "77", email="a@example.edu")
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "mac-roman"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_moodle_as_saved_again(encoding, separator, newline):
    text = MOODLE.replace(",", separator).replace("\n", newline)
    assert people(text.encode(encoding)) == [("Zoë Müller", "00123"), ("Sam King", "00456")]


@pytest.mark.parametrize(
    "text",
    [
        "Class list, spring\n\nSTUDENT_NAME;Student No.\nLee, Ann;007\n",
        "Students\nName,ID\nAnn Lee,007",
        "sep=;\nName;Vorname;Matrikelnummer\nLee;Ann;007",
        "Nom\tPrénom\tNuméro d’identification\nLee\tAnn\t007",
        'Name (Last, First)\tStudent ID\n"Lee, Ann"\t="007"',
        "Student Name,Student Number\nAnn\xa0Lee\u200b,'007",
        '"Student\nname",ID\nAnn Lee,007',
        "007\tAnn Lee",
        "```\nID,Student\n---,---\n,Points Possible\n007,Ann Lee\n```",
        "Lee, Ann, 007",
    ],
)
def test_other_layouts(text):
    assert people(text) == [("Ann Lee", "007")]


@pytest.mark.parametrize("heading", ["", "Name\n"])
def test_names_alone(heading):
    assert people(heading + "Ann Lee\n王小明\n") == [("Ann Lee", ""), ("王小明", "")]
    assert people(heading + "Lee, Ann\nvan Dam, Jo\nCher") == [
        ("Ann Lee", ""),
        ("Jo van Dam", ""),
        ("Cher", ""),
    ]


def test_a_chinese_name_keeps_its_order():
    assert people("姓,名,学号\n王,小明,01\n李,华,02".encode("gb18030")) == [("王小明", "01"), ("李华", "02")]


def test_a_workbook_keeps_the_zeros_that_it_shows():
    book = openpyxl.Workbook()
    book.active.append(["Notes for the registry"])
    sheet = book.create_sheet("List")
    for row in (
        ["FIN 301"],
        [],
        ["Surname", "Forename", "ID"],
        ["Lee", "Ann", 7],
        ["Roy", "Bo", 123456789012.0],
    ):
        sheet.append(row)
    sheet["C4"].number_format = "00000"
    assert people(saved(book)) == [("Ann Lee", "00007"), ("Bo Roy", "123456789012")]


def test_rows_that_may_be_students_are_faults_with_their_line():
    students, left_out = read(
        "Name,ID,Role\nAnn Lee,1,Student\nAnn Lee,1,Student\nBo Roy,1,Student\n\u200b,2,\n"
        "Cy Day,1.23E+11,\nDr Wu,3,Teacher\nAnn Lee,4,Student"
    )
    assert [each.line for each in students] == [2, 8]
    assert [(row.line, row.reason) for row in left_out if row.fault] == [
        (4, "Student ID 1 is already on line 2, for Ann Lee."),
        (5, "It has no name."),
        (6, "Student ID 1.23E+11 has lost digits in a spreadsheet. Import the file as it first came."),
    ]


def archive(name, size):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(name, b" " * size)
    return out.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\xd0\xcf\x11\xe0rest", "old Excel workbook"),
        (archive("content.xml", 10), "not an Excel workbook"),
        (archive("xl/workbook.xml", 10), "damaged"),
        (archive("xl/workbook.xml", 21 * 2**20), "too large"),
        (b"Name,ID\n", "lists nobody"),
        (b'Name,ID\n"Ann Lee,1\nBo Roy,2\nCy Day,3', "line 2: a cell opens"),
        (b"Ann Lee\n" * 5001, "more than 5,000 rows"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_names_its_cause(data, cause):
    with pytest.raises(ValueError, match=cause):
        read(data)
