import pytest

from sandbox.classes import marks
from sandbox.classes.assignments import setting
from sandbox.classes.gradebook.platforms import inert, safe_titles
from sandbox.classes.models import Assignment
from tests.classes.gradebook.term import assign, days, enrol, finish, rows_of, words


@pytest.fixture
def term(classroom):
    past = assign(classroom, "Fees", deadline=days(-1))
    coming = assign(classroom, "Fees", out_of=3, graded=True, weight=3, deadline=days(1))
    ann = enrol(classroom, "'t Hart, Ann", canvas_id="12", student_id="007", login="ann", section="01")
    bo = enrol(classroom, "=Bo", student_id="008", email="bo@example.com")
    finish(past, ann, 0.5)
    marks.set_by_hand(past, ann, 0.75, "")
    finish(coming, ann, 2 / 3)
    marks.record(coming, bo, score=1 / 3)
    return past, coming


def test_the_canvas_file(client, room, term):
    assert rows_of(client.get(room + "canvas.csv")) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Fees", "Fees (graded)"],
        ["Points Possible", "", "", "", "", "4", "3"],
        ["'t Hart, Ann", "12", "007", "ann", "01", "3", "2"],
        ["'=Bo", "", "008", "", "", "0", ""],
    ]


def test_the_moodle_file_is_in_percentages_by_the_identifier_that_most_have(client, room, term):
    assert rows_of(client.get(room + "moodle.csv")) == [
        ["ID number", "Student", "Fees", "Fees (graded)"],
        ["007", "'t Hart, Ann", "75", "66.67"],
        ["008", "'=Bo", "0", ""],
    ]
    assert rows_of(client.get(room + "moodle.csv?by=email"))[1:] == [["bo@example.com", "'=Bo", "0", ""]]


@pytest.mark.parametrize(
    ("zeros", "parts", "total"),
    [("never", ["", ""], ""), ("overdue", ["0", ""], "0"), ("always", ["0", "1"], "25")],
)
def test_blank_or_zero_is_the_instructors_choice(client, room, term, zeros, parts, total):
    def marks_in(**query):
        return [row[5:] for row in rows_of(client.get(room + "canvas.csv", {"zeros": zeros, **query}))]

    assert marks_in()[3] == parts
    assert marks_in(marks="total") == [["Brut Sandbox total"], ["100"], ["68.75"], [total]]
    assert marks_in(marks=term[1].pk) == [["Fees (graded)"], ["3"], ["2"], parts[1:]]


def test_students_whom_a_platform_could_mistake_are_named(client, classroom, room, term):
    for name, student_id in (("Cy", ""), ("Di", "9"), ("Ed", "9"), ("Flo", "=1+1"), ("Gus", "0")):
        enrol(classroom, name, student_id=student_id)
    assert [row[0] for row in rows_of(client.get(room + "moodle.csv"))[1:]] == ["007", "008"]
    canvas, moodle = words(client.get(room + "export/").text).split("Download for")[:2]
    assert "2 students have no ID that Canvas knows" in canvas
    assert canvas.endswith("Cy Flo ")
    assert "5 students are left out" in moodle
    assert moodle.endswith("Cy Di Ed Flo Gus ")


def test_no_name_lets_a_row_pass_for_another(client, classroom, room):
    assign(classroom, "Fees")
    for name, student_id in (("Sam Lee", "1"), ("Sam Lee", ""), ("Points Possible", "")):
        enrol(classroom, name, student_id=student_id)
    names = [row[0] for row in rows_of(client.get(room + "canvas.csv"))[2:]]
    assert names == ["Points-Possible", "Sam Lee", "Sam Lee (2)"]


def test_titles_that_canvas_would_skip_or_confuse_are_changed():
    changes = [
        ("My Final Score", "My Final-Score"),
        ("Current  Points", "Current-Points"),
        ("The rules (2005)", "The rules [2005]"),
        ("Section", "Section [2]"),
        ("Fees", "Fees"),
        ("fees", "fees [2]"),
        ("Fees [2]", "Fees [2] [2]"),
        ("@once", "'@once"),
    ]
    assert safe_titles(title for title, _ in changes) == [safe for _, safe in changes]


def test_only_what_would_run_as_a_formula_is_changed():
    same = ["007", "'t Hart", "Ann-Marie", "a+b@example.com", "李明", ""]
    assert [inert(text) for text in same] == same
    risky = ["=1", "+1", "-1", "@A", " =1", "\uff1d1"]
    assert [inert(text) for text in risky] == [f"'{text}" for text in risky]
    assert inert("Ann;=1") == "Ann;'=1"


def test_a_file_that_cannot_be_made_says_why(client, classroom, room):
    enrol(classroom, "Ann")
    assert "Nothing is assigned" in client.get(room + "canvas.csv").text
    assign(classroom, "Fees")
    assert "Import a roster first" in client.get(room + "moodle.csv").text
    for query in ("zeros=some", "marks=99999", "by=key"):
        refusal = client.get(f"{room}moodle.csv?{query}")
        assert (refusal.status_code, "not one of the available choices" in refusal.text) == (400, True)


def test_a_column_keeps_its_heading_whatever_happens_to_other_work(client, classroom, room):
    def set_(kind, **fields):
        terms = {"level": 1, "count": 1, "skills": []}
        return setting.save(
            Assignment(classroom=classroom, kind=kind, slug="x", title="Fees", terms=terms, **fields)
        )

    def headings():
        return rows_of(client.get(room + "canvas.csv"))[0][5:]

    first, skill, second = set_("problems"), set_("skill"), set_("problems", deadline=days(1))
    set_("skill")
    assert headings() == ["Fees [2]", "Fees", "Fees (skill)", "Fees (skill) [2]"]
    for each in (first, skill):
        setting.withdraw(each)
    setting.save(second)
    set_("problems")
    assert headings() == ["Fees [2]", "Fees (skill) [2]", "Fees [3]"]
    second.title = "Rebates"
    setting.save(second)
    assert headings() == ["Rebates", "Fees (skill) [2]", "Fees [3]"]
