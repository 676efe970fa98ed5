import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from sandbox.classes.models import Classroom, Enrolment
from tests.cast import assemble
from tests.classes.people.seats import manage
from tests.classes.roster.lists import CANVAS, MOODLE


@pytest.fixture
def cast(db):
    return assemble()


def preview(cast, text):
    sent = {"pasted": text} if isinstance(text, str) else {"file": SimpleUploadedFile("list.csv", text)}
    return cast.owner.post(cast.room + "roster/", sent)


def confirm(cast, page, **choices):
    data = page.context["form"].data | {"apply": page.context["seen"]} | choices
    return cast.owner.post(cast.room + "roster/", {key: value for key, value in data.items() if value != ()})


def rostered(*fields):
    return list(Enrolment.objects.filter(rostered=True).order_by("pk").values_list(*fields))


def test_nothing_changes_until_the_preview_is_accepted_and_then_once(cast):
    page = preview(cast, CANVAS.encode("utf-16"))
    assert "Zoë Müller" in page.text
    assert rostered("name") == []
    assert confirm(cast, page).url == cast.room + "students/"
    assert "Nothing was imported" in confirm(cast, page).text
    assert rostered("name", "student_id", "arrived") == [
        ("Zoë Müller", "00123", False),
        ("Sam King Jr.", "00456", False),
    ]
    assert len({*rostered("visitor")}) == len({*rostered("key")}) == 2


def test_importing_again_updates_and_takes_nothing_away(cast):
    confirm(cast, preview(cast, CANVAS))
    before = rostered("pk", "key", "visitor")
    page = preview(cast, MOODLE.replace("00123", "123").replace("Müller", "Meyer"))
    assert "was Zoë Müller" in page.text
    confirm(cast, page)
    assert rostered("pk", "key", "visitor") == before
    assert rostered("name", "student_id", "canvas_id", "email") == [
        ("Zoë Meyer", "00123", "501", "zoe@example.edu"),
        ("Sam King", "00456", "502", "sam@example.edu"),
    ]


def test_namesakes_keep_their_own_seats(cast):
    confirm(cast, preview(cast, "Name,ID\nAnn Lee,1\nAnn Lee,2"))
    before = rostered("pk", "student_id")
    confirm(cast, preview(cast, "Name,ID\nAnn Lee,3\nAnn Lee,2\nAnn Lee,1"))
    assert rostered("pk", "student_id")[:2] == before
    assert rostered("student_id") == [("1",), ("2",), ("3",)]


def test_names_alone_are_not_seated_twice(cast):
    for text in ("Zoë Roy\nAnn Lee\nAnn Lee", "ann lee\nZoe\u0308 Roy\nAnn Lee"):
        confirm(cast, preview(cast, text))
    assert len(rostered("pk")) == 3


def test_a_student_who_had_joined_keeps_their_work_unless_the_instructor_says_otherwise(cast):
    page = preview(cast, "Name,ID\n=First,9")
    assert "matched by name" in page.text
    apart = confirm(cast, page, adopt=())
    assert [each.name for each in apart.context["plan"].new] == ["=First"]
    confirm(cast, page)
    assert rostered("pk", "student_id", "arrived") == [(cast.enrolment.pk, "9", True)]


@pytest.mark.parametrize(
    ("drop", "left"), [((), ["Second", "Ann Lee", "Bo Roy"]), ("on", ["Second", "Bo Roy"])]
)
def test_only_those_who_never_came_can_be_dropped(cast, drop, left):
    confirm(cast, preview(cast, "Second\nAnn Lee\nBo Roy"))
    confirm(cast, preview(cast, "Bo Roy"), drop=drop)
    assert rostered("name") == [(name,) for name in left]


def test_the_instructor_can_correct_the_columns_and_the_alphabet(cast):
    page = preview(cast, "Işık\tÇağlar".encode("cp1254"))
    choices = {"column-0": "given", "column-1": "surname", "code_page": "cp1254"}
    confirm(cast, confirm(cast, page, **choices))
    assert rostered("name") == [("Işık Çağlar",)]
    assert "Two columns are marked Surname" in confirm(cast, page, **{"column-1": "surname"}).text


def test_refusals_keep_what_was_pasted_and_text_stays_text(cast):
    page = preview(cast, 'Name,ID\n"<b>Ann,1\nBo,2\nCy,3')
    assert "Line 2: a cell opens" in page.text
    assert "&lt;b&gt;Ann" in page.text
    assert "<i>" not in preview(cast, "Name,<i>\n<i>Ann,<i>").text
    assert "A class may have 500" in confirm(cast, preview(cast, "Ann Lee\n" * 499)).text
    assert cast.owner.post(cast.room + "roster/", {"packed": "nonsense"}).status_code == 400
    assert rostered("name") == []


def test_who_may_import(cast):
    statuses = {"owner": 200, "assistant": 403, "student": 404, "instructor": 404, "stranger": 404}
    for who, status in statuses.items():
        assert getattr(cast, who).post(cast.room + "roster/", {"pasted": "Ann"}).status_code == status
    Classroom.objects.update(archived=True)
    assert preview(cast, "Ann").status_code == 409


@pytest.mark.parametrize("ids", [("", ""), (",Student ID", ",7")])
def test_a_name_given_by_hand_stays_until_the_lists_own_changes(cast, ids):
    def names_after(name):
        confirm(cast, preview(cast, f"Name{ids[0]}\n{name}{ids[1]}"))
        return rostered("name", "roster_name")

    names_after("Farid Patel")
    for name in ("Fred Patel", "Freddie Patel"):
        cast.owner.post(manage(Enrolment.objects.get(rostered=True)), {"name": name})
    assert names_after("Farid Patel") == names_after("Freddie Patel") == [("Freddie Patel", "Farid Patel")]
    if ids[0]:
        assert names_after("Farid Shah") == [("Farid Shah", "")]


def test_the_preview_puts_changes_first(cast):
    confirm(cast, preview(cast, "Name,Student ID\nAl Ash,1\nBo Bay,2"))
    page = preview(cast, "Name,Student ID\nAl Ash,1\nBo Birch,2\nCy Cox,3")
    assert [match.student.name for match, _ in page.context["rows"]] == ["Bo Birch", "Cy Cox", "Al Ash"]


def test_graded_work_warns_of_open_joining_once_there_is_a_roster(cast):
    def warned(title):
        form = {"ticked": "priority", "title": title, "count": 1, "level": 1, "mode": "graded", "tries": 1}
        form |= {"late": "marked", "weight": 1, "time_zone": "UTC"}
        page = cast.owner.post(cast.room + "assignments/problems/", form, follow=True).text
        assert f"Assigned “{title}”" in page
        return "second seat" in page

    assert not warned("One")
    confirm(cast, preview(cast, CANVAS))
    assert warned("Two")
    assert "can still join" in cast.owner.get(cast.room + "students/").text
    assert (
        "can still join"
        not in cast.owner.post(cast.room + "students/", {"joining": "roster"}, follow=True).text
    )
    assert not warned("Three")
