import pytest

from sandbox.classes import marks
from sandbox.classes.gradebook import table
from tests.cast import INSTRUCTORS, STAFF, let_in
from tests.classes.gradebook.term import assign, days, enrol, finish, names, pieces, words


@pytest.mark.parametrize(
    "path",
    ["", "troubles/", "export/", "canvas.csv", "moodle.csv", "gradebook.csv", "students/{enrolment.pk}/"],
)
def test_all_the_staff_and_nobody_else_see_marks(cast, path):
    cast.classroom.enrolments.filter(name="Second").update(email="second@example.com")
    assert let_in(cast, "get {room}" + path) == set(STAFF)


def test_an_assistant_sees_answers_and_only_an_instructor_marks_them(cast):
    route = f"{{room}}students/{{enrolment.pk}}/marks/{cast.classroom.assignments.get().pk}/"
    assert let_in(cast, f"get {route}") == set(STAFF)
    assert let_in(cast, f"post {route}") == set(INSTRUCTORS)
    assert "Set the mark" not in cast.assistant.get(route.format(**vars(cast))).text


def test_a_new_class_is_shown_the_way_until_it_has_students_and_work(client, classroom, room):
    assert "1. Give out the code" in client.get(room).text
    enrol(classroom, "Ann")
    assert "3. Assign work" in client.get(room).text
    assign(classroom, "Fees")
    page = client.get(room).text
    assert "1. Give out the code" not in page
    assert classroom.code in page


def test_a_cell_says_where_its_student_stands(client, classroom, room):
    past, coming = assign(classroom, "Past", deadline=days(-1)), assign(classroom, "Coming", deadline=days(1))
    ann, bo, cy, di, ed = (enrol(classroom, name) for name in ("Ann", "Bo", "Cy", "Di", "Ed"))
    finish(past, ann, 0.75)
    marks.extend(past, cy, days(2))
    marks.record(past, di, step=2, steps=9)
    marks.extend(past, ed, days(-0.5))
    marks.record(
        coming, ann, score=2 / 3, first_try=1, final=2, questions=3, finished=True
    )  # another version
    marks.record(coming, bo, step=2, steps=9, score=0.25)
    marks.set_by_hand(coming, cy, 0, "")
    said = pieces(client.get(room).text)
    assert [
        [said[f"mark-{who.pk}-{work.pk}"] for work in (past, coming)] for who in (ann, bo, cy, di, ed)
    ] == [
        ["3 late", "2.67 1.33 at first try"],
        ["Missing", "Step 2 of 9"],
        ["Not started extension", "0 by hand"],
        ["0 unfinished", "Not started"],
        ["Missing extension", "Not started"],
    ]


def test_the_total_weighs_work_that_is_finished_or_due(client, classroom, room):
    light = assign(classroom, "Light", out_of=20, deadline=days(-1))
    heavy = assign(classroom, "Heavy", out_of=2, weight=3, deadline=days(1))
    free = assign(classroom, "Free", weight=0)
    ann, bo, cy = (enrol(classroom, name) for name in ("Ann", "Bo", "Cy"))
    finish(light, ann, 1)
    finish(heavy, ann, 0.5)
    finish(free, ann, 0)
    marks.record(heavy, bo, score=0.5)
    marks.extend(light, cy, days(1))
    said = pieces(client.get(room).text)
    assert [said[f"total-{who.pk}"] for who in (ann, bo, cy)] == ["62.5%", "0.0% 1 missing", "None yet"]
    assert [said[f"average-{work.pk}"] for work in (light, heavy)] == ["10 1 finished", "1 1 finished"]
    assert said["average"] == "31.2%"


def test_students_are_sorted_found_and_averaged_by_section(client, classroom, room):
    work = assign(classroom, "Fees")
    finish(work, enrol(classroom, "Ann Zed", surname="Zed", section="A & B", student_id="007"), 0.25)
    finish(work, enrol(classroom, "Zoë Éluard", surname="Éluard", section="C"), 1)
    enrol(classroom, "<i>max</i>")
    enrol(classroom, "max")

    def found(**query):
        return names(client.get(room, query).text)

    assert found() == found(sort="nonsense", page="x") == ["<i>max</i>", "Zoë Éluard", "max", "Ann Zed"]
    assert found(sort="lowest") == ["Ann Zed", "Zoë Éluard", "<i>max</i>", "max"]
    assert found(sort="highest") == ["Zoë Éluard", "Ann Zed", "<i>max</i>", "max"]
    assert found(q="eluard, ZOE") == ["Zoë Éluard"]
    assert found(q="007") == found(section="A & B") == ["Ann Zed"]
    assert pieces(client.get(room, {"section": "A & B"}).text)["average"] == "25.0%"
    assert "No student matches" in client.get(room, {"q": "nobody\0", "section": "\0"}).text


def test_a_long_class_comes_in_pages_with_the_whole_classs_averages(client, classroom, room, monkeypatch):
    monkeypatch.setattr(table, "ROWS", 2)
    work = assign(classroom, "Fees")
    for name, score in (("Ann", 1), ("Bo", 0.5), ("Cy", 0)):
        finish(work, enrol(classroom, name), score)
    last = client.get(room, {"page": 2}).text
    assert (names(last), pieces(last)["average"]) == (["Cy"], "50.0%")
    assert "Page 2 of 2" in words(last)


def test_a_heading_has_the_day_where_the_class_is(client, classroom, room):
    enrol(classroom, "Ann")
    assign(classroom, "Fees", weight=2.5, graded=True, deadline="2030-01-31T20:00Z")
    assert "Fees graded, out of 4 (weight 2.5) due 1 Feb" in words(client.get(room).text)
